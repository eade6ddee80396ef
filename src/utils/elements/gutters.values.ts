/** From the side of the screen to the text. */
export const edge = '1.125rem';

/** A stylesheet's half of `fitGutters`. It defines `--_gutter` on a box that spans a screen. */
export const gutterRules =
  '[spans=true]{--_gutter:var(--_screen-gutter)}' +
  '[spans=false]{--_gutter:initial}' +
  '[bleeds]{margin-inline:calc(-1*var(--_gutter))}';
