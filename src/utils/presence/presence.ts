// The one answer to "is this in view, on the current page?". Scrolling an element off the screen does not change it.
import { outFrom } from '../elements/flat-tree';
import { hasLayout } from '../elements/layout';
import { whenAborted } from '../events/lifetime';

const watchers = new Set<() => void>();
const pagesBehind = new Set<Element>();

/** Whether an element is on a page that has been left, which may still be seen leaving. */
export const isBehind = (element: Element): boolean =>
  pagesBehind.size > 0 && outFrom(element).some((each) => pagesBehind.has(each));

/** For whoever turns pages. A page that ends must be set to `false`, or it is never let go. */
export function setBehind(page: Element, behind: boolean): void {
  if (behind) pagesBehind.add(page);
  else pagesBehind.delete(page);
  presenceChanged();
}

/** False under `display: none`, out of the document, on a page behind, and in content that is put away, such as a pivot's other items. */
export function isPresent(element: Element): boolean {
  if (isBehind(element)) return false;
  if (!hasLayout()) return true;
  return element.checkVisibility?.() ?? element.getClientRects().length > 0;
}

/** For a control that puts content away with `content-visibility`, of which no observer tells while it is off screen. */
export function presenceChanged(): void {
  for (const check of watchers) check();
}

/** Calls `check` soon, and then whenever the element's presence may have changed. */
function watch(signal: AbortSignal, element: Element, check: () => void): void {
  watchers.add(check);
  whenAborted(signal, () => watchers.delete(check));
  // The first hears of `content-visibility` too, and the second of an element that is off screen.
  for (const Observer of [globalThis.IntersectionObserver, globalThis.ResizeObserver].filter(Boolean)) {
    const observer = new Observer(check);
    observer.observe(element);
    whenAborted(signal, () => observer.disconnect());
  }
}

/** Calls `action`, perhaps more than once, if the element is absent at the next frame or goes later, until the signal aborts. */
export function whenAbsent(signal: AbortSignal, element: Element, action: () => void): void {
  watch(signal, element, () => {
    if (!signal.aborted && !isPresent(element)) action();
  });
}

/** Calls `start` whenever the element becomes present, until the signal aborts. Its own signal lasts for that spell. */
export function whilePresent(signal: AbortSignal, element: Element, start: (spell: AbortSignal) => void): void {
  let spell: AbortController | undefined;

  function follow(): void {
    const isOn = !signal.aborted && isPresent(element);
    if (isOn === Boolean(spell)) return;
    spell?.abort();
    spell = isOn ? new AbortController() : undefined;
    if (spell) start(spell.signal);
  }

  watch(signal, element, follow);
  whenAborted(signal, follow);
  follow();
}
