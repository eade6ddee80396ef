import { focused, liveWithin, outFrom } from '../elements/flat-tree';
import { consume, isShortcut, isTab } from '../events/keys';
import { isPresent } from '../presence/presence';

/** Tab steps through the parts of these, which script cannot see. */
const HAS_PARTS = '[type*=date],[type=time],[type=month],[type=week],[controls]';

/** For each open layer, where focus goes after it, best first. */
const waysBack = new Set<HTMLElement[]>();

/** Focuses the first of the elements that will take it. Returns whether one did. */
export const focusFirst = (elements: HTMLElement[], options?: FocusOptions): boolean =>
  elements.some((element) => {
    element.focus(options);
    return focused() === element || element.shadowRoot?.contains(focused());
  });

/**
 * Returns a function that puts focus back where it is now, if by then it is inside `layer` or nowhere. If that place has
 * gone, focus goes to the layer below, or to wherever that one would have sent it.
 */
export function rememberFocus(layer: HTMLElement): () => void {
  const wayBack = [focused(), ...([...waysBack].at(-1) ?? [])];
  const throughLayer = [layer, ...wayBack];
  waysBack.add(throughLayer);
  function giveBack(): void {
    const now = focused();
    if (now === document.body || outFrom(now).includes(layer)) focusFirst(wayBack, { preventScroll: true });
  }
  return () => {
    waysBack.delete(throughLayer);
    // In happy-dom, `activeElement` never returns while the control that has focus is being removed.
    if (outFrom(layer).every(({ isConnected }) => isConnected)) giveBack();
    else queueMicrotask(giveBack);
  };
}

export const isTabStop = (element: HTMLElement): boolean =>
  (element.tabIndex >= 0 || element.isContentEditable) &&
  !element.shadowRoot?.delegatesFocus &&
  // Firefox gives a dialog a `tabIndex` of 0, though Tab passes it by.
  !element.matches(':disabled,dialog') &&
  isPresent(element);

/** Takes Tab from the last stop of a dialog to its first, and back. The browser would let it out to its toolbar. */
export function wrapTab(dialog: Element, event: KeyboardEvent): void {
  if (!isTab(event) || isShortcut(event) || event.defaultPrevented) return;
  const elements = liveWithin(dialog);
  const current = focused();
  if (event.shiftKey) elements.reverse();
  if (current.matches(HAS_PARTS) || elements.slice(elements.indexOf(current) + 1).some(isTabStop)) return;
  consume(event);
  focusFirst(elements.filter(isTabStop));
}

/** Focuses what asks for it in a dialog's slotted content, or else the first stop that matches `selector`. */
export function focusContent(dialog: Element, selector: string): void {
  const elements = liveWithin(dialog);
  // React leaves no `autofocus` attribute.
  if (focusFirst(elements.filter((element) => element.matches('[autofocus],[data-autofocus]')))) return;
  focusFirst(
    elements.filter((element) => isTabStop(element) && element.matches(selector)),
    { preventScroll: true },
  );
}
