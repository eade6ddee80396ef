export const DOTS = 5;

/** Times in seconds: between one dot and the next, and for the whole loop, which ends with a rest. */
export const STAGGER = 0.2;
export const LOOP = 4.4;
