import { h, type VNode } from '@stencil/core';
import { resolveAccent } from '../../../themes/accents';
import type { Entry } from '../../../utils/collection/entries';

/** An entry's swatch or icon, if it has either. */
export function artView({ icon, swatch }: Entry): VNode | undefined {
  if (!icon && !swatch) return undefined;
  // jsdom has no `CSS`.
  const maskImage = icon && `url("${globalThis.CSS?.escape(icon)}")`;
  return <i part="art" style={{ color: swatch && resolveAccent(swatch), maskImage }} />;
}
