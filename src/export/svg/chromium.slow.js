// The exporter's drawing of an SVG, and its icon.svg, against Chromium's drawing of the input.
import { readFileSync } from 'node:fs';
import { useBrowser } from '../../../test/harness/index.js';
import { loadArt } from '../art/load-art';
import { cropped } from '../pixels/bitmap';
import { whole } from '../pixels/rect';
import { decode, shareBeyondAntiAliasing } from '../../../test/harness/export/pictures.js';
import { DRAWN_ALIKE, WITH_TEXT } from '../../../test/harness/export/svg-cases.js';
import { optimizeSvg } from './optimize';

const [SIDE, COLUMNS] = [150, 10];
const CELL = { width: SIDE, height: SIDE };
const LIMIT = 0.02;

const session = useBrowser();

const fontFace = (weight) => {
  const font = readFileSync(new URL(`../../../dist/fonts/open-sans-${weight}.ttf`, import.meta.url));
  return `@font-face{font-family:"Open Sans";font-weight:${weight};src:url(data:font/ttf;base64,${font.toString('base64')})}`;
};
const FONTS = `<style>${fontFace(400)}${fontFace(600)}</style>`;

/** Chromium's drawings, from one screenshot. */
async function inChromium(svgs, scheme) {
  const images = svgs
    .map((svg) => (svg.includes('<text') ? svg.replace('</svg>', `${FONTS}</svg>`) : svg))
    .map((svg) => `<img src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}" alt="">`);
  const page = await session.browser.newPage();
  await page.setViewport({ width: COLUMNS * SIDE, height: Math.ceil(svgs.length / COLUMNS) * SIDE });
  await page.setContent(
    `<style>body{margin:0}img{float:left;width:${SIDE}px;height:${SIDE}px;color-scheme:${scheme}}</style>${images.join('')}`,
  );
  await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));
  // Fonts load and animations end after the first frame.
  const take = async () => Buffer.from(await page.screenshot({ omitBackground: true }));
  let [before, shot] = [await take(), await take()];
  while (!before.equals(shot)) [before, shot] = [shot, await take()];
  await page.close();
  const sheet = decode(shot);
  return svgs.map((_, i) => cropped(sheet, { ...CELL, x: (i % COLUMNS) * SIDE, y: Math.floor(i / COLUMNS) * SIDE }));
}

const cases = Object.entries({ ...DRAWN_ALIKE, ...WITH_TEXT }).map(([name, input]) => ({ name, input, warnings: [] }));

beforeAll(async () => {
  for (const each of cases) {
    const art = await loadArt(Buffer.from(each.input), { fonts: [], warn: (text) => each.warnings.push(text) });
    each.drawn = await art.draw(whole(art), CELL);
    each.cleaned = await optimizeSvg(art.svg, whole(art));
  }
  for (const scheme of ['light', 'dark']) {
    const pictures = await inChromium(
      cases.flatMap(({ input, cleaned }) => [input, cleaned]),
      scheme,
    );
    cases.forEach((each, i) => (each[scheme] = pictures.slice(2 * i, 2 * i + 2)));
  }
}, 180_000);

const difference = (a, b) => (a.data.equals(b.data) && a.data.some(Boolean) ? 0 : shareBeyondAntiAliasing(a, b, true));

test.each(cases)('$name: drawn as in Chromium, with no warning, and kept in icon.svg', (each) => {
  expect(each.warnings).toEqual([]);
  expect(difference(each.light[0], each.drawn)).toBeLessThan(LIMIT);
  expect(difference(...each.light)).toBeLessThan(LIMIT);
  expect(difference(...each.dark)).toBeLessThan(LIMIT);
});

test('the dark scheme reaches the pictures', () => {
  const { light, dark } = cases.find(({ name }) => name === 'a dark rule');
  expect(difference(light[1], dark[1])).toBeGreaterThan(0.9);
});
