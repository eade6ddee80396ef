/** From the side of the screen to the text. */
export const edge = '1.125rem';

/** A stylesheet's half of `fitGutters`. It defines `--_gutter` on a box that spans a screen. */
export const gutterRules =
  '[spans=true]{--_gutter:var(--_screen-gutter)}' +
  '[spans=false]{--_gutter:initial}' +
  '[bleeds]{margin-inline:calc(-1*var(--_gutter))}';

/** The box of a whole screen. Where its container has no height to fill, the percentage counts as `auto`, and the viewport's height applies. */
export const screenBox =
  'display:flow-root;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0;contain:size;contain-intrinsic-height:100dvh';
