import fc from 'fast-check';
import { renderTile } from '../index';
import { fontWithBars } from '../../../test/harness/export/font.js';
import { alphaGap, inkBox, render } from '../../../test/harness/export/pictures.js';
import { quarters, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';
import { truncate, wrap } from './lines';

const scratch = useScratch();
const within = (limit) => (text) => [...text].length <= limit;
const lines = (...args) => wrap(...args).map(({ text }) => text);

test('text wraps at spaces, hyphens and between ideographs, and within a word only if it must', () => {
  expect(lines('a well-known  fact', 9, within(8))).toEqual(['a well-', 'known', 'fact']);
  expect(lines('今日は晴れ。明日は雨', 9, within(5))).toEqual(['今日は晴', 'れ。明日は', '雨']);
  expect(lines('a bcdefgh i', 9, within(3))).toEqual(['a', 'bcd', 'efg', 'h i']);
  expect(lines('a\r\n\r\nb\n', 9, within(3))).toEqual(['a', '', 'b']);
});

test('an ellipsis shows that text was cut, and never splits a character', () => {
  expect(lines('one two three', 2, within(5))).toEqual(['one', 'two…']);
  expect(truncate('abcde', within(5))).toBe('abcde');
  expect(truncate('abce\u0301f', within(5))).toBe('abc…');
});

test('wrapped lines fit, and hold all the text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '-', '\n', '語', '。'), maxLength: 40 });
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 9 }), (content, width) => {
      const wrapped = lines(content, Infinity, within(width));
      expect(wrapped.every(within(width))).toBe(true);
      expect(wrapped.join('').replace(/\s/g, '')).toBe(content.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [{ label: 'mail 東京' }, 'No font has "東" (U+6771), "京" (U+4EAC). Add a font that does with --font'],
  [{ label: 'party 🎉' }, '"🎉" (U+1F389)'],
  [{ template: 'iconic', size: 'wide', wideContent2: 'ب' }, 'U+0628'],
  [{ icon: svg('<text y="20">東</text>') }, 'U+6771'],
])('a character that no font has is named: %j', async (tile, message) => {
  await expect(renderTile(tile)).rejects.toThrow(message);
});

test('accents draw the same composed or not, and unseen characters draw nothing', async () => {
  expect(alphaGap(await render({ label: 'cafe\u0301\u200B\u0007\n' }), await render({ label: 'café' }))).toBe(0);
});

test('an added font draws what the bundled one lacks, and nothing else', async () => {
  const fonts = [scratch.write('bars.ttf', fontWithBars({ a: 750, 東: 500 }))];
  expect(inkBox(await render({ label: '東' }, { fonts }))).toMatchObject({
    left: 19,
    right: 51,
    top: 299,
    bottom: 315,
  });
  expect(alphaGap(await render({ label: 'a' }, { fonts }), await render({ label: 'a' }))).toBe(0);
});

test('an emoji from a bitmap font keeps its colours', async () => {
  const fonts = [
    scratch.write('emoji.ttf', fontWithBars({ '🎉': 1000 }, { png: await quarters(32, 32).png().toBuffer() })),
  ];
  const tile = await render({ label: '🎉' }, { fonts });
  expect([tile.at(25, 290), tile.at(45, 308)]).toEqual([
    [221, 0, 0, 255],
    [0, 0, 221, 255],
  ]);
});

test('an emoji from a layered font keeps its colours', async () => {
  const fonts = [scratch.write('emoji.ttf', fontWithBars({ '🎉': 1000 }, { color: [10, 120, 200] }))];
  expect((await render({ label: '🎉' }, { fonts })).at(25, 290)).toEqual([10, 120, 200, 255]);
});

test('right-to-left text starts at the right', async () => {
  const fonts = [scratch.write('bars.ttf', fontWithBars({ ب: 250, ت: 750 }))];
  const tile = await render({ label: 'بت' }, { fonts });
  const height = (left) => 315 - inkBox(tile, { left, right: left + 32 }).top;
  expect([inkBox(tile).right, height(285), height(253)]).toEqual([317, 8, 24]);
});

test('a file that is not a font is an error that names it', async () => {
  await expect(renderTile({ label: 'a' }, { fonts: [scratch.write('web.woff2', 'wOF2')] })).rejects.toThrow(
    /web\.woff2: It is not a TrueType/,
  );
  await expect(renderTile({ label: 'a' }, { fonts: ['gone.ttf'] })).rejects.toThrow(/gone\.ttf: .*no such file/);
});

test("an icon's own text is set in the bundled font, whatever the machine has", async () => {
  const letters = (family) => render({ icon: svg(`<text y="50" font-size="40" font-family="${family}">Rg</text>`) });
  const bundled = await letters('Open Sans');
  expect([bundled.warnings, inkBox(bundled).left, inkBox(bundled).right]).toEqual([[], 110, 226]);
  for (const family of ['DejaVu Serif', 'Arial', 'monospace', 'cursive']) {
    const other = await letters(family);
    expect([alphaGap(other, bundled), other.warnings]).toEqual([0, [expect.stringContaining('set in Open Sans')]]);
  }
});
