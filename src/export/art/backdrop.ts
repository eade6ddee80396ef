// Takes a flat backdrop out from behind an icon.
import { distance, shareDiffering, type Bitmap, type Color } from '../pixels/bitmap';
import { longSide, snapped, whole, withLongSide } from '../pixels/rect';
import { ExportError, type Warn } from '../problems';
import { SHAPES } from '../svg/clean';
import { childElements, type SvgElement } from '../svg/tree';
import { rasterArt, vectorArt, type Art } from './art';
import { DISTINCT, SOLID, commonestColor } from './colors';
import type { Ink } from './ink';

// Looked up once: in a sandbox such as Jest's, each use of a global is slow.
const { floor, max, min, round } = Math;

/** JPEG's noise keeps within this distance, of 255, of a flat colour. */
const NOISE = 20;

/** A backdrop is flat when this share of its rim has one colour. The art may touch the rest. */
const FLAT = 0.7;

/** How many pixels an edge takes to go from backdrop to art. */
const EDGE = 3;

/** JPEG's stray specks are fainter than `distance`, and cover less than `share` of what is near them. */
const SPECK = { distance: 64, share: 0.35 };

/** Pixels along the longer side at which an SVG is keyed. */
const KEYING_SIDE = 2048;

/** The first solid pixel of each row and column, from both ends. */
function rimOf({ sample, inSample }: Ink): number[] {
  const { x, y, width, height } = snapped(inSample);
  const rim: number[] = [];
  const inward = (column: number, row: number, step: number, length: number): void => {
    let offset = (row * sample.width + column) * 4;
    while (length-- > 0 && sample.data[offset + 3] < SOLID) offset += step * 4;
    if (length >= 0) rim.push(offset);
  };
  for (let row = y; row < y + height; row++) {
    inward(x, row, 1, width);
    inward(x + width - 1, row, -1, width);
  }
  for (let column = x; column < x + width; column++) {
    inward(column, y, sample.width, height);
    inward(column, y + height - 1, -sample.width, height);
  }
  return rim;
}

function backdropColor(ink: Ink): Color {
  const rim = rimOf(ink);
  const color = commonestColor(ink.sample, rim);
  if (rim.filter((offset) => distance(ink.sample, offset, color) <= NOISE).length < FLAT * rim.length) {
    throw new ExportError(
      'Its backdrop is not one flat colour, so it cannot be removed. Cut the art out in an editor, or keep it whole with --icon-color original.',
    );
  }
  return color;
}

/**
 * Clears `backdrop`. A pixel at an edge is a mix of the backdrop and the strongest colour near it, so it takes that
 * colour, with its share of the mix as alpha.
 */
function keyOut(bitmap: Bitmap, backdrop: Color): Bitmap {
  const { width, height, data } = bitmap;
  const away = new Uint8Array(width * height);
  for (let i = 0; i < away.length; i++) away[i] = data[i * 4 + 3] < SOLID / 2 ? 0 : distance(bitmap, i * 4, backdrop);

  const keyed = Buffer.alloc(data.length);
  const near = new Int32Array((2 * EDGE + 1) ** 2);
  for (let i = 0; i < away.length; i++) {
    if (away[i] <= NOISE) continue;
    const [x, y] = [i % width, floor(i / width)];
    let [seen, inked, strongest] = [0, 0, 0];
    for (let row = max(0, y - EDGE); row <= min(height - 1, y + EDGE); row++) {
      const end = row * width + min(width - 1, x + EDGE);
      for (let j = row * width + max(0, x - EDGE); j <= end; j++, seen++) {
        if (away[j] > NOISE) near[inked++] = j;
        if (away[j] > strongest) strongest = away[j];
      }
    }
    const faint = (j: number): boolean => !(away[j] >= SPECK.distance);
    if (inked < SPECK.share * seen && [i, i - 1, i + 1, i - width, i + width].every(faint)) continue;
    const share = inked < seen ? (away[i] - NOISE) / max(strongest - 2 * NOISE, DISTINCT - NOISE) : 1;
    // The mean of the strong pixels, since the very strongest is often JPEG's overshoot.
    const sources = share < 1 ? near.subarray(0, inked).filter((j) => away[j] >= strongest - DISTINCT) : undefined;
    for (let c = 0; c < 3; c++) {
      keyed[i * 4 + c] = sources
        ? sources.reduce((sum, j) => sum + data[j * 4 + c], 0) / sources.length
        : data[i * 4 + c];
    }
    keyed[i * 4 + 3] = round(data[i * 4 + 3] * min(1, share));
  }
  return { width, height, data: keyed };
}

/** The document without the shape that is painted first, if it has one. */
function withoutFirstShape(parent: SvgElement): SvgElement | undefined {
  for (const child of childElements(parent)) {
    const inner = ['g', 'svg', 'switch'].includes(child.name) ? withoutFirstShape(child) : undefined;
    if (inner || SHAPES.has(child.name)) {
      return { ...parent, children: parent.children.flatMap((node) => (node === child ? (inner ?? []) : node)) };
    }
  }
  return undefined;
}

/** An SVG stays one if deleting its lowest shape gives the keyed picture. Otherwise it becomes a raster. */
export async function removeBackdrop(art: Art, ink: Ink, warn: Warn): Promise<Art> {
  const canvas = whole(art);
  const size = withLongSide(art, art.svg ? KEYING_SIDE : longSide(art));
  const color = backdropColor(ink);
  const keyed = keyOut(await art.draw(canvas, size), color);
  if (!art.svg) return rasterArt(keyed);

  const rest = withoutFirstShape(art.svg);
  const bare = rest && vectorArt(rest);
  if (bare && shareDiffering(keyed, await bare.draw(canvas, size), 128) < 0.002) return bare;
  warn('Its backdrop is not one separate shape, so it was removed from the pixels, and there is no icon.svg.');
  return rasterArt(keyed);
}
