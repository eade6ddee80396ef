// Reads the exporter's PNGs with a decoder of another make.
import { PNG } from 'pngjs';
import { renderTile } from '../../../src/export/index';

// Looked up once: in a sandbox such as Jest's, each use of a global is slow.
const { abs, floor, max, min } = Math;

export function decode(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data, at: (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)] };
}

/** A tile's pixels, with its `warnings`. */
export async function render(tile, options) {
  const warnings = [];
  const png = await renderTile(tile, { onWarning: (message) => warnings.push(message), ...options });
  return { ...decode(png), warnings };
}

/** The box around all pixels that are not clear, within `area`. */
export function inkBox({ width, height, data }, { left = 0, top = 0, right = width, bottom = height } = {}) {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (!data[(y * width + x) * 4 + 3]) continue;
      box.left = min(box.left, x);
      box.top = min(box.top, y);
      box.right = max(box.right, x + 1);
      box.bottom = y + 1;
    }
  }
  return box.right ? box : undefined;
}

/** The colours in a picture, as hex, clear pixels included. */
export const colorsOf = ({ data }) => [
  ...new Set(Array.from({ length: data.length / 4 }, (_, i) => data.toString('hex', i * 4, i * 4 + 3))),
];

/** The largest difference in alpha between two pictures. */
export const alphaGap = (a, b) =>
  a.data.reduce((most, value, i) => (i % 4 === 3 ? max(most, abs(value - b.data[i])) : most), 0);

/**
 * The share of inked pixels that differ beyond anti-aliasing: where a channel of one picture lies well outside what
 * the other has at that pixel and those touching it.
 * @param shifts Whether an edge may move by a whole pixel, and not only by part of one.
 */
export function shareBeyondAntiAliasing(a, b, shifts = false) {
  const { width, height } = a;
  const premultiplied = ({ data }) => data.map((value, i) => (i % 4 === 3 ? value : (value * data[i | 3]) / 255));
  const [p, q] = [a, b].map(premultiplied);
  const SLACK = 24;
  function explained(from, other, x, y) {
    for (let c = 0; c < 4; c++) {
      const value = from[(y * width + x) * 4 + c];
      if (abs(value - other[(y * width + x) * 4 + c]) <= SLACK) continue;
      if (!shifts && abs(value - other[(y * width + x) * 4 + c]) > 192) return false;
      const near = [];
      for (let row = max(0, y - 1); row <= min(height - 1, y + 1); row++) {
        for (let column = max(0, x - 1); column <= min(width - 1, x + 1); column++) {
          near.push(other[(row * width + column) * 4 + c]);
        }
      }
      if (value < min(...near) - SLACK || value > max(...near) + SLACK) return false;
    }
    return true;
  }
  let [inked, differing] = [0, 0];
  for (let i = 0; i < width * height; i++) {
    if (!p[i * 4 + 3] && !q[i * 4 + 3]) continue;
    inked++;
    const [x, y] = [i % width, floor(i / width)];
    if (!explained(p, q, x, y) || !explained(q, p, x, y)) differing++;
  }
  return differing / inked;
}
