import { whenAborted } from '../events/lifetime';
import { whenAbsent } from '../presence/presence';
import { showModal, type Modal } from './modal';

export interface SlottedModal extends Modal {
  /** Places focus, and starts the opening animation. */
  enter(): void;
  /** Plays the closing animation. */
  leave(): Promise<unknown>;
}

/** As `showModal`, for a dialog that stays in its control to hold the page's own content. Resolves once it has left. */
export async function showSlottedModal(
  signal: AbortSignal,
  dialog: HTMLDialogElement,
  modal: SlottedModal,
): Promise<void> {
  const putAway = (): void => {
    dialog.inert = false;
    dialog.popover = null;
  };
  putAway();
  showModal(signal, dialog, modal);
  whenAbsent(signal, dialog, modal.abandon);
  modal.enter();
  await new Promise((left) => whenAborted(signal, () => left(modal.leave())));
  // It may have been opened again.
  if (!dialog.open) putAway();
}
