import { basename } from 'node:path';
import { exportTiles, renderTile } from '../index';
import { parseSvg } from '../svg/parse';
import { descendants, textOf } from '../svg/tree';
import { alphaGap, colorsOf, decode, inkBox } from '../../../test/harness/export/pictures.js';
import { PLAIN, photo, quarters, raster, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();
const SQUARE = svg('<path d="M0 0h50v50H0z"/>');
const picture = (file) => decode(scratch.read(`a/${file}`));

/** Each file's size as its header has it, after a check that the list and the disk agree. */
async function exported(preset, tile, options) {
  const files = await exportTiles({ out: scratch.path(), preset, tiles: [{ name: 'a', ...tile }] }, options);
  expect(files.map(({ path }) => path).sort()).toEqual(scratch.list('a').map((file) => scratch.path('a', file)));
  const sizes = files.map(({ path, width, height }) => {
    if (!path.endsWith('.png')) return [basename(path), 'text'];
    const png = scratch.read(`a/${basename(path)}`);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([width, height]);
    return [basename(path), `${width}x${height}`];
  });
  return Object.fromEntries(sizes);
}

const PHONE = {
  'small.png': '159x159',
  'medium.png': '336x336',
  'wide.png': '691x336',
  'iconic-small.png': '110x110',
  'iconic-medium.png': '202x202',
  'lock-screen.png': '38x38',
};

test('the default preset is phone, with icon.svg for an SVG', async () => {
  expect(await exported(undefined, { icon: SQUARE })).toEqual({ ...PHONE, 'icon.svg': 'text' });
  expect(inkBox(picture('small.png'))).toEqual({ left: 42, top: 42, right: 117, bottom: 117 });
  expect(inkBox(picture('lock-screen.png'))).toEqual({ left: 0, top: 0, right: 38, bottom: 38 });
});

test("phone has backs when the tile does, and its tiles are renderTile's", async () => {
  const tile = {
    icon: await raster().png().toBuffer(),
    label: 'mail',
    count: 2,
    backContent: 'Hello',
    plateColor: 'teal',
    iconColor: 'red',
  };
  expect(await exported('phone', tile)).toEqual({ ...PHONE, 'medium-back.png': '336x336', 'wide-back.png': '691x336' });
  expect(scratch.read('a/medium.png').equals(await renderTile(tile))).toBe(true);
  expect(scratch.read('a/wide-back.png').equals(await renderTile({ ...tile, size: 'wide' }, { face: 'back' }))).toBe(
    true,
  );
  expect([colorsOf(picture('lock-screen.png')), colorsOf(picture('iconic-small.png'))]).toEqual([
    ['ffffff'],
    ['e51400'],
  ]);
});

test('a tile with a picture and no icon has no files that are only an icon', async () => {
  const sizes = await exported(['phone', 'web'], { image: await quarters(800, 800).png().toBuffer() });
  expect(Object.keys(sizes).filter((file) => !file.startsWith('mstile'))).toEqual([
    'small.png',
    'medium.png',
    'wide.png',
    'browserconfig.xml',
  ]);
  expect(picture('mstile-70x70.png').at(5, 5)).toEqual([221, 0, 0, 255]);
});

test('windows has every scale and target size, with halves rounded up', async () => {
  const scaled = {
    SmallTile: '71 89 107 142 284',
    MedTile: '150 188 225 300 600',
    WideTile: '310x150 388x188 465x225 620x300 1240x600',
    LargeTile: '310 388 465 620 1240',
    AppList: '44 55 66 88 176',
    StoreLogo: '50 63 75 100 200',
    SplashScreen: '620x300 775x375 930x450 1240x600 2480x1200',
    BadgeLogo: '24 30 36 48 96',
  };
  const expected = {};
  for (const [asset, sizes] of Object.entries(scaled)) {
    sizes.split(' ').forEach((size, i) => {
      expected[`${asset}.scale-${[100, 125, 150, 200, 400][i]}.png`] = size.includes('x') ? size : `${size}x${size}`;
    });
  }
  for (const side of [16, 20, 24, 30, 32, 36, 40, 48, 60, 64, 72, 80, 96, 256]) {
    for (const form of ['', '_altform-unplated', '_altform-lightunplated']) {
      expected[`AppList.targetsize-${side}${form}.png`] = `${side}x${side}`;
    }
  }
  expect(await exported('windows', { icon: SQUARE })).toEqual(expected);

  expect(inkBox(picture('MedTile.scale-200.png'))).toEqual({ left: 75, top: 75, right: 225, bottom: 225 });
  expect(inkBox(picture('SmallTile.scale-100.png'))).toEqual({ left: 13, top: 13, right: 58, bottom: 58 });
  expect(inkBox(picture('AppList.scale-200.png'))).toEqual({ left: 11, top: 11, right: 77, bottom: 77 });
  expect(inkBox(picture('AppList.targetsize-32.png'))).toEqual({ left: 0, top: 0, right: 32, bottom: 32 });
  expect(colorsOf(picture('AppList.targetsize-32_altform-unplated.png'))).toEqual(['ffffff']);
  expect(colorsOf(picture('AppList.targetsize-32_altform-lightunplated.png'))).toEqual(['000000']);
});

test('a plate goes on tiles, and never on unplated icons', async () => {
  await exported('windows', { icon: PLAIN, plateColor: 'yellow' });
  const tile = picture('MedTile.scale-100.png');
  expect([tile.at(0, 0), tile.at(118, 50)]).toEqual([
    [227, 200, 0, 255],
    [0, 0, 0, 255],
  ]);
  const plated = picture('AppList.targetsize-48.png');
  expect([plated.at(4, 24), plated.at(8, 24)]).toEqual([tile.at(0, 0), [0, 0, 0, 255]]);
  const unplated = picture('AppList.targetsize-48_altform-unplated.png');
  expect([unplated.at(0, 0)[3], colorsOf(unplated)]).toEqual([0, ['ffffff']]);
});

test('every windows file of a photo is small enough to be certified, and is still that photo', async () => {
  const warnings = [];
  const image = await photo(1240).png({ compressionLevel: 1 }).toBuffer();
  await exported('windows', { icon: PLAIN, image }, { onWarning: (text) => warnings.push(text) });
  expect(scratch.list('a').filter((file) => scratch.read(`a/${file}`).length >= 204_800)).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/204,800 bytes.*less detail/)]);
  const [large, source] = [picture('LargeTile.scale-400.png'), decode(image)];
  const errors = Array.from({ length: 1240 }, (_, x) => Math.abs(large.at(x, 99)[0] - source.at(x, 99)[0]));
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(16);
});

test.each([
  [0, { left: 0, top: 0, right: 150, bottom: 150 }, { left: 0, right: 336 }],
  [10, { left: 15, top: 15, right: 135, bottom: 135 }, { left: 34, right: 302 }],
  [49, { left: 74, top: 74, right: 76, bottom: 76 }, { left: 165, right: 171 }],
])('a padding of %d percent is the margin of every file', async (padding, tile, face) => {
  await exported(['phone', 'web'], { icon: SQUARE, padding });
  expect(inkBox(picture('mstile-150x150.png'))).toEqual(tile);
  expect(inkBox(picture('medium.png'))).toMatchObject(face);
  expect(inkBox(picture('lock-screen.png')).left).toBe(Math.min(18, Math.ceil(0.38 * padding)));
});

test('sizes that are drawn together match those drawn alone', async () => {
  await exported('windows', { icon: PLAIN });
  const together = scratch
    .list('a')
    .filter((file) => /targetsize-(16|30|96)/.test(file))
    .map((file) => [file, picture(file)]);
  await exported('windows', { icon: Buffer.from(PLAIN.toString().replace('<path', '<style/><path')) });
  expect(together).toHaveLength(9);
  for (const [file, pixels] of together) expect(alphaGap(pixels, picture(file))).toBeLessThan(3);
});

test('web has five tiles, each the size its name says, and a browserconfig.xml that names them', async () => {
  const sizes = ['70x70', '144x144', '150x150', '310x150', '310x310'];
  expect(await exported('web', { icon: PLAIN, plateColor: 'lime' })).toEqual({
    ...Object.fromEntries(sizes.map((size) => [`mstile-${size}.png`, size])),
    'browserconfig.xml': 'text',
  });
  const xml = scratch
    .read('a/browserconfig.xml')
    .toString()
    .replace(/<\?.*\?>/, '');
  const elements = descendants(parseSvg(`<svg>${xml}</svg>`));
  expect(elements.flatMap(({ attributes }) => attributes.src ?? [])).toEqual(sizes.map((size) => `mstile-${size}.png`));
  expect(textOf(elements.find(({ name }) => name === 'TileColor'))).toBe('#a4c400');
});

test('text that no chosen preset draws gets a warning', async () => {
  const warnings = [];
  await exported('web', { icon: PLAIN, label: 'mail' }, { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining('Only the phone preset draws labels')]);
});
