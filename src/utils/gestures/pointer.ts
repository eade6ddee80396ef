// The one tracker of a pointer, from its press to its end. Every gesture is built on it.
import { listen, whenAborted } from '../events/lifetime';

export interface Follower {
  move(pointer: PointerEvent): void;
  /** Comes once. It gets the `pointerup`, or nothing if the gesture was cancelled. */
  end(release?: PointerEvent): void;
  /** Goes on when another pointer goes down. Otherwise that cancels it, as a second finger makes a pinch. */
  allowsOthers?: boolean;
}

/** A press has moved after this many px. Browsers start to scroll no sooner. */
export const SLOP = 8;

export const distanceBetween = (a: PointerEvent, b: PointerEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** The first finger, a pen's tip or a mouse's main button. */
export const isMainPress = (press: PointerEvent): boolean => press.isPrimary && !press.button;

/** Follows a press wherever it goes. The controller that it returns aborts when the press ends, and cancels it if aborted. */
export function trackPointer(press: PointerEvent, follower: Follower): AbortController {
  const tracking = new AbortController();
  const { signal } = tracking;
  let release: PointerEvent | undefined;

  function on(type: string, listener: (event: PointerEvent) => void): void {
    listen(signal, window, type, (event: PointerEvent) => {
      if (event.pointerId === press.pointerId) listener(event);
    });
  }

  // With no button down, the release was out of the page's sight.
  on('pointermove', (event) => (event.buttons ? follower.move(event) : tracking.abort()));
  on('pointercancel', () => tracking.abort());
  on('pointerup', (event) => {
    release = event;
    tracking.abort();
  });
  if (!follower.allowsOthers) listen(signal, window, 'pointerdown', () => tracking.abort());
  whenAborted(signal, () => follower.end(release));
  return tracking;
}

/** Cancels whatever follows a press, as the browser does when it takes a pointer for itself. */
export function cancelPointer({ pointerId, pointerType }: PointerEvent): void {
  dispatchEvent(new PointerEvent('pointercancel', { pointerId, pointerType }));
}

/** Keeps a finger on a surface from scrolling while `isTaken`. Browsers only wait for a listener that was there before the touch. */
export function preventScrolling(surface: Element, isTaken: () => boolean): void {
  function onTouchMove(event: Event): void {
    if (isTaken() && event.cancelable) event.preventDefault();
  }
  surface.addEventListener('touchmove', onTouchMove, { passive: false });
}
