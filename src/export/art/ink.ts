// Finds the ink by drawing, so that strokes, clips, masks and hidden layers all count as they show.
import type { Bitmap } from '../pixels/bitmap';
import { centred, intersection, longSide, mapped, whole, withLongSide, type Rect } from '../pixels/rect';
import { ExportError } from '../problems';
import type { Art } from './art';

/** Pixels along the longer side of a trial drawing, and of one last try when that shows nothing. */
const PROBE = 256;
const LARGE_PROBE = 4096;

/** Ink that spans less of a trial drawing than this is drawn again, closer. */
const CLOSE_ENOUGH = 0.6;
const MAX_ZOOMS = 4;

/** Erasers and lossy formats leave specks up to this alpha in a raster. */
const SPECK = 4;

export interface Ink {
  /** In the art's units. */
  bounds: Rect;
  /** A drawing of the ink and some of its surroundings. */
  sample: Bitmap;
  /** The bounds in the pixels of `sample`. */
  inSample: Rect;
}

/** Where the ink starts and ends along one axis, from the highest alpha in each row or column. */
function extent(peaks: Uint8Array, floor: number): [start: number, length: number] | undefined {
  const first = peaks.findIndex((alpha) => alpha > floor);
  const last = peaks.findLastIndex((alpha) => alpha > floor);
  if (first < 0) return undefined;
  if (last - first < 2) return [first, last - first + 1];
  // An edge pixel is as faint, beside its inner neighbour, as it is little covered.
  const start = first + 1 - Math.min(1, peaks[first] / peaks[first + 1]);
  return [start, last + Math.min(1, peaks[last] / peaks[last - 1]) - start];
}

function boundsIn({ width, height, data }: Bitmap, floor: number): Rect | undefined {
  const [columns, rows] = [new Uint8Array(width), new Uint8Array(height)];
  for (let y = 0, i = 3; y < height; y++) {
    let peak = 0;
    for (let x = 0; x < width; x++, i += 4) {
      const alpha = data[i];
      if (alpha > columns[x]) columns[x] = alpha;
      if (alpha > peak) peak = alpha;
    }
    rows[y] = peak;
  }
  const [across, down] = [extent(columns, floor), extent(rows, floor)];
  return across && down && { x: across[0], width: across[1], y: down[0], height: down[1] };
}

async function probe(art: Art, view: Rect, side: number): Promise<Ink | undefined> {
  const sample = await art.draw(view, withLongSide(view, side));
  const inSample = boundsIn(sample, art.svg ? 0 : SPECK);
  return inSample && { sample, inSample, bounds: mapped(inSample, whole(sample), view) };
}

/** @throws ExportError if there is none. */
export async function findInk(art: Art): Promise<Ink> {
  const canvas = whole(art);
  let ink = art.svg
    ? ((await probe(art, canvas, PROBE)) ?? (await probe(art, canvas, LARGE_PROBE)))
    : await probe(art, canvas, longSide(art));
  if (!ink) {
    throw new ExportError('The art is empty: nothing on its canvas is visible. Look for hidden or off-page layers.');
  }
  for (let zooms = 0; art.svg && zooms < MAX_ZOOMS && longSide(ink.inSample) < CLOSE_ENOUGH * PROBE; zooms++) {
    const { bounds, inSample }: Ink = ink;
    const roomy = centred({ width: inSample.width + 8, height: inSample.height + 8 }, inSample);
    ink = (await probe(art, intersection(mapped(roomy, inSample, bounds), canvas), PROBE)) ?? ink;
  }
  return ink;
}
