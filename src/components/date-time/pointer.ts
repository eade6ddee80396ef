// How a finger, a mouse and a wheel turn a column.
import { whenAborted } from '../../utils/events/lifetime';
import { speedOf } from '../../utils/gestures/drag';
import { SLOP, trackPointer } from '../../utils/gestures/pointer';
import type { Column } from './column';

/** A flick carries a column as far as this many ms at its speed would. */
const COAST = 250;

/** In px: what a mouse wheel's notch scrolls, and how far a trackpad must for one square. */
const NOTCH = 110;
const STROKE = 50;

/** After this many ms of rest the wheel turns one square at once, as the notches of some mice are only a few px. */
const WHEEL_PAUSE = 150;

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
  let isTap = true;

  function restingPlace(release?: PointerEvent): number {
    if (!release) return column.position;
    if (!isTap) return column.position - (speedOf([...trail, release], 'y') * COAST) / pitch;
    return isActive ? start + (press.clientY - top - height / 2) / pitch : column.position;
  }

  const tracking = trackPointer(press, {
    // Two thumbs can turn two columns.
    allowsOthers: true,
    move(pointer) {
      const distance = pointer.clientY - press.clientY;
      trail.push(pointer);
      isTap &&= Math.abs(distance) < SLOP;
      if (!isTap) column.hold(start - distance / pitch);
    },
    end(release) {
      if (!signal.aborted) column.glide(restingPlace(release));
    },
  });
  whenAborted(signal, () => tracking.abort());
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
