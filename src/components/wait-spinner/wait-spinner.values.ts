/** The clock is drawn on a square grid of this many units, and is as many CSS pixels wide by default. */
const GRID = 50;

export const size = `var(--phone-spinner-size, ${GRID / 16}rem)`;

/** A length on the grid. */
export const units = (length: string): string => `${(Number(length) * 100) / GRID}cqw`;

/** Between the clock and its text. */
export const gap = '0.75em';
