export const height = '3.375rem';
/** The least that WCAG allows a target. */
export const minimizedHeight = 'max(1.5rem,24px)';
/** The top of the open bar: a ring and two lines of label. */
export const stripHeight = '4.75rem';
export const rowHeight = '3.1875rem';
export const dotsWidth = '48px';
export const openTime = '300ms';

export const box = 'display:block;flex:none;position:sticky;bottom:0;z-index:10';

/** Selects the buttons from the given one on, as they are counted on screen. */
export const buttonsFrom = (first: string): string =>
  `slot:not([name])::slotted(:nth-child(n + ${first} of :not([slot],[hidden],template)))`;

/** The declarations of a row of the menu. The `--_` properties turn a ringed button into one. */
export const row = [
  'position:static',
  'z-index:auto',
  'flex:0 0 100%',
  'height:auto',
  'visibility:var(--_menu-visibility)',
  '--_ring:none',
  '--_row-outline:2px solid',
  '--_row-hover:#8882',
  '--_label-opacity:1',
  '--_label-lines:none',
  '--_align:start',
  '--_font:var(--_row-font)',
  '--_padding:var(--_row-padding)',
].join(';');
