import { oneOf } from '../../utils/elements/attributes/valid-attribute';
import { EFFECT_NAMES, type TransitionEffect } from '../../utils/motion/transition/effects';
import { turn } from '../../utils/motion/transition/turn';

export interface TransitionOptions {
  /** Default: `turnstile`. */
  effect?: TransitionEffect;
  /** Plays it the other way, for going back. */
  back?: boolean;
}

/**
 * Plays the container out, awaits `update`, and plays it in. A later call on the same container takes over the motion.
 * Every update still runs, in the order of the calls.
 * @param update Changes the page. Its signal aborts when a later call takes over.
 * @returns A promise that resolves when it has played in or been taken over, and rejects with any error of `update`.
 */
export async function transition(
  container: Element,
  update: (signal: AbortSignal) => unknown,
  { effect, back = false }: TransitionOptions = {},
): Promise<void> {
  if (!container?.localName || typeof update !== 'function')
    throw new TypeError('transition() takes an element, and then a function that changes the page.');
  const name = oneOf(container, 'effect', effect, EFFECT_NAMES);
  await turn(container, update, { leave: name, enter: () => name, back: Boolean(back) });
}
