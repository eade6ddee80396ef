const GAP = 9;

/** Large text must not take the squares' room. */
export const edge = 'min(1.125rem,5vw)';
export const gap = `${GAP}px`;
export const halfGap = `${GAP / 2}px`;
/** In whole px, for sharp edges. */
export const overCell = `${Math.floor(GAP / 2)}px`;

/** A column settles at about the speed at which it was let go. */
export const settle = '500ms cubic-bezier(.25,.6,.3,1)';
export const fade = '330ms';
