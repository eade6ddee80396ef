import { onwardOf } from '../../utils/gestures/swipe';
import { play } from '../../utils/motion/play';

/** In ms: for content to leave, to enter, or to spring back. The headers take as long as leaving and entering together. */
export const DURATION = 250;

const QUARTIC_OUT = 'cubic-bezier(.25,1,.5,1)';

export const easeOut = (duration: number = DURATION): KeyframeAnimationOptions => ({ duration, easing: QUARTIC_OUT });

/** Moves an element sideways, by px toward the end of the line. Each move takes over from the one before. */
export interface Slider {
  /** Where it is at this moment. */
  offset(): number;
  /** With no offset it is at rest, and has no transform that would contain fixed descendants. */
  hold(offset?: number): void;
  /** Resolves to whether it got there before another move took over. */
  slide(from: number, to: number, timing: KeyframeAnimationOptions, opacity?: number[]): Promise<boolean>;
}

export function createSlider(element: HTMLElement): Slider {
  let moves = 0;
  const length = (offset: number): string => `${onwardOf(element) * offset}px`;

  function hold(offset?: number): void {
    moves++;
    element.getAnimations?.().forEach((animation) => animation.cancel());
    element.style.willChange = offset === undefined ? '' : 'translate';
    element.style.translate = offset === undefined ? '' : length(offset);
  }

  return {
    offset: () => onwardOf(element) * parseFloat(getComputedStyle(element).translate) || 0,
    hold,
    async slide(from, to, timing, opacity = []) {
      hold();
      const move = moves;
      await play(element, { translate: [from, to].map(length), opacity }, timing);
      return move === moves;
    },
  };
}
