import { whenAborted } from '../../utils/events/lifetime';

/**
 * Calls `resized` before the paint in which an element has a new size, until the signal aborts.
 * @param state Describes whatever of those sizes `resized` itself can change. A browser reports an error if an observer's
 * callback resizes what it observes, so the observer then rests for that frame.
 */
export function followSizes(signal: AbortSignal, elements: Element[], state: () => string, resized: () => void): void {
  if (!globalThis.ResizeObserver) return;
  const observer = new ResizeObserver(() => {
    const before = state();
    resized();
    if (state() === before) return;
    observer.disconnect();
    requestAnimationFrame(observe);
  });

  function observe(): void {
    if (!signal.aborted) for (const element of elements) observer.observe(element);
  }

  observe();
  whenAborted(signal, () => observer.disconnect());
}
