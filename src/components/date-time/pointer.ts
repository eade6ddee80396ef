// How a finger, a mouse and a wheel turn a column.
import { listen, whenAborted } from '../../utils/events/lifetime';
import type { Column } from './column';

/** A press that stays within this many px is a tap. */
const TAP_SLOP = 8;

/** A flick's speed is taken over this many ms before the release, and carries it as far as this many more would. */
const SPEED_WINDOW = 100;
const COAST = 250;

/** In px: what a mouse wheel's notch scrolls, and how far a trackpad must for one square. */
const NOTCH = 110;
const STROKE = 50;

/** After this many ms of rest the wheel turns one square at once, as the notches of some mice are only a few px. */
const WHEEL_PAUSE = 150;

/** In px a ms, downwards, at the last of a pointer's events. */
function speedOf(trail: PointerEvent[], last: PointerEvent): number {
  const first = trail.find(({ timeStamp }) => last.timeStamp - timeStamp <= SPEED_WINDOW) ?? last;
  return (last.clientY - first.clientY) / (last.timeStamp - first.timeStamp || 1);
}

/**
 * Follows a press on a column until it ends, or the signal aborts.
 * @param isActive Whether its other squares can be seen, and so tapped.
 */
export function followPress(signal: AbortSignal, column: Column, press: PointerEvent, isActive: boolean): void {
  const surface = press.currentTarget as HTMLElement;
  const pitch = column.strip?.offsetHeight ?? 0;
  if (!pitch) return;
  const { top, height } = surface.getBoundingClientRect();
  const start = column.shown;
  const trail = [press];
  const pressed = new AbortController();
  let isTap = true;

  function on(type: string, listener: (event: PointerEvent) => void): void {
    listen(pressed.signal, window, type, (event: PointerEvent) => {
      if (event.pointerId === press.pointerId) listener(event);
    });
  }

  function end(position: number = column.position): void {
    pressed.abort();
    column.glide(position);
  }

  on('pointermove', (event) => {
    // The release was out of the page's sight.
    if (!event.buttons) return end();
    const distance = event.clientY - press.clientY;
    trail.push(event);
    isTap &&= Math.abs(distance) < TAP_SLOP;
    if (!isTap) column.hold(start - distance / pitch);
  });
  on('pointerup', (event) => {
    if (!isTap) end(column.position - (speedOf(trail, event) * COAST) / pitch);
    else if (isActive) end(start + (press.clientY - top - height / 2) / pitch);
    else end();
  });
  on('pointercancel', () => end());
  whenAborted(signal, () => pressed.abort());
  // A press catches a column that is gliding.
  if (isActive) column.hold(start);
}

/** Returns a function that says how many squares each wheel event comes to. */
export function wheelCounter(): (event: WheelEvent) => number {
  let distance = 0;
  let lastTime = -Infinity;
  return ({ deltaMode: isInLines, deltaY, timeStamp }) => {
    const isFresh = timeStamp - lastTime > WHEEL_PAUSE;
    lastTime = timeStamp;
    distance = isFresh ? deltaY : distance + deltaY;
    if (!isFresh && !isInLines && Math.abs(distance) < STROKE) return 0;
    const squares = Math.sign(distance) * Math.max(1, Math.round(Math.abs(distance) / NOTCH));
    distance = 0;
    return squares;
  };
}
