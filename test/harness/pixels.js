// Screenshots, and the colours to find in them.
import { PNG } from 'pngjs';

export const COBALT = [0, 80, 239, 255];
export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];

export const svg = (fill, width = 10, height = 10) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><rect width="${width}" height="${height}" fill="${fill}"/></svg>`;

/** The URL of a picture of one colour. */
export const flat = (...args) => `data:image/svg+xml,${encodeURIComponent(svg(...args))}`;

/** A decoded screenshot: `width`, `height`, RGBA `data`, and `at(x, y)`. */
export async function pixels(pageOrElement, options) {
  const image = PNG.sync.read(Buffer.from(await pageOrElement.screenshot(options)));
  const at = (x, y) => {
    const start = (Math.floor(y) * image.width + Math.floor(x)) * 4;
    return [...image.data.subarray(start, start + 4)];
  };
  return Object.assign(image, { at });
}

/** The box around the pixels of a screenshot that pass `test`, or null if none does. */
export function boundsOf(image, test, [left, top, right, bottom] = [0, 0, image.width, image.height]) {
  const box = [Infinity, Infinity, -1, -1];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (!test(image.at(x, y))) continue;
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
    }
  }
  return box[2] < 0 ? null : box;
}

export const is = (color) => (pixel) => color.every((channel, i) => Math.abs(channel - pixel[i]) < 24);

/** A colour, give or take rounding. */
export const near = (rgb, slack = 4) =>
  rgb.map((channel) => expect.closeTo(channel, -Math.log10(2 * slack))).concat(255);
