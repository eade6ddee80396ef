import { whenAborted } from '../events/lifetime';
import { hasLayout } from './layout';

/**
 * Calls `start` whenever an element is shown, until the signal aborts. The signal that it is given lasts until the
 * element is hidden: by `display: none`, or in a pivot's other item. Scrolling it out of view does not hide it.
 */
export function whileShown(signal: AbortSignal, element: Element, start: (shown: AbortSignal) => void): void {
  let spell: AbortController | undefined;

  function follow(): void {
    const isShown = !signal.aborted && (!hasLayout() || element.checkVisibility?.() !== false);
    if (isShown === Boolean(spell)) return;
    spell?.abort();
    spell = isShown ? new AbortController() : undefined;
    if (spell) start(spell.signal);
  }

  // The first hears of `content-visibility` too, and the second of an element that is out of view.
  for (const Observer of [globalThis.IntersectionObserver, globalThis.ResizeObserver].filter(Boolean)) {
    const observer = new Observer(follow);
    observer.observe(element);
    whenAborted(signal, () => observer.disconnect());
  }
  whenAborted(signal, follow);
  follow();
}
