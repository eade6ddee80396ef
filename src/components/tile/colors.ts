import { resolveAccent } from '../../themes/accents';
import { RELATIVE_COLOR } from '../../themes/tokens';
import { WHITE_TEXT_LIMIT, luminanceOf } from '../../utils/art/luminance';
import { validOr } from '../../utils/elements/attributes/valid-attribute';

/** A simulated DOM may have no `CSS`, and then any colour passes. */
const isColor = (color: string): boolean => globalThis.CSS?.supports?.('color', color) ?? true;

/** The CSS colour for an attribute that takes an accent name or a colour. Nothing, with a warning, if it is neither. */
export function colorOf(host: Element, attribute: string, value: string | undefined): string | undefined {
  if (!value) return undefined;
  const color = resolveAccent(value);
  return validOr(host, attribute, color, isColor(color), 'an accent name or a colour', undefined);
}

/** The text colour for a plate, in a browser whose CSS cannot work it out. */
export function plainContrastOn(color: string | undefined): string | undefined {
  if (!color || isColor(RELATIVE_COLOR)) return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const channels = Array.from(context.getImageData(0, 0, 1, 1).data, (byte) => byte / 255);
  return luminanceOf(channels) > WHITE_TEXT_LIMIT ? '#000' : '#fff';
}
