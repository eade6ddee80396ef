import { withTrait } from '../../utils/elements/traits';

/** The children that take the whole content area, from edge to edge. */
export const FILLERS = `${withTrait('filler')},[data-phone-fill]`;

/** Where its container has no height to fill, the percentage counts as `auto`, and the viewport's height applies. */
export const box =
  'display:flow-root;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0;contain:size;contain-intrinsic-height:100dvh';
