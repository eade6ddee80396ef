import { hexOf } from '../pixels/bitmap';
import { ExportError } from '../problems';
import { nameOf } from './coverage';
import type { Glyph } from './shape';

/** A glyph as SVG elements in font units, `y` upward: an outline, or an emoji's layers or picture. */
export function glyphMarkup({ file: { font, face, path }, id, text }: Glyph): string {
  const png = face.hasColorPng() ? font.getGlyphColorPng(id) : undefined;
  if (png) {
    // This build of HarfBuzz gives no extents for a picture. An emoji fills its advance and the font's height.
    const { ascender, descender } = font.hExtents();
    return (
      `<image transform="scale(1 -1)" y="${-ascender}" width="${font.glyphHAdvance(id)}" height="${ascender - descender}" ` +
      `href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/>`
    );
  }

  const layers = face.hasColorLayers() ? face.getGlyphColorLayers(id) : [];
  if (layers.length) {
    const colors = face.getColorPalettes()[0]?.colors ?? [];
    const paths = layers.map(({ glyph, colorIndex = -1 }) => {
      const color = colors[colorIndex];
      const fill = color ? ` fill="${hexOf([color.red, color.green, color.blue, color.alpha])}"` : '';
      return `<path${fill} d="${font.glyphToPath(glyph)}"/>`;
    });
    return paths.join('');
  }

  const outline = font.glyphToPath(id);
  if (
    !outline &&
    (face.glyphHasColorPaint(id) || (face.referenceTable('SVG ') && font.glyphHAdvance(id) && text.trim()))
  ) {
    throw new ExportError(
      `${path} has ${nameOf(text)} only in a colour format that cannot be drawn. Use the font's bitmap or plain version.`,
    );
  }
  return outline && `<path d="${outline}"/>`;
}
