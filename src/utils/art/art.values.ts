import { printed } from '../../themes/css-values';

/**
 * A stylesheet's half of `artListeners`. Art shows once it has loaded. A shape is masked with its own picture, which
 * moves out of the box so that the current colour fills it.
 */
export const artRules =
  'img:not([art]),[art=missing]{opacity:0}' +
  `[art=shape]{background:currentColor;object-position:-9999em 0;mask:var(--_mask) center/contain no-repeat;${printed}}`;

/** An icon sits a little below the baseline, as a glyph does. */
export const iconBox = 'display:inline-block;flex:none;width:1em;height:1em;vertical-align:-.125em;contain:size layout';
