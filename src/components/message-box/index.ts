import { ask } from '../../utils/layers/question';
import type { MessageBoxOptions } from './types';

export type { MessageBoxHideDetail, MessageBoxOptions } from './types';

/**
 * Shows a message box, after any that came before it.
 * @param options Or just the message.
 * @returns The pressed button, or `null` after Escape, Back or an abort.
 */
export async function messageBox<const Button extends string = 'ok'>(
  options: MessageBoxOptions<Button> | string,
): Promise<Button | null> {
  const { buttons = ['ok'], ...question } = typeof options === 'string' ? { message: options } : options;
  if (!Array.isArray(buttons) || !buttons.length || buttons.some((label) => typeof label !== 'string')) {
    throw new TypeError('messageBox: buttons must be an array of one or more strings.');
  }
  return (await ask(document.createElement('phone-message-box'), { ...question, buttons })) as Button | null;
}
