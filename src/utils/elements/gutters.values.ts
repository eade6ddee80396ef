/** From the side of the screen to the text. */
export const edge = '1.125rem';

/** A stylesheet's half of `fitGutters`. It defines `--_gutter` on a box that spans a screen. */
export const gutterRules =
  '[screen=phone-page]{--_gutter:1.125rem}' +
  '[screen=phone-pivot-item]{--_gutter:var(--phone-pivot-edge,1.125rem)}' +
  '[screen=phone-panorama-item]{--_gutter:min(1.125rem,6vw)}' +
  "[screen='']{--_gutter:initial}" +
  '[bleeds]{margin-inline:calc(-1*var(--_gutter))}';
