import type { HideDetail } from '../../utils/layers/types';

export interface MessageBoxHideDetail extends HideDetail {
  /** The pressed button's `value`, or else its text. `null` if no button closed it. */
  value: string | null;
}

export interface MessageBoxOptions<Button extends string = string> {
  heading?: string;
  /** Plain text. Line breaks are kept. */
  message?: string;
  /** The positive one first. Default: `['ok']`. */
  buttons?: readonly Button[];
  /** The button that starts with focus. Default: the first. */
  defaultButton?: NoInfer<Button>;
  /** Closes the box, or takes it out of the queue. The answer is then `null`. */
  signal?: AbortSignal;
}
