// Starting a drawing costs more than drawing a small icon, so the small sizes of a plain SVG are drawn in one go.
import { cropped, type Bitmap } from '../pixels/bitmap';
import { rasterize } from '../pixels/codec';
import { whole, type Rect, type Size } from '../pixels/rect';
import { viewBoxText } from '../svg/page';
import { serialize } from '../svg/tree';
import type { Art } from './art';

export interface Drawing {
  view: Rect;
  size: Size;
}

/** Characters of markup that are cheap to repeat. */
const MAX_MARKUP = 20_000;

/** The same as `art.draw` for each of `drawings`. */
export async function drawTogether(art: Art, drawings: Drawing[]): Promise<Bitmap[]> {
  const markup = art.svg && serialize(art.svg);
  // Copies would share each other's ids and style sheets.
  if (!markup || markup.length > MAX_MARKUP || /url\(|href=|<style/.test(markup)) {
    return Promise.all(drawings.map(({ view, size }) => art.draw(view, size)));
  }
  const sheet = { width: Math.max(...drawings.map(({ size }) => size.width)), height: 0 };
  const cells = drawings.map(({ size }) => {
    sheet.height += size.height;
    return { ...size, x: 0, y: sheet.height - size.height };
  });
  const copies = cells.map(
    ({ y, width, height }, i) =>
      `<svg y="${y}" width="${width}" height="${height}" viewBox="${viewBoxText(drawings[i].view)}" preserveAspectRatio="none">${markup}</svg>`,
  );
  const sprite = await rasterize(copies.join(''), whole(sheet), sheet);
  return cells.map((cell) => cropped(sprite, cell));
}
