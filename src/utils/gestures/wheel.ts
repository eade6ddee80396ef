// Two fingers on a trackpad, as a drag. A wheel never says that the fingers have lifted, and coasts on after they have.
import type { Drag } from './drag';
import { claim } from './owner';

/** A stroke is over after this many ms with no event. */
const PAUSE = 150;

/** Coasting only slows, so a step of this many px, after one of less than half that, is a new stroke. */
const FRESH_STEP = 12;

/** @param reach The distance at which a stroke has done its work, and ends without waiting for the coasting to stop. */
export function followWheel(surface: HTMLElement, drag: Drag, reach: () => number): void {
  let phase: 'idle' | 'ignoring' | 'following' | 'coasting' = 'idle';
  let distance = 0;
  let lastStep = 0;
  let timer: number | undefined;

  function stop(next: 'idle' | 'coasting'): void {
    if (phase === 'following') drag.end(distance, 0);
    phase = next;
  }

  function onWheel(event: WheelEvent): void {
    const { deltaX: step, deltaY, ctrlKey: isPinch } = event;
    if (!step && !deltaY) return;
    const isFresh = Math.abs(step) >= FRESH_STEP && lastStep * Math.sign(step) < FRESH_STEP / 2;
    if (phase === 'idle' || (phase === 'coasting' && isFresh)) {
      const isSideways = Math.abs(step) > Math.abs(deltaY) && !isPinch;
      phase = isSideways && drag.accepts(event) && claim(event, 'x') ? 'following' : 'ignoring';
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
