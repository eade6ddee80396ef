import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import sharp from 'sharp';
import { exportTiles } from '../index';
import { decode, inkBox } from '../../../test/harness/export/pictures.js';
import { MARK, PLAIN, quarters, raster, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';
import { ASSETS } from './presets';

const scratch = useScratch();
const SQUARE = svg('<path d="M0 0h50v50H0z"/>');
const [COBALT, WHITE, RED] = [
  [0, 80, 239, 255],
  [255, 255, 255, 255],
  [221, 0, 0, 255],
];
const [RGB, RGBA] = [2, 6];

const bytes = (file) => scratch.read(`a/${file}`);
const picture = (file) => decode(bytes(file));
const json = (file) => JSON.parse(bytes(file));
const colorType = (file) => bytes(file)[25];
const middle = ({ width, at }) => at(width / 2, width / 2);

async function exported(preset, tile) {
  const options = { onWarning() {} };
  const files = await exportTiles({ out: scratch.path(), preset, tiles: [{ name: 'a', ...tile }] }, options);
  expect(files.map(({ path }) => path).sort()).toEqual(scratch.list('a').map((file) => scratch.path('a', file)));
  return scratch.list('a');
}

/** How far the pixels that differ from the corner reach from the centre, as a share of the side. */
function reach({ width, data }) {
  const { hypot, floor, max } = Math;
  let most = 0;
  for (let i = 0; i < width * width; i++) {
    if (data.readUInt32BE(i * 4) === data.readUInt32BE(0)) continue;
    most = max(most, hypot((i % width) + 0.5 - width / 2, floor(i / width) + 0.5 - width / 2));
  }
  return most / width;
}

test('no two files of the presets share a name, whatever its case', () => {
  const names = Object.values(ASSETS).flatMap((assets) => assets.map(({ file }) => file.toLowerCase()));
  expect(new Set(names).size).toBe(names.length);
});

test('pwa has a white icon on cobalt, and monochrome icons that are the icon alone', async () => {
  const sized = ['icon', 'maskable', 'monochrome'].flatMap((name) => [`${name}-192.png`, `${name}-512.png`]);
  expect(await exported('pwa', { icon: SQUARE })).toEqual(
    [...sized, 'apple-touch-icon.png', 'favicon.ico', 'favicon.svg', 'head.html', 'manifest.icons.json'].sort(),
  );
  for (const file of ['icon-192.png', 'maskable-512.png', 'apple-touch-icon.png']) {
    expect([picture(file).at(0, 0), middle(picture(file))]).toEqual([COBALT, WHITE]);
  }
  expect([picture('monochrome-192.png').at(0, 0)[3], middle(picture('monochrome-192.png'))]).toEqual([0, WHITE]);
  expect([picture('apple-touch-icon.png').width, colorType('apple-touch-icon.png')]).toEqual([180, RGB]);
});

test('a raster has no favicon.svg, and head.html names none', async () => {
  expect(await exported('pwa', { icon: await raster().png().toBuffer() })).not.toContain('favicon.svg');
  expect(
    bytes('head.html')
      .toString()
      .match(/(?<=href=")[^"]+/g),
  ).toEqual(['/favicon.ico', '/apple-touch-icon.png']);
});

test.each([
  ['a square', { icon: SQUARE }],
  ['a lopsided mark with no padding', { icon: PLAIN, padding: 0 }],
  ['a raster that is not trimmed', { icon: await sharp(SQUARE).resize(900).png().toBuffer(), trim: false, padding: 0 }],
])('the ink of %s reaches the safe circles and stays in them', async (_, tile) => {
  await exported(['pwa', 'android'], tile);
  const circles = {
    'maskable-192.png': 0.4,
    'maskable-512.png': 0.4,
    'monochrome-512.png': 0.4,
    'res/mipmap-mdpi/ic_launcher_foreground.png': 33 / 108,
    'res/mipmap-xxxhdpi/ic_launcher_monochrome.png': 33 / 108,
  };
  for (const [file, radius] of Object.entries(circles)) {
    expect(reach(picture(file))).toBeLessThanOrEqual(radius);
    expect(reach(picture(file))).toBeGreaterThan(0.9 * radius);
  }
});

test('transparent takes the plate away only where the platform allows it', async () => {
  await exported(['pwa', 'android', 'ios'], { icon: PLAIN, transparent: true, plateColor: '#dd000080' });
  const corner = (file) => picture(file).at(0, 0);
  expect(['icon-192.png', 'res/mipmap-mdpi/ic_launcher.png'].map((file) => corner(file)[3])).toEqual([0, 0]);
  for (const file of [
    'maskable-192.png',
    'apple-touch-icon.png',
    'res/mipmap-mdpi/ic_launcher_background.png',
    'AppIcon.appiconset/AppIcon.png',
  ]) {
    expect(corner(file)).toEqual(RED);
  }
});

test('android has each layer and icon at five densities', async () => {
  expect(await exported('android', { icon: SQUARE, plateColor: 'yellow' })).toHaveLength(32);
  for (const [density, scale] of Object.entries({ mdpi: 1, hdpi: 1.5, xhdpi: 2, xxhdpi: 3, xxxhdpi: 4 })) {
    const [legacy, round, back, front, mono] = ['', '_round', '_background', '_foreground', '_monochrome'].map((name) =>
      picture(`res/mipmap-${density}/ic_launcher${name}.png`),
    );
    expect([legacy, round, back, front, mono].map(({ width }) => width / scale)).toEqual([48, 48, 108, 108, 108]);
    expect([round.at(0, 0)[3], front.at(0, 0)[3], middle(front), middle(back)]).toEqual([
      0,
      0,
      [0, 0, 0, 255],
      [227, 200, 0, 255],
    ]);
    expect(inkBox(mono)).toEqual(inkBox(front));
    const notification = picture(`res/drawable-${density}/ic_notification.png`);
    expect([notification.width, inkBox(notification).left, middle(notification)]).toEqual([
      24 * scale,
      Math.ceil(scale),
      WHITE,
    ]);
  }
});

test('ios has a default icon with no alpha, a dark one on a clear ground, and a grey one to tint', async () => {
  await exported('ios', { icon: svg(`<g fill="#d00">${MARK}</g>`), iconColor: 'original' });
  const { images } = json('AppIcon.appiconset/Contents.json');
  expect(images.map(({ appearances }) => appearances)).toEqual([
    undefined,
    [{ appearance: 'luminosity', value: 'dark' }],
    [{ appearance: 'luminosity', value: 'tinted' }],
  ]);
  const files = images.map(({ filename }) => `AppIcon.appiconset/${filename}`);
  const pictures = files.map(picture);
  expect(pictures.map(({ width, at }) => [width, at(0, 0)[3], at(800, 400)])).toEqual([
    [1024, 255, RED],
    [1024, 0, RED],
    [1024, 255, WHITE],
  ]);
  expect([colorType(files[0]), pictures[2].at(0, 0)]).toEqual([RGB, [0, 0, 0, 255]]);
});

test('a dark icon is white where iOS puts it on black', async () => {
  await exported('ios', { icon: SQUARE, iconColor: '#112', plateColor: 'white' });
  expect(middle(picture('AppIcon.appiconset/AppIcon-dark.png'))).toEqual(WHITE);
});

test('desktop has the files of Tauri and electron-builder, all RGBA though they are grey', async () => {
  const squares = [30, 44, 71, 89, 107, 142, 150, 284, 310].map((side) => [`Square${side}x${side}Logo`, side]);
  const sides = {
    ...Object.fromEntries(squares),
    ...{ '32x32': 32, '128x128': 128, '128x128@2x': 256, icon: 512, StoreLogo: 50 },
    ...{ 'appx/StoreLogo': 50, 'appx/Square44x44Logo': 44, 'appx/Square150x150Logo': 150, 'appx/Wide310x150Logo': 310 },
    ...{ trayTemplate: 16, 'trayTemplate@2x': 32 },
  };
  const pngs = Object.keys(sides).map((name) => `${name}.png`);
  expect(await exported('desktop', { icon: SQUARE, plateColor: 'black' })).toEqual(
    [...pngs, 'icon.ico', 'icon.icns'].sort(),
  );
  expect(pngs.map((file) => [picture(file).width, colorType(file)])).toEqual(
    Object.values(sides).map((side) => [side, RGBA]),
  );
  expect(middle(picture('trayTemplate.png'))).toEqual([0, 0, 0, 255]);
});

test('a picture with no icon fills the launcher icons, and nothing names a file that is not there', async () => {
  const files = await exported(['pwa', 'android', 'ios'], { image: await quarters(64, 64).png().toBuffer() });
  expect(files.filter((file) => /monochrome|notification|dark|tinted|svg/.test(file))).toEqual([]);
  for (const file of files.filter((name) => /\.(json|xml|html)$/.test(name))) {
    expect(bytes(file).toString()).not.toMatch(/monochrome|dark|tinted|svg/);
  }
  expect(picture('res/mipmap-mdpi/ic_launcher_background.png').at(9, 9)).toEqual(RED);
});

test('a folder inside a tile that links out of out is not written through', async () => {
  for (const folder of ['out/a', 'project']) mkdirSync(scratch.path(folder), { recursive: true });
  symlinkSync(scratch.path('project'), scratch.path('out/a/res'), 'junction');
  await expect(
    exportTiles({ out: scratch.path('out'), preset: 'android', tiles: [{ name: 'a', icon: PLAIN }] }),
  ).rejects.toThrow(/res is a link to a folder outside/);
  expect(existsSync(scratch.path('project/mipmap-mdpi'))).toBe(false);
});
