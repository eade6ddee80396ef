import { oneOf } from '../../utils/elements/attributes/valid-attribute';
import { hasLayout } from '../../utils/elements/layout';
import { prefersReducedMotion } from '../../utils/motion/reduced-motion';
import { EFFECTS, type TransitionEffect } from './effects';
import { Stage } from './stage';

export interface TransitionOptions {
  /** Default: `turnstile`. */
  effect?: TransitionEffect;
  /** Plays it the other way, for going back. */
  back?: boolean;
}

/** The latest call on each container, for as long as it plays. */
const runs = new WeakMap<Element, { stage: Stage; turn: AbortController }>();

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Not in a simulated DOM, a tab that is out of sight, or under reduced motion. */
const canPlay = (): boolean => hasLayout() && !document.hidden && !prefersReducedMotion();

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
  const name = oneOf(container, 'effect', effect, Object.keys(EFFECTS) as TransitionEffect[]);
  const turn = new AbortController();
  const { signal } = turn;
  const earlier = runs.get(container);
  if (!earlier && !canPlay()) {
    // Never inside the caller: React refuses a `flushSync` within an effect.
    await Promise.resolve(signal).then(update);
    return;
  }

  const stage = earlier?.stage ?? new Stage(container);
  runs.set(container, { stage, turn });
  earlier?.turn.abort();
  try {
    await stage.leave(name, Boolean(back));
    await update(signal);
    // Frameworks and controls render in the first frame, and have their sizes by the second.
    await nextFrame();
    await nextFrame();
    if (!signal.aborted) await stage.enter(name, Boolean(back));
  } catch (error) {
    // An update that stopped because it was told to has not failed.
    if (!signal.aborted || error !== signal.reason) throw error;
  } finally {
    if (!signal.aborted) {
      stage.clear();
      runs.delete(container);
    }
  }
}
