import { EASE_IN, EASE_OUT } from '../easing';
import { EFFECTS, type TransitionEffect } from './effects';
import { feathersOf, hasArea, sceneOf } from './pieces';
import { holdScrollbars } from './scrollbars';

/** The times are in ms. */
const OUT = { duration: 250, easing: EASE_IN };
const IN = { duration: 350, easing: EASE_OUT };

/** From one feather to the next, and at most from the first to the last, in ms. */
const STAGGER = 45;
const MAX_SPREAD = 360;

const HIDDEN = { opacity: 0, pointerEvents: 'none' };

type Look = { transform: string; opacity: string };

function lookOf(element: Element): Look {
  const { transform, opacity } = getComputedStyle(element);
  return { transform, opacity };
}

/** Plays one container out and in. It does all by animations, so that cancelling them leaves no trace. */
export class Stage {
  private animations: Animation[] = [];
  private moving: Element[] = [];
  /** Present from the start of playing out until the start of playing in. */
  private departure?: Promise<void>;

  constructor(private container: Element) {}

  /** Plays out from wherever things are, and keeps the container hidden. If it is on its way out, that goes on. */
  leave(effect: TransitionEffect | 'none', back: boolean, pressed?: Element): Promise<void> {
    this.departure ??= (effect === 'none' ? Promise.resolve() : this.play(effect, true, back, pressed)).then(() => {
      // With no transform left, the update can measure and scroll the new page.
      this.clear();
      this.animations = [this.container.animate([HIDDEN, HIDDEN], { fill: 'forwards' })];
    });
    return this.departure;
  }

  enter(effect: TransitionEffect, back: boolean): Promise<void> {
    this.departure = undefined;
    return this.play(effect, false, back);
  }

  clear(): void {
    for (const animation of this.animations) animation.cancel();
    this.animations = [];
    this.moving = [];
  }

  private async play(name: TransitionEffect, leaving: boolean, back: boolean, pressed?: Element): Promise<void> {
    const { container } = this;
    const interrupted = new Map(this.moving.map((element) => [element, lookOf(element)]));
    this.clear();
    const scene = sceneOf(container);
    if (!hasArea(scene.view)) return;

    const { ahead, behind, solid, pose } = EFFECTS[name];
    const amount = leaving === back ? ahead : behind;
    const feathers = name === 'feather' ? feathersOf(container, scene, pressed) : [];
    const pieces = feathers.length ? feathers : [container];
    const timing = leaving ? OUT : IN;
    const stagger = Math.min(STAGGER, MAX_SPREAD / pieces.length);

    // Everything is measured before anything moves.
    const moves = pieces.map((element, i) => {
      const box = element.getBoundingClientRect();
      const { transform, opacity } = lookOf(element);
      const posed = (amount: number): string => `${transform.replace('none', '')} ${pose(amount, box, scene)}`;
      const start = interrupted.get(element) ?? { transform: posed(0), opacity };
      const fading = { opacity: start.opacity, offset: leaving ? solid : 1 - solid };
      const frames: Keyframe[] = [start, fading, { transform: posed(amount), opacity: 0 }];
      return { element, frames: leaving ? frames : frames.reverse(), delay: i * stagger };
    });
    if (feathers.length) {
      // What is not a feather fades: with the last one out, and with the first one in.
      const frames = [{ opacity: (interrupted.get(container) ?? lookOf(container)).opacity }, { opacity: 0 }];
      const delay = leaving ? (pieces.length - 1) * stagger : 0;
      moves.push({ element: container, frames: leaving ? frames : frames.reverse(), delay });
    }

    const holds = holdScrollbars(pieces);
    const animations = moves.map(({ element, frames, delay }) =>
      element.animate(frames, { ...timing, delay, fill: 'both' }),
    );
    this.moving = moves.map(({ element }) => element);
    this.animations = [...holds, ...animations];
    await Promise.allSettled(animations.map(({ finished }) => finished));
  }
}
