import { PNG } from 'pngjs';
import {
  BLACK,
  GREEN,
  STILL,
  WHITE,
  boundsOf,
  flat,
  frames,
  freeze,
  is,
  pixels,
  record,
  set,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled, seek, startTurn } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

const MARKER = 128;

/** A photo whose red tells how far across a pixel is and whose green tells how far down. */
function ramp() {
  const image = new PNG({ width: 256, height: 256 });
  for (let i = 0; i < 256 * 256; i++) image.data.set([i % 256, i >> 8, MARKER, 255], i * 4);
  return session.site.add('/ramp.png', PNG.sync.write(image), 'image/png');
}

const MIX = ['medium', 'small', 'small', 'small', 'wide', 'medium', 'large', 'medium', 'wide', 'medium', 'large']
  .map((size) => `<phone-tile size=${size}><i slot=back></i></phone-tile>`)
  .join('');

async function open(around = (grid) => grid, options = {}, tiles = MIX) {
  const page = await session.open(around(`<phone-tile-grid paused wallpaper=${ramp()}>${tiles}</phone-tile-grid>`), {
    width: 400,
    height: 500,
    head: '<style>body{margin:20px;--phone-wallpaper-shade:0%}</style>',
    ...options,
  });
  await artSettled(page);
  return page;
}

function fitLine(points) {
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [x, y] = [mean(([x]) => x), mean(([, y]) => y)];
  const slope = mean(([a, b]) => (a - x) * (b - y)) / mean(([a]) => (a - x) ** 2);
  const at = (a) => y + slope * (a - x);
  return { slope, at, worst: Math.max(...points.map(([a, b]) => Math.abs(b - at(a)))) };
}

/**
 * Checks from a screenshot that the tiles' pixels all lie on one undistorted copy of the photo, and that every pixel
 * outside them is the background.
 * @returns Which row of the page the middle of the photo is on.
 */
async function expectAligned(page, { top = 0, bottom = 500, background = BLACK } = {}) {
  await frames(page);
  const boxes = await page.$$eval('phone-tile', (tiles) => tiles.map((tile) => tile.getBoundingClientRect().toJSON()));
  const image = await pixels(page);
  const within = (x, y, margin) =>
    boxes.some(
      (box) => x > box.left + margin && x < box.right - margin && y > box.top + margin && y < box.bottom - margin,
    );
  const [across, down, stray] = [[], [], []];
  for (let y = top; y < bottom; y += 3) {
    for (let x = 0; x < image.width; x += 3) {
      const [r, g, b] = image.at(x, y);
      if (within(x + 0.5, y + 0.5, 1.5)) {
        if (Math.abs(b - MARKER) > 1) stray.push(['tile', x, y]);
        across.push([x, r]);
        down.push([y, g]);
      } else if (!within(x + 0.5, y + 0.5, -1.5) && `${image.at(x, y)}` !== `${background}`) stray.push(['gap', x, y]);
    }
  }
  const [horizontal, vertical] = [fitLine(across), fitLine(down)];
  expect(stray.slice(0, 5)).toEqual([]);
  expect(Math.max(horizontal.worst, vertical.worst)).toBeLessThan(1.5);
  expect(horizontal.slope).toBeGreaterThan(0.1);
  expect(vertical.slope).toBeCloseTo(horizontal.slope, 2);
  return (128 - vertical.at(0)) / vertical.slope;
}

test.each([
  ['dark', BLACK],
  ['light', WHITE],
])('in the %s theme the photo lines up as the page scrolls, and drifts far slower', async (theme, background) => {
  const page = await open(undefined, { theme });
  const rows = [];
  for (const y of [100, 500, 900]) {
    await page.evaluate((y) => scrollTo(0, y), y);
    rows.push(await expectAligned(page, { background }));
  }
  for (const drift of [rows[0] - rows[1], rows[1] - rows[2]]) expect([drift > 5, drift < 100]).toEqual([true, true]);
});

test('it lines up mid-scroll, before any script has heard of the scrolling', async () => {
  const page = await open();
  await page.evaluate(() => addEventListener('scroll', (event) => event.stopPropagation(), true));
  await page.mouse.wheel({ deltaY: 700 });
  await page.waitForFunction(() => scrollY === 700);
  await expectAligned(page);
});

test('it lines up and drifts in a transformed scrolling container', async () => {
  const page = await open(
    (grid) => `<div style="height:300px;margin-top:100px;overflow:auto;translate:0 0">${grid}</div>`,
  );
  const rows = [];
  for (const y of [200, 800, 9999]) {
    await page.$eval('div', (box, y) => box.scrollTo(0, y), y);
    rows.push(await expectAligned(page, { top: 102, bottom: 398 }));
  }
  expect([rows[0] - rows[1] > 5, rows[0] - rows[1] < 100]).toEqual([true, true]);
});

test('it still fills the tiles inside an ancestor that clips without scrolling', async () => {
  const page = await open((grid) => `<div style="overflow-x:hidden">${grid}</div>`);
  for (const y of [600, 9999]) {
    await page.evaluate((y) => scrollTo(0, y), y);
    await expectAligned(page);
  }
});

test('it shows only through a turning card, and lines up after a flip, a tilt and a reflow', async () => {
  const page = await open();
  const resting = await expectAligned(page);
  await freeze(page);
  await startTurn(page);
  for (const share of [0.25, 0.35, 0.42, 0.47, 0.58, 0.7]) {
    await seek(page, share);
    const card = await page.$eval('>>> [part=plate]', (card) => card.getBoundingClientRect().toJSON());
    const [, top, , bottom] = boundsOf(await pixels(page), (pixel) => !is(BLACK)(pixel), [0, 0, 200, 200]);
    expect([share, Math.abs(top - card.top) < 2, Math.abs(bottom - card.bottom) < 2]).toEqual([share, true, true]);
  }
  await seek(page, 1);
  expect(await expectAligned(page)).toBeCloseTo(resting, 0);
  await page.mouse.move(107, 107);
  await page.mouse.down();
  expect((await pixels(page)).at(21, 107)).toEqual(BLACK);
  await page.mouse.up();
  await seek(page, 1);
  expect(await expectAligned(page)).toBeCloseTo(resting, 0);
  await page.$eval('phone-tile', (tile) => tile.remove());
  await page.setViewport({ width: 700, height: 500 });
  await frames(page);
  await expectAligned(page);
});

test('a tile with its own plate or picture is no window, even while it turns', async () => {
  const page = await open(
    undefined,
    {},
    `<phone-tile plate-color=#0f0 back-content=" "></phone-tile><phone-tile image="${flat('#0f0', 10, 10)}"></phone-tile>`,
  );
  const wallpaper = ([, , b]) => b > 8;
  expect([(await pixels(page)).at(100, 100), (await pixels(page)).at(300, 100)]).toEqual([GREEN, GREEN]);
  await freeze(page);
  await startTurn(page);
  await seek(page, 0.4);
  expect(boundsOf(await pixels(page), wallpaper)).toBeNull();
});

test('windows have white art on a shaded photo, and plates return when it is missing or unset', async () => {
  const page = await open(
    undefined,
    { theme: 'light', accent: 'yellow', head: '' },
    `<phone-tile icon="${flat('red')}"></phone-tile>`,
  );
  const errors = await record(page, 'phoneImageError');
  const colors = async (wallpaper) => {
    await set(page, { wallpaper }, 'phone-tile-grid');
    await artSettled(page);
    const image = await pixels(page);
    return [image.at(20, 20), image.at(100, 100)];
  };
  const plain = [[0xe3, 0xc8, 0, 255], BLACK];
  expect(await colors('/no.jpg')).toEqual(plain);
  expect(await colors(flat('#0f0'))).toEqual([[0, 204, 0, 255], WHITE]);
  expect(await colors(null)).toEqual(plain);
  expect(await errors()).toEqual([{ src: '/no.jpg' }]);
});

test('without theme.css the gaps and the space around a pressed tile match the page', async () => {
  const page = await open(undefined, { theme: null });
  await expectAligned(page, { background: WHITE });
  await page.mouse.move(107, 107);
  await page.mouse.down();
  expect((await pixels(page)).at(21, 107)).toEqual(WHITE);
});

test('under reduced motion it scrolls with the tiles', async () => {
  const page = await open(undefined, { media: STILL });
  const before = await expectAligned(page);
  await page.evaluate(() => scrollTo(0, 400));
  expect(Math.abs(before - (await expectAligned(page)) - 400)).toBeLessThan(5);
});

test('forced colours leave it out', async () => {
  const page = await open(undefined, { media: { 'forced-colors': 'active' } });
  expect(boundsOf(await pixels(page), ([r, g, b]) => r !== g || g !== b)).toBeNull();
});
