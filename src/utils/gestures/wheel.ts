// Two fingers on a trackpad, as a drag. A wheel never says that the fingers have lifted, and coasts on after they have.
import { isBehind } from '../presence/presence';
import type { Drag } from './drag';
import { claim, pansSideways } from './owner';

/** A stroke is over after this many ms with no event. */
const PAUSE = 150;

/** Coasting only slows, so a step of this many px, after one of less than half that, is a new stroke. */
const FRESH_STEP = 12;

/** With Ctrl it is a pinch. */
const isSideways = ({ deltaX, deltaY, ctrlKey }: WheelEvent): boolean =>
  Math.abs(deltaX) > Math.abs(deltaY) && !ctrlKey;

/** @param reach The distance at which a stroke has done its work, and ends without waiting for the coasting to stop. */
export function followWheel(surface: HTMLElement, drag: Drag, reach: () => number): void {
  let phase: 'idle' | 'ignoring' | 'following' | 'coasting' = 'idle';
  let distance = 0;
  let lastStep = 0;
  let timer: number | undefined;

  function stop(next: 'idle' | 'coasting'): void {
    if (phase === 'following') drag.end(isBehind(surface) ? 0 : distance, 0);
    phase = next;
  }

  function onWheel(event: WheelEvent): void {
    const { deltaX: step, deltaY } = event;
    if (!step && !deltaY) return;
    const isFresh = Math.abs(step) >= FRESH_STEP && lastStep * Math.sign(step) < FRESH_STEP / 2;
    if (phase === 'idle' || (phase === 'coasting' && isFresh)) {
      phase = isSideways(event) && drag.accepts(event) && claim(event, 'x') ? 'following' : 'ignoring';
      distance = 0;
      if (phase === 'following') drag.start?.();
    }
    lastStep = step;
    clearTimeout(timer);
    timer = setTimeout(stop, PAUSE, 'idle');
    if (phase === 'ignoring') return;
    // The browser would take it for Back or Forward.
    event.preventDefault();
    if (phase === 'coasting') return;
    distance -= step;
    drag.move(distance);
    if (Math.abs(distance) >= reach()) stop('coasting');
  }

  surface.addEventListener('wheel', onWheel, { passive: false });
}

/** Keeps a sideways stroke that nothing in a surface uses from becoming the browser's Back or Forward. */
export function containWheel(surface: HTMLElement): void {
  function onWheel(event: WheelEvent): void {
    if (isSideways(event) && !pansSideways(event)) event.preventDefault();
  }
  surface.addEventListener('wheel', onWheel, { passive: false });
}
