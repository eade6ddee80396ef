import { LOOP, STAGGER } from './dots';

export const loop = `${LOOP}s`;
export const stagger = `${STAGGER}s`;

/** The keyframe offset of a time in the loop, in seconds. */
export const at = (seconds: string): string => `${((Number(seconds) / LOOP) * 100).toFixed(3)}%`;

export const thickness = 'var(--phone-progress-thickness, 0.25rem)';
export const captionHeight = '1.5rem';
