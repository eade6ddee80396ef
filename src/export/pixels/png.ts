// Writes PNG with Node's zlib. For small, flat pictures that takes half the time of a trip through sharp.
import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';
import type { Bitmap } from './bitmap';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const BIT_DEPTH = 8;
const GREY_AND_ALPHA = 4;
const COLOR_AND_ALPHA = 6;

/** The byte before a row that says each value is stored less the one above it. Rows left as they are have 0. */
const UP_FILTER = 2;

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Two bytes a pixel, if no pixel has a hue: so it is with white art, the usual kind. */
function greyRows({ width, height, data }: Bitmap): Buffer | undefined {
  const rows = Buffer.allocUnsafe((width * 2 + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = 0;
    for (const end = from + width * 4; from < end; from += 4) {
      const grey = data[from];
      if (grey !== data[from + 1] || grey !== data[from + 2]) return undefined;
      rows[to++] = grey;
      rows[to++] = data[from + 3];
    }
  }
  return rows;
}

function colorRows({ width, height, data }: Bitmap): Buffer {
  const stride = width * 4;
  const rows = Buffer.alloc((stride + 1) * height);
  data.copy(rows, 1, 0, stride);
  for (let y = 1, from = stride, to = stride + 1; y < height; y++) {
    rows[to++] = UP_FILTER;
    for (const end = from + stride; from < end; from++) rows[to++] = data[from] - data[from - stride];
  }
  return rows;
}

/** Always with an alpha channel, and with no date or other metadata. */
export async function encodePng(bitmap: Bitmap): Promise<Buffer> {
  const grey = greyRows(bitmap);
  const header = Buffer.alloc(13);
  header.writeUInt32BE(bitmap.width);
  header.writeUInt32BE(bitmap.height, 4);
  header.set([BIT_DEPTH, grey ? GREY_AND_ALPHA : COLOR_AND_ALPHA], 8);
  const pixels = await promisify(deflate)(grey ?? colorRows(bitmap));
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}
