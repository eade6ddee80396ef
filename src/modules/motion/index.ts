import { tilt as tiltSurface } from '../../utils/motion/tilt';

export type { TransitionEffect } from '../../utils/motion/transition/effects';
export { transition, type TransitionOptions } from './transition';

/**
 * Gives an element the phone's press effect: it tips toward the pointer, except under reduced motion.
 * @returns A function that removes the effect.
 */
export const tilt = (element: Element): (() => void) => tiltSurface(element);
