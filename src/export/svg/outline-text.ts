// librsvg would set an icon's <text> in the machine's fonts. resvg takes the fonts it is given, and writes outlines.
import { BUNDLED_FONT } from '../../themes/tokens';
import type { ArtContext } from '../art/load-art';
import { loadResvg } from '../native';
import { ExportError, messageOf } from '../problems';
import { checkCoverage } from '../text/coverage';
import { loadFonts } from '../text/fonts';
import { cleanSvg } from './clean';
import { parseSvg } from './parse';
import { descendants, serializeDocument, textOf, type SvgElement } from './tree';

const textsIn = (root: SvgElement): SvgElement[] => descendants(root).filter(({ name }) => name === 'text');

/** @param root Cleaned, since resvg reads any file that an SVG links to. */
export async function outlineText(root: SvgElement, { fonts, warn }: ArtContext): Promise<SvgElement> {
  const [Resvg, { bundled, added }] = await Promise.all([loadResvg(), loadFonts(fonts)]);
  const files = [...bundled, ...added];
  const text = textsIn(root).map(textOf).join(' ');
  checkCoverage(text, files);
  const { family } = BUNDLED_FONT;
  const source = serializeDocument(root);
  if (text.trim() && !files.some((file) => file.family && source.includes(file.family))) {
    warn(`Its text is set in ${family}. For another font, convert the text to outlines, or add the font with --font.`);
  }
  const font = { loadSystemFonts: false, fontFiles: files.map(({ path }) => path), defaultFontSize: 16 };
  const families = { defaultFontFamily: family, serifFamily: family, sansSerifFamily: family };
  let outlined;
  try {
    outlined = new Resvg(source, { font: { ...font, ...families }, logLevel: 'off' }).toString();
  } catch (cause) {
    throw new ExportError(`Its text cannot be drawn (${messageOf(cause)}). Convert the text to outlines.`, { cause });
  }
  return cleanSvg(parseSvg(outlined), warn);
}
