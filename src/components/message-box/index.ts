import { createOwnElement } from '../../utils/elements/own-element';
import type { MessageBoxOptions } from './types';

export type { MessageBoxHideDetail, MessageBoxOptions } from './types';

/** With the lazy script, boxes become ready in any order. This keeps them in that of the calls. */
let lastReady: Promise<unknown> | undefined;

/**
 * Shows a message box, after any that came before it.
 * @param options Or just the message.
 * @returns The pressed button, or `null` after Escape, Back or an abort.
 */
export async function messageBox<const Button extends string = 'ok'>(
  options: MessageBoxOptions<Button> | string,
): Promise<Button | null> {
  const {
    heading,
    message,
    buttons = ['ok'],
    defaultButton,
    signal,
  } = typeof options === 'string' ? { message: options } : options;
  if (!Array.isArray(buttons) || !buttons.length || buttons.some((label) => typeof label !== 'string')) {
    throw new TypeError('messageBox: buttons must be an array of one or more strings.');
  }

  const box = createOwnElement('phone-message-box');
  box.heading = heading;
  box.style.setProperty('--_lines', 'pre-line');
  box.append(message ?? '');
  for (const value of buttons) {
    const autofocus = value === defaultButton;
    box.append(
      Object.assign(document.createElement('button'), { slot: 'buttons', value, textContent: value, autofocus }),
    );
  }
  document.body.append(box);
  lastReady = (lastReady ?? customElements.whenDefined(box.localName)).then(() => box.componentOnReady?.());
  await lastReady;

  const hide = (): Promise<void> => box.hide();
  signal?.addEventListener('abort', hide);
  const answer = signal?.aborted || !box.isConnected ? null : await box.show();
  signal?.removeEventListener('abort', hide);
  // It has closed. Its buttons load no page, so this can wait until it is safe for the caller to.
  await hide();
  Promise.allSettled(box.shadowRoot?.getAnimations?.().map(({ finished }) => finished) ?? []).then(() => box.remove());
  return answer as Button | null;
}
