// A swipe that turns a page, by finger, mouse or trackpad, in either direction of writing.
import { isRtl } from '../language/language';
import { followDrags, type Drag } from './drag';
import { followWheel } from './wheel';

/** 1 is on to the next, -1 back to the one before, and 0 stays. */
export type Step = -1 | 0 | 1;

export interface Swipe {
  /** Whether one may begin now. */
  accepts(): boolean;
  start(): void;
  /** @param distance In px, positive on the way to the next. */
  move(distance: number): void;
  end(step: Step): void;
}

/** A third of the width turns the page, but in a wide window this many px do. */
const LONGEST_REACH = 200;

/** A flick has at least this speed, in px a ms, and this length, in px. */
const FLICK = { speed: 0.3, distance: 24 };

/** What a release comes to. A flick back toward the start takes the swipe back. */
export function stepOf(distance: number, speed: number, reach: number): Step {
  const step = Math.sign(distance) as Step;
  const isFlick = Math.abs(speed) >= FLICK.speed;
  if (isFlick && Math.sign(speed) !== step) return 0;
  return Math.abs(distance) >= (isFlick ? FLICK.distance : reach) ? step : 0;
}

/** Which way on the screen the next page lies: 1 to the right, or -1 to the left. */
export const onwardOf = (element: Element): 1 | -1 => (isRtl(element) ? -1 : 1);

export function followSwipes(surface: HTMLElement, swipe: Swipe): void {
  let onward = 1;
  let reach = LONGEST_REACH;
  let isSwiping = false;
  const drag: Drag = {
    accepts: () => !isSwiping && swipe.accepts(),
    start() {
      isSwiping = true;
      onward = onwardOf(surface);
      reach = Math.min(surface.clientWidth / 3, LONGEST_REACH);
      swipe.start();
    },
    move: (distance) => swipe.move(-onward * distance),
    end(distance, speed) {
      isSwiping = false;
      swipe.end(stepOf(-onward * distance, -onward * speed, reach));
    },
  };
  followDrags(surface, drag);
  followWheel(surface, drag, () => reach);
}
