import sharp from 'sharp';
import { exportTiles, renderTile } from '../index';
import { alphaGap, colorsOf, inkBox, render, shareBeyondAntiAliasing } from '../../../test/harness/export/pictures.js';
import {
  MARK,
  PLAIN,
  RASTER_SAMPLES,
  SVG_SAMPLES,
  quarters,
  raster,
  svg,
} from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();
const reference = await render({ icon: PLAIN });

test('the ink is white, fills the 116 pixel box, and leaves the margin clear', () => {
  expect([reference.width, reference.height]).toEqual([336, 336]);
  expect(inkBox(reference)).toEqual({ left: 110, right: 226, top: 124, bottom: 212 });
  expect(colorsOf(reference)).toEqual(['ffffff']);
  expect(reference.at(220, 130)[3]).toBe(255);
  expect(reference.at(153, 168)[3]).toBe(0);
});

test.each(Object.entries(SVG_SAMPLES))('%s gives the same tile, and so does its icon.svg', async (file, content) => {
  const warnings = [];
  const tiles = [{ name: 'mark', icon: scratch.write(file, content) }];
  await exportTiles({ out: scratch.path('out'), tiles }, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([]);
  for (const icon of [tiles[0].icon, scratch.path('out/mark/icon.svg')]) {
    const tile = await render({ icon });
    expect(alphaGap(tile, reference)).toBeLessThan(48);
    expect(colorsOf(tile)).toEqual(['ffffff']);
  }
  expect(scratch.read('out/mark/icon.svg').toString()).not.toMatch(/inkscape|sodipodi|adobe|ENTITY/i);
});

test.each(Object.entries(RASTER_SAMPLES))('%s gives the same tile', async (file, make) => {
  const tile = await render({ icon: scratch.write(file, await make().toBuffer()) });
  expect(tile.warnings).toEqual([]);
  expect(shareBeyondAntiAliasing(tile, reference)).toBeLessThan(0.005);
  expect(colorsOf(tile)).toEqual(['ffffff']);
});

test('the raster samples are the kinds that their names say', async () => {
  const header = async (file) => [...(await RASTER_SAMPLES[file]().toBuffer()).subarray(24, 26)];
  expect((await header('palette.png'))[1]).toBe(3);
  expect(await header('grey-alpha.png')).toEqual([8, 4]);
  expect(await header('16-bit.png')).toEqual([16, 6]);
  expect(await header('16-bit-grey.png')).toEqual([16, 4]);
});

test.each(['png', 'webp'])('a %s embedded in an SVG is drawn, whatever type it claims', async (format) => {
  const data = (await raster().toFormat(format).toBuffer()).toString('base64').replace(/.{76}/g, '$&&#10;\n');
  const icon = svg(`<image width="120" height="100" href="data:img/jpeg;base64,${data}"/>`, 'viewBox="0 0 120 100"');
  expect(shareBeyondAntiAliasing(await render({ icon }), reference)).toBeLessThan(0.01);
});

test('an SVG embedded in an SVG is drawn', async () => {
  const href = `data:image/svg+xml,${encodeURIComponent(svg(MARK, 'width="800" height="600" viewBox="0 0 80 60"'))}`;
  const icon = svg(`<image width="80" height="60" href="${href}"/>`);
  expect(shareBeyondAntiAliasing(await render({ icon }), reference)).toBeLessThan(0.02);
});

const nearly = (color) => color.map((channel) => expect.closeTo(channel, -1.3));
const [RED, GREEN, BLUE, YELLOW] = [
  [221, 0, 0, 255],
  [0, 170, 0, 255],
  [0, 0, 221, 255],
  [238, 238, 0, 255],
].map(nearly);

test.each([
  [1, RED, GREEN],
  [2, GREEN, RED],
  [3, BLUE, YELLOW],
  [6, YELLOW, RED],
  [8, GREEN, BLUE],
])('a JPEG with EXIF orientation %i is turned upright', async (orientation, topLeft, topRight) => {
  const image = await quarters(900, 600).jpeg().withMetadata({ orientation }).toBuffer();
  const tile = await render({ image });
  expect([tile.at(40, 40), tile.at(300, 40)]).toEqual([topLeft, topRight]);
});

test('a CMYK JPEG keeps its colours', async () => {
  const image = await quarters(400, 400).flatten().toColorspace('cmyk').jpeg().toBuffer();
  const [red, green, blue] = (await render({ image })).at(40, 40);
  expect(red - Math.max(green, blue)).toBeGreaterThan(150);
});

test('a picture is centred and cropped to cover, not squeezed', async () => {
  const circle = svg('<path d="M0 0h30v10H0z"/><circle cx="15" cy="5" r="5" fill="#fff"/>', 'viewBox="0 0 30 10"');
  for (const image of [circle, await sharp(circle).resize(1200).png().toBuffer()]) {
    const tile = await render({ image });
    expect([tile.at(3, 168)[0], tile.at(168, 3)[0], tile.at(30, 30)]).toEqual([255, 255, [0, 0, 0, 255]]);
  }
});

test('without trimming the canvas is fitted', async () => {
  const box = { left: 121, right: 215, top: 133, bottom: 203 };
  expect(inkBox(await render({ icon: PLAIN }, { trim: false }))).toEqual(box);
  expect(inkBox(await render({ icon: PLAIN, trim: false }, { trim: true }))).toEqual(box);
});

test.each([
  ['very wide', '<path d="M0 0h900v3H0z"/>', { left: 110, right: 226, top: 167, bottom: 169 }],
  ['very tall', '<path d="M0 0h3v900H0z"/>', { left: 167, right: 169, top: 110, bottom: 226 }],
  ['plain square', '<path d="M0 0h900v900H0z"/>', { left: 110, right: 226, top: 110, bottom: 226 }],
])('a %s icon is centred in the box', async (_, body, box) => {
  expect(inkBox(await render({ icon: svg(body, 'viewBox="0 0 900 900"') }))).toEqual(box);
});

test('a tile is the same bytes on every run, from a path or from bytes', async () => {
  const tile = { label: 'mail', count: 3, plateColor: 'teal' };
  const first = await renderTile({ ...tile, icon: scratch.write('a.svg', PLAIN) });
  expect(first.equals(await renderTile({ ...tile, icon: new Uint8Array(PLAIN) }))).toBe(true);
});

test("SVGO's defaults are used where they keep the picture, and not where they change it", async () => {
  const wordy = svg(
    `<!-- a note --><g><g><path id="unused" d="M 0.0000 0.0000 L 50.0000 0.0000 L 0.0000 50.0000 Z"/></g></g>`,
  );
  const fine = svg('<path d="M0 0L.0104 .0014L.0034 .0096Z"/>', 'viewBox="0 0 .011 .011"');
  await exportTiles({
    out: scratch.path(),
    tiles: Object.entries({ wordy, fine }).map(([name, icon]) => ({ name, icon })),
  });
  expect(scratch.read('wordy/icon.svg').toString()).toMatch(/^<svg [^>]+><path d="M0 0h50L0 50Z"\/><\/svg>\n$/i);
  const [before, after] = await Promise.all([fine, scratch.read('fine/icon.svg')].map((icon) => render({ icon })));
  expect(alphaGap(before, after)).toBeLessThan(8);
});
