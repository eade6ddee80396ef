import { isTab } from '../events/keys';
import { listen, whenAborted } from '../events/lifetime';
import { hasCloseRequests } from '../history/close-requests';
import { rememberFocus } from './focus';
import { keepAboveKeyboard } from './on-screen-keyboard';
import { lockScroll } from './scroll-lock';
import { closeTop, openLayer } from './stack';
import type { Close } from './types';

/** How a layer comes and goes. */
export interface Motion {
  /** Places focus, and starts the opening animation. */
  enter(): void;
  /** Plays the closing animation. */
  leave(): Promise<unknown>;
}

/** jsdom has a `<dialog>` with none of its methods. */
const canShowModal = (dialog: HTMLDialogElement): boolean => typeof dialog.showModal === 'function';

/** A focus trap around the control would take Tab for its own. In slotted content, the page's listeners have to hear it. */
function keepTab(this: HTMLDialogElement, event: KeyboardEvent): void {
  if (isTab(event) && this.contains(event.target as Node)) event.stopPropagation();
}

/** Frees the page at once. As a popover, the dialog stays on top for its closing animation, until it is removed. */
function release(dialog: HTMLDialogElement): void {
  dialog.inert = true;
  if (canShowModal(dialog)) dialog.close();
  else dialog.open = false;
  dialog.popover = 'manual';
  if (dialog.isConnected) dialog.showPopover?.();
}

/**
 * Shows a dialog as the top layer until the signal aborts: above everything, with the page behind it still, and clear of
 * the on-screen keyboard. Focus then returns to where it was.
 */
export function showModal(signal: AbortSignal, dialog: HTMLDialogElement, close: Close): void {
  const returnFocus = rememberFocus(dialog);
  // Left to itself a dialog can refuse only one close request for each press, and then closes with all its inner layers.
  dialog.setAttribute('closedby', 'none');
  // First, so that the reads below lay out the page and the dialog in one pass.
  if (canShowModal(dialog)) dialog.showModal();
  else dialog.open = true;
  openLayer(signal, dialog, close);
  keepAboveKeyboard(signal, dialog);
  lockScroll(signal);

  listen(signal, dialog, 'close', ({ target }) => {
    // The event comes late, perhaps from the opening before this one.
    if (target === dialog && !dialog.open) close('code');
  });
  listen(signal, dialog, 'cancel', (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    if (!hasCloseRequests()) closeTop('back');
  });
  dialog.addEventListener('keydown', keepTab);
  whenAborted(signal, () => {
    release(dialog);
    returnFocus();
  });
}

/** As `showModal`, for a dialog that stays in its control to hold the page's own content. Resolves once it has left. */
export async function showSlottedModal(
  signal: AbortSignal,
  dialog: HTMLDialogElement,
  close: Close,
  motion: Motion,
): Promise<void> {
  const putAway = (): void => {
    dialog.inert = false;
    dialog.popover = null;
  };
  putAway();
  showModal(signal, dialog, close);
  motion.enter();
  await new Promise((left) => whenAborted(signal, () => left(motion.leave())));
  // It may have been opened again.
  if (!dialog.open) putAway();
}
