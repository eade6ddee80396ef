import { listen } from '../events/lifetime';
import { openLayer } from './stack';
import type { Close } from './types';

/**
 * Opens a layer that leaves the page usable, until the signal aborts. Besides Escape and Back, a press outside `element`
 * closes it, and so does focus that leaves `focusHolder`.
 */
export function showInPlace(signal: AbortSignal, element: Element, focusHolder: HTMLElement, close: Close): void {
  let pressing = false;
  focusHolder.focus();
  openLayer(signal, element, close);
  listen(signal, window, 'pointerdown', () => (pressing = true));
  listen(signal, window, 'pointercancel', () => (pressing = false));
  // Closing moves what is below, so it waits until the press has landed.
  listen(signal, window, 'pointerup', (event) => {
    pressing = false;
    if (!event.composedPath().includes(element)) close('outside');
  });
  listen(signal, focusHolder, 'blur', () => {
    if (!pressing) close('outside');
  });
}
