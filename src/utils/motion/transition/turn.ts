import { hasLayout } from '../../elements/layout';
import { prefersReducedMotion } from '../reduced-motion';
import type { TransitionEffect } from './effects';
import { Stage } from './stage';

export interface TurnOptions {
  /** With `none`, that half plays nothing. */
  leave: TransitionEffect | 'none';
  /** Asked once the update has run. */
  enter(): TransitionEffect | 'none';
  back: boolean;
  /** The feather that has this element leaves last. */
  pressed?: Element;
}

/** The latest call on each container, for as long as it plays. */
const runs = new WeakMap<Element, { stage: Stage; run: AbortController }>();

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Not in a simulated DOM, a tab that is out of sight, or under reduced motion. */
const canPlay = (): boolean => !document.hidden && !prefersReducedMotion() && hasLayout();

/** Plays a container out, awaits `update`, and plays it in. A later call on the same container takes over the motion. */
export async function turn(
  container: Element,
  update: (signal: AbortSignal) => unknown,
  { leave, enter, back, pressed }: TurnOptions,
): Promise<void> {
  const run = new AbortController();
  const { signal } = run;
  const earlier = runs.get(container);
  if (!earlier && (leave === 'none' || !canPlay())) {
    // Never inside the caller: React refuses a `flushSync` within an effect.
    await Promise.resolve(signal).then(update);
    return;
  }

  const stage = earlier?.stage ?? new Stage(container);
  runs.set(container, { stage, run });
  earlier?.run.abort();
  try {
    await stage.leave(leave, back, pressed);
    await update(signal);
    const effect = enter();
    if (effect === 'none') return;
    // Frameworks and controls render in the first frame, and have their sizes by the second.
    await nextFrame();
    await nextFrame();
    if (!signal.aborted) await stage.enter(effect, back);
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
