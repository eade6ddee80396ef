const UNITS_PER_EM = 1000;

/** Big-endian 16-bit numbers. */
const words = (...numbers) => Buffer.from(Uint16Array.from(numbers.flat()).buffer).swap16();
const long = (number) => [number >>> 16, number & 0xffff];

/** Apple's table of glyph pictures, with one size and the same picture for each glyph after the first. */
function pictureTable(png, count) {
  const glyph = Buffer.concat([words(0, 0), Buffer.from('png '), png]);
  const start = 4 + (count + 2) * 4;
  const offsets = [start, ...Array.from({ length: count + 1 }, (_, i) => start + i * glyph.length)];
  return Buffer.concat([words(1, 1, long(1), long(12), 32, 72, offsets.flatMap(long)), ...Array(count).fill(glyph)]);
}

/**
 * A TrueType font in which each character is a bar one em wide.
 * @param heights Character to thousandths of an em.
 * @param emoji A `png` to show in place of every bar, or a `color` (red, green, blue) for the first as a COLRv0 layer.
 */
export function fontWithBars(heights, { png, color } = {}) {
  const entries = Object.entries(heights).sort(([a], [b]) => a.codePointAt(0) - b.codePointAt(0));
  const em = UNITS_PER_EM;
  const glyphs = entries.map(([, top]) => words(1, 0, 0, em, top, 3, 0, 0x101, 0x101, 0, 0, em, 0, 0, top, 0, -top));
  const ranges = entries.flatMap(([char], i) => [char.codePointAt(0), char.codePointAt(0), i + 1].flatMap(long));
  const tables = Object.entries({
    cmap: words(0, 1, 3, 10, long(12), 12, 0, long(16 + ranges.length * 2), long(0), long(entries.length), ranges),
    glyf: Buffer.concat(glyphs),
    head: words(1, 0, 1, 0, 0, 0, long(0x5f0f3cf5), 0, em, Array(8).fill(0), 0, 0, em, em, 0, 8, 2, 0, 0),
    hhea: words(1, 0, em, 0, 0, em, Array(11).fill(0), 1),
    hmtx: words(
      em,
      0,
      entries.map(() => 0),
    ),
    loca: words(
      0,
      0,
      glyphs.map((glyph, i) => ((i + 1) * glyph.length) / 2),
    ),
    maxp: words(0, 0x5000, entries.length + 1),
    ...(color && {
      COLR: words(0, 1, long(14), long(20), 1, 1, 0, 1, 1, 0),
      CPAL: Buffer.concat([words(0, 1, 1, 1, long(14), 0), Buffer.from([...color.toReversed(), 255])]),
    }),
    ...(png && { sbix: pictureTable(png, entries.length) }),
  });
  let offset = 12 + tables.length * 16;
  const directory = tables.flatMap(([tag, table]) => {
    offset += table.length;
    return [Buffer.from(tag), words(long(0), long(offset - table.length), long(table.length))];
  });
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...directory, ...tables.map(([, table]) => table)]);
}
