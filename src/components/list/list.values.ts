import { MIN_ROW_HEIGHT } from '../../utils/virtual/layout';

export const leastRow = `${MIN_ROW_HEIGHT}px`;

/** How far rows slide aside for their check boxes. Only the box grows with the text. */
export const aside = 'calc(1.5rem + 22px)';

/** The side of a letter's square and of a picture. */
export const square = `max(2.875rem,${leastRow})`;

export const slideTime = '150ms';

/** Where its container has no height to fill, the percentage counts as `auto`: it is as tall as its rows, up to the limit. */
export const box = 'box-sizing:border-box;height:100%;max-height:100dvh;min-width:0;min-height:0';
