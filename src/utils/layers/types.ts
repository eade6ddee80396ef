/**
 * Why a layer closes.
 *
 * - `escape`, `back`: that key, or the user's Back.
 * - `outside`: a press beside it, or focus that left it.
 * - `button`: one of its buttons, such as cancel.
 * - `choice`: a row of a menu, or a value in a picker.
 * - `code`: `hide()`, or it was removed, hidden or disabled.
 * - `navigation`: its page was left.
 */
export type HideReason = 'escape' | 'back' | 'outside' | 'button' | 'choice' | 'code' | 'navigation';

export interface HideDetail {
  reason: HideReason;
}

/** Closes a layer. It may refuse what the user asks, but not `code` or `navigation`. */
export type Close = (reason: HideReason) => void;
