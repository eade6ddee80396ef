import sharp from 'sharp';
import { exportTiles, renderTile } from '../index';
import { alphaGap, decode, render, shareBeyondAntiAliasing } from '../../../test/harness/export/pictures.js';
import { photo, quarters, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();

const art = (body) => svg(body, 'width="600" height="600" viewBox="0 0 100 100"');
const shape = (d, fill = '#000', more = '') => `<path d="${d}" fill="${fill}" fill-rule="evenodd" ${more}/>`;
const asPng = (icon) => sharp(icon).png().toBuffer();

const DISC = 'M0 50a50 50 0 0 1 100 0a50 50 0 0 1-100 0z';
const SQUARE = 'M0 0h100v100H0z';
const SHIELD = 'M5 0h90v55q0 30-45 45Q5 85 5 55z';
const STAR = 'M50 0 64 16 85 15 84 36 100 50 84 64 85 85 64 84 50 100 36 84 15 85 16 64 0 50 16 36 15 15 36 16z';
/** A letter A, with its counter. */
const GLYPH = 'M50 22 72 70H28zM50 44 42 62h16z';

const STOPS = '<stop stop-color="#fa0"/><stop offset=".5" stop-color="#e0145a"/><stop offset="1" stop-color="#40c"/>';
const GRADIENTS = `<linearGradient id="l" y2="1">${STOPS}</linearGradient><radialGradient id="r">${STOPS}</radialGradient>`;
const badge = (plate, fill, ink = '#fff') => art(GRADIENTS + shape(plate, fill) + shape(GLYPH, ink));

const BADGES = {
  'a flat disc': [DISC, '#e51400'],
  'a pale disc': [DISC, '#fff', '#204'],
  'a disc of nearly the same lightness as its glyph': [DISC, '#1a8f3c', '#e0301e'],
  'a gradient shield': [SHIELD, 'url(#l)'],
  'a radial star': [STAR, 'url(#r)'],
};
const BACKDROPS = { 'a gradient square': [SQUARE, 'url(#l)'], 'a radial square': [SQUARE, 'url(#r)'] };
const FORMATS = { SVG: (icon) => icon, PNG: asPng };

/** The tile, with the notes on it. */
async function noted(tile) {
  const notes = [];
  return { ...(await render(tile, { onNote: (note) => notes.push(note) })), notes };
}

async function expectShape(tile, d) {
  expect(tile.warnings).toEqual([]);
  expect(shareBeyondAntiAliasing(tile, await render({ icon: art(shape(d)) }))).toBeLessThan(0.01);
}

describe.each(Object.entries(FORMATS))('from %s', (_, saved) => {
  test.each(Object.entries(BADGES))('%s has its glyph cut out', async (_, parts) => {
    const tile = await noted({ icon: await saved(badge(...parts)) });
    await expectShape(tile, parts[0] + GLYPH);
    expect(tile.notes).toEqual([expect.stringMatching(/its inner detail is cut out/)]);
  });

  test.each(Object.entries(BACKDROPS))('%s is taken away, unless a cut-out is asked for', async (_, parts) => {
    const icon = await saved(badge(...parts));
    const tile = await noted({ icon });
    await expectShape(tile, GLYPH);
    expect(tile.notes).toEqual([expect.stringMatching(/its backdrop is taken away\.$/)]);
    await expectShape(await render({ icon, silhouette: 'cutout' }), SQUARE + GLYPH);
  });

  test.each(Object.entries({ ...BADGES, ...BACKDROPS }))('%s can be removed from its glyph', async (_, parts) => {
    const tile = await render({ icon: await saved(badge(...parts)), removeBackground: true, iconColor: 'original' });
    const glyph = await render({ icon: art(shape(GLYPH, parts[2] ?? '#fff')), iconColor: 'original' });
    expect(shareBeyondAntiAliasing(tile, glyph)).toBeLessThan(0.02);
  });
});

test('a badge with a border loses both to removeBackground', async () => {
  const icon = art(
    `<circle cx="50" cy="50" r="47" fill="#06c" stroke="#fc0" stroke-width="5"/>${shape(GLYPH, '#fff')}`,
  );
  await expectShape(await render({ icon, removeBackground: true }), GLYPH);
});

test('a badge on a page, in a JPEG, loses the page and has its glyph cut out', async () => {
  const page = sharp(badge(DISC, '#e51400', '#fc0')).extend({
    top: 50,
    left: 80,
    right: 9,
    bottom: 9,
    background: '#fff',
  });
  const icon = await page.flatten({ background: '#fff' }).jpeg({ quality: 75 }).toBuffer();
  await expectShape(await render({ icon }), DISC + GLYPH);
});

test('a cut edge stays sharp and smooth, however large it is drawn', async () => {
  const [tile, exact] = await Promise.all(
    [badge(DISC, '#e51400'), art(shape(DISC + GLYPH))].map((icon) => render({ icon }, { scale: 4 })),
  );
  const soft = ({ data }) => data.filter((alpha, i) => i % 4 === 3 && alpha > 16 && alpha < 240).length;
  expect(soft(tile) / soft(exact)).toBeCloseTo(1, 0.7);
  expect(shareBeyondAntiAliasing(tile, exact)).toBeLessThan(0.001);
});

test('two tones that both reach the outline are parted by a seam', async () => {
  const icon = art(shape(DISC, '#e51400') + shape('M50 0a50 50 0 0 1 0 100z', '#fc0'));
  const tile = await render({ icon });
  expect([tile.warnings, ...[160, 168, 176].map((x) => tile.at(x, 168)[3])]).toEqual([[], 255, 0, 255]);
});

test('a letter in a small part of an ornate logo is cut out', async () => {
  const teeth = [0, 1, 2, 3, 4].map((i) => `M${i * 22} 0h12v100h-12z`).join('');
  const icon = art(
    shape(teeth, '#46c') + shape('M0 30h60v50H0z', '#46c') + shape('M15 40h30v8H34v24h-8V48H15z', '#fff'),
  );
  expect((await render({ icon })).at(145, 180)[3]).toBe(0);
});

test('a line drawing on a gradient keeps its lines, and its fields stay open', async () => {
  const frames = 'M20 20h26v60H20zM21.5 21.5h23v57h-23zM54 20h26v60H54zM55.5 21.5h23v57h-23z';
  await expectShape(await render({ icon: art(GRADIENTS + shape(SQUARE, 'url(#l)') + shape(frames, '#fff')) }), frames);
});

test('a drawing in a keyline stays solid, with its lines cut out', async () => {
  const line = 'stroke="#000" stroke-width="1.5"';
  const icon = art(`<circle cx="50" cy="50" r="49" fill="#6cf" ${line}/><path d="M1 50h98M50 50v49" ${line}/>`);
  const tile = await render({ icon });
  expect([tile.at(168, 140)[3], tile.at(140, 168)[3] < 64]).toEqual([255, true]);
});

test.each([
  ['parts in several colours', shape('M0 0h45v45H0z', '#f50') + shape('M55 55h45v45H55z', '#0a5')],
  ['a letter in two colours', shape('M0 0h20v100H0z', '#f50') + shape('M20 0h60v20H20zM20 40h50v20H20z', '#05a')],
  ['a gradient', GRADIENTS + shape(DISC + GLYPH, 'url(#l)')],
  ['two opacities', shape(DISC, '#000', 'opacity=".3"') + shape(GLYPH)],
])('art of %s, whose shape is the picture, is left as it is and nothing is said', async (_, body) => {
  const [tile, kept] = [await noted({ icon: art(body) }), await render({ icon: art(body), iconColor: 'original' })];
  expect([alphaGap(tile, kept), tile.notes, tile.warnings]).toEqual([0, [], []]);
});

test('every one-colour file keeps the mark, while the others keep its colours', async () => {
  const tiles = [{ name: 'a', icon: badge(DISC, '#e51400'), iconColor: 'original' }];
  await exportTiles({ out: scratch.path(), preset: ['phone', 'pwa', 'android', 'desktop'], tiles });
  for (const file of [
    'lock-screen.png',
    'monochrome-192.png',
    'res/mipmap-mdpi/ic_launcher_monochrome.png',
    'res/drawable-xhdpi/ic_notification.png',
    'trayTemplate@2x.png',
  ]) {
    const { width, at } = decode(scratch.read(`a/${file}`));
    const column = Array.from({ length: width }, (_, y) => (at(width / 2, y)[3] > 127 ? '#' : ' ')).join('');
    expect([file, column.trim().replace(/(.)\1+/g, '$1')]).toEqual([file, '# # #']);
  }
  expect(decode(scratch.read('a/icon-192.png')).at(96, 45)).toEqual([229, 20, 0, 255]);
  await expectShape(await render({ icon: scratch.read('a/icon-silhouette.svg'), silhouette: 'shape' }), DISC + GLYPH);
});

test('a small raster still gets its warning when it is cut out', async () => {
  const icon = await sharp(badge(DISC, '#e51400')).resize(48).png().toBuffer();
  expect((await render({ icon })).warnings).toEqual([expect.stringContaining('scaled up')]);
});

describe('a photo', () => {
  const jpeg = () => photo(400).jpeg().toBuffer();

  test.each(['auto', 'shape', 'cutout'])('is refused as an icon with %s', async (silhouette) => {
    await expect(renderTile({ icon: await jpeg(), silhouette })).rejects.toThrow(/photo.*solid block.*--image/);
  });

  test('is refused inside an SVG, and so are bare fields of colour', async () => {
    const icon = art(
      `<image width="100" height="100" href="data:image/jpeg;base64,${(await jpeg()).toString('base64')}"/>`,
    );
    await expect(renderTile({ icon })).rejects.toThrow(/photo/);
    await expect(renderTile({ icon: await quarters(300, 300).png().toBuffer() })).rejects.toThrow(/no mark/);
  });

  test('that has been cut to a shape gives that shape, with a warning', async () => {
    const icon = await sharp(await jpeg())
      .resize(600)
      .composite([{ input: art(shape(DISC)), blend: 'dest-in' }])
      .png()
      .toBuffer();
    expect((await render({ icon })).warnings).toEqual([expect.stringMatching(/photo.*loses detail/)]);
  });
});

test('advice is never a setting that was given', async () => {
  const nested = art(shape(SQUARE, '#fff') + shape('M15 15h70v70H15z', '#e51400') + shape(GLYPH, '#fc0'));
  await expectShape(await render({ icon: nested, removeBackground: true }), GLYPH);
  const said = [];
  const tiles = [
    { name: 'a', icon: nested, removeBackground: true, silhouette: 'shape' },
    { name: 'b', icon: await photo(400).jpeg().toBuffer(), iconColor: 'original' },
    { name: 'c', icon: await quarters(300, 300).png().toBuffer(), iconColor: 'original', removeBackground: true },
  ];
  const { failures } = await exportTiles(
    { out: scratch.path(), tiles },
    { onWarning: (text) => said.push(text) },
  ).catch((error) => error);
  const advice = [...failures.map(({ error }) => error.message), ...said].map((text) => text.match(/--[\w-]+/g) ?? []);
  expect(advice).toEqual([['--silhouette', '--icon-color'], [], ['--image']]);
});
