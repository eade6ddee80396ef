// A drag along one axis, by finger, pen or mouse. It needs no `touch-action`, which would stop at each scroller inside.
import { consume } from '../events/keys';
import { listen } from '../events/lifetime';
import { isBehind } from '../presence/presence';
import { claim, isOnText, type Axis } from './owner';
import { SLOP, distanceBetween, isMainPress, preventScrolling, trackPointer } from './pointer';

/** Distances are px to the right of where the gesture began, or below it, and speeds px a ms. */
export interface Drag {
  /** Default `x`. */
  axis?: Axis;
  /** The sign of the distance at which it may begin. Default: either. */
  way?: 1 | -1;
  /** Whether a gesture may begin with this event. */
  accepts(event: Event): boolean;
  /** Asked at each move. The gesture is cancelled when it may not go on. */
  continues?(): boolean;
  start?(): void;
  move(distance: number): void;
  /** Follows every `start`. A cancelled gesture ends at 0, with no speed. */
  end(distance: number, speed: number): void;
}

type Sample = Pick<PointerEvent, 'clientX' | 'clientY' | 'timeStamp'>;

/** Speed is taken over this many ms before the release. */
const SPEED_WINDOW = 100;

const along = (axis: Axis, from: Sample, to: Sample): number =>
  axis === 'x' ? to.clientX - from.clientX : to.clientY - from.clientY;

/** The speed at the last of a pointer's events. */
export function speedOf(trail: Sample[], axis: Axis = 'x'): number {
  const last = trail[trail.length - 1];
  const first = trail.find(({ timeStamp }) => last.timeStamp - timeStamp <= SPEED_WINDOW) ?? last;
  return along(axis, first, last) / (last.timeStamp - first.timeStamp || 1);
}

/** Whether a pointer is going a drag's way. An exact diagonal counts as vertical, so that only one axis has it. */
export function isOnCourse({ axis = 'x', way }: Pick<Drag, 'axis' | 'way'>, from: Sample, to: Sample): boolean {
  const leading = Math.abs(along('x', from, to)) > Math.abs(along('y', from, to)) ? 'x' : 'y';
  return leading === axis && (way === undefined || way === Math.sign(along(axis, from, to)));
}

/** A mouse that is let go after a drag clicks whatever came along under it. */
function swallowClick(): void {
  const moment = new AbortController();
  listen(moment.signal, window, 'click', consume);
  setTimeout(() => moment.abort());
}

/** Reports drags on a surface, for as long as it lives. Any other press is left to the browser. */
export function followDrags(surface: HTMLElement, drag: Drag): void {
  const { axis = 'x' } = drag;
  /** A press is `leaning` while it is on course, but has not gone far enough to be a drag. */
  let phase: 'idle' | 'leaning' | 'dragging' = 'idle';

  function followPress(press: PointerEvent): void {
    const trail = [press];
    const tracking = trackPointer(press, { move, end });
    const cancel = (): void => tracking.abort();

    function move(pointer: PointerEvent): void {
      if (drag.continues?.() === false) return cancel();
      trail.push(pointer);
      if (phase !== 'dragging') {
        phase = isOnCourse(drag, press, pointer) ? 'leaning' : 'idle';
        if (distanceBetween(press, pointer) < SLOP) return;
        if (phase === 'idle') return cancel();
        phase = 'dragging';
        drag.start?.();
      }
      drag.move(along(axis, press, pointer));
    }

    function end(release?: PointerEvent): void {
      const wasDragging = phase === 'dragging';
      phase = 'idle';
      if (!wasDragging) return;
      if (!release || isBehind(surface)) return drag.end(0, 0);
      swallowClick();
      drag.end(along(axis, press, release), speedOf([...trail, release], axis));
    }

    // A long press opens a menu or selects a word.
    listen(tracking.signal, window, 'contextmenu', cancel);
    for (const type of ['selectstart', 'dragstart']) {
      listen(
        tracking.signal,
        surface,
        type,
        press.pointerType === 'mouse' ? (event) => event.preventDefault() : cancel,
      );
    }
  }

  surface.addEventListener('pointerdown', (press) => {
    if (!isMainPress(press) || !drag.accepts(press) || !claim(press, axis)) return;
    const selectsText = press.pointerType === 'mouse' && (press.shiftKey || isOnText(press));
    if (!selectsText) followPress(press);
  });
  // Safari decides to scroll up or down, or to refresh the page, before a finger has gone far enough to drag.
  preventScrolling(surface, () => phase === 'dragging' || (phase === 'leaning' && axis === 'y'));
}
