import {
  BLACK,
  BLUE,
  BUILDS,
  COBALT,
  GREEN,
  RED,
  STILL,
  WHITE,
  acrossUpgrade,
  boundsOf,
  flat,
  frames,
  is,
  pixels,
  ready,
  set,
  useBrowser,
} from '../../../test/harness/index.js';
import { luminance } from '../../themes/contrast';
import { UNITS, artSettled, untilInside } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

const SIZES = { small: [159, 159], medium: [336, 336], wide: [691, 336], large: [691, 691] };
const SQUARE = flat('red');

async function open(attributes, options) {
  const page = await session.open(`<phone-tile paused ${attributes}></phone-tile>`, { ...UNITS, ...options });
  await artSettled(page);
  return page;
}

async function look(page, properties = {}) {
  await set(page, properties);
  await artSettled(page);
  return pixels(await page.$('phone-tile'));
}

const expectNear = (actual, expected, within = 1) =>
  expect(actual.map((value, i) => (Math.abs(value - expected[i]) <= within ? expected[i] : value))).toEqual(expected);

test.each(['flip', 'iconic', 'cycle'])(
  'a %s tile draws its icon and label on the accent at every size',
  async (template) => {
    const page = await open(`template=${template} icon="${SQUARE}" icon-color="#0f0" label=Mail`);
    for (const [size, [width, height]] of Object.entries(SIZES)) {
      const image = await look(page, { size });
      const box = size === 'small' ? 75 : 116;
      expect([image.width, image.height, image.at(2, 2)]).toEqual([width, height, COBALT]);
      expectNear(
        boundsOf(image, is(GREEN)),
        [width - box, height - box, width + box, height + box].map((n) => n / 2),
      );
      const label = boundsOf(image, is(WHITE));
      if (size === 'small') expect(label).toBeNull();
      else expectNear([label[0], height - label[3]], [22, 21], 2);
    }
  },
);

test('the count is in a black circle, top right, at every size, and hidden at 0', async () => {
  const page = await open('count=1000');
  for (const [size, [width]] of Object.entries(SIZES)) {
    const image = await look(page, { size });
    const inset = size === 'small' ? 6 : 14;
    const circle = boundsOf(image, is(BLACK));
    expectNear(circle, [width - inset - 56, inset, width - inset, inset + 56]);
    expect(image.at(circle[0] + 2, circle[1] + 2)).toEqual(COBALT);
    expect(boundsOf(image, is(WHITE))[0]).toBeGreaterThan(circle[0] + 3);
  }
  expect(await page.$eval('>>> [part=count]', (count) => count.textContent)).toBe('99+');
  expect(boundsOf(await look(page, { count: 0 }), (pixel) => !is(COBALT)(pixel))).toBeNull();
});

test('an iconic count stands right of the icon, the pair centred, and never leaves a small tile', async () => {
  const page = await open(`template=iconic size=small icon="${SQUARE}" icon-color="#0f0"`);
  for (const count of [1, 12, 99, 1000]) {
    const image = await look(page, { count });
    const [icon, digits] = [boundsOf(image, is(GREEN)), boundsOf(image, is(WHITE))];
    expect(digits[0]).toBeGreaterThan(icon[2]);
    expect(Math.min(icon[0], 159 - digits[2])).toBeGreaterThanOrEqual(8);
    expectNear([icon[0], digits[1] + digits[3]], [159 - digits[2], 159], count === 1 ? 18 : 7);
  }
});

test('wide lines move the mark to the corner, clear of a long label', async () => {
  const page = await open(
    `template=iconic size=wide count=1000 icon="${SQUARE}" icon-color="#0f0" label="${'W'.repeat(200)}"
     wide-content-1=HH wide-content-2=HH wide-content-3=HH`,
  );
  const image = await look(page);
  const icon = boundsOf(image, is(GREEN));
  expect(icon[3]).toBe(336 - 19);
  expect(boundsOf(image, is(WHITE), [0, 240, icon[2], 336])[2]).toBeLessThan(icon[0] - 10);
  const [first, second, third] = [
    [0, 81],
    [81, 126],
    [126, 171],
  ].map(([top, bottom]) => boundsOf(image, is(WHITE), [0, top, 691, bottom])[2]);
  expect([first > second, third]).toEqual([true, second]);
  expect(boundsOf(await look(page, { size: 'medium', label: '' }), is(WHITE))[1]).toBeGreaterThan(110);
});

test.each([
  ['200 characters', 'long label '.repeat(19)],
  ['one long word', 'Donaudampfschifffahrts'.repeat(6)],
  ['Arabic', 'البريد الإلكتروني '.repeat(12)],
  ['Japanese', '今日は晴れのち曇り'.repeat(12)],
  // With no emoji font Chromium draws the joined sequences blank, so a line of plain ones comes first.
  ['emoji', `${'😀'.repeat(7)} ${'👩‍👩‍👧🌦️'.repeat(40)}`],
])('%s stays within the margins as a label and as back content', async (_, text) => {
  const page = await open('', { media: STILL });
  await set(page, { label: text, backContent: text });
  await page.$eval('phone-tile', (tile) => tile.next());
  const image = await look(page);
  const ink = (pixel) => !is(COBALT)(pixel);
  const [left, top, right, bottom] = boundsOf(image, ink);
  expect([left >= 19, top >= 12, right <= 317, bottom <= 326, right - left > 200]).toEqual(Array(5).fill(true));
  expect(boundsOf(image, ink, [0, 233, 336, 281])).toBeNull();
  expect(boundsOf(image, ink, [0, 281, 336, 336])).not.toBeNull();
});

test('a very wide or tall icon keeps its shape, and can keep its colours', async () => {
  const page = await open('');
  expectNear(boundsOf(await look(page, { icon: flat('red', 100, 10) }), is(WHITE)), [110, 162, 226, 174]);
  const original = await look(page, { icon: flat('red', 10, 100), iconColor: 'original' });
  expectNear(boundsOf(original, is(RED)), [162, 110, 174, 226]);
  expect((await look(page, { iconColor: 'lime' })).at(168, 168)).toEqual([0xa4, 0xc4, 0, 255]);
});

test('text and icon are readable on any plate, and a transparent tile has none', async () => {
  const page = await open(`icon="${SQUARE}"`, { theme: 'light', accent: 'yellow' });
  const colors = async (properties) => {
    const image = await look(page, properties);
    return [image.at(5, 5), image.at(168, 168)];
  };
  expect(await colors()).toEqual([[0xe3, 0xc8, 0, 255], BLACK]);
  expect(await colors({ plateColor: 'crimson' })).toEqual([[0xa2, 0, 0x25, 255], WHITE]);
  expect(await colors({ plateColor: 'rgb(0 255 0)' })).toEqual([GREEN, BLACK]);
  expect(await colors({ transparent: true })).toEqual([WHITE, [33, 33, 33, 255]]);
});

test('each size has its picture, cropped to cover, and falls back to `image`', async () => {
  const page = await open(`image="${flat('red', 100, 10)}"`);
  const corner = async (properties) => (await look(page, properties)).at(1, 1);
  for (const size of Object.keys(SIZES)) expect(await corner({ size })).toEqual(RED);
  await set(page, { smallImage: flat('#0f0'), wideImage: flat('blue') });
  const expected = { small: GREEN, medium: RED, wide: BLUE, large: RED };
  for (const [size, color] of Object.entries(expected)) expect(await corner({ size })).toEqual(color);
});

test('white text has 4.5:1 over a white photo, whatever the accent', async () => {
  const page = await open(`image="${flat('white')}" back-image="${flat('white')}" label=HHH back-content=HHH`, {
    accent: 'yellow',
    media: STILL,
  });
  const contrast = ([r, g, b]) => 1.05 / (luminance(`rgb(${r} ${g} ${b})`) + 0.05);
  const front = await look(page);
  expect(front.at(168, 168)).toEqual(WHITE);
  expect(contrast(front.at(300, 305))).toBeGreaterThanOrEqual(4.5);
  expect(boundsOf(front, is(WHITE), [0, 275, 336, 336])).not.toBeNull();
  await page.$eval('phone-tile', (tile) => tile.next());
  expect(contrast((await look(page)).at(300, 40))).toBeGreaterThanOrEqual(4.5);
});

test('missing art leaves the plate and label, and is reported once', async () => {
  const page = await open('label=Mail', { accent: 'yellow' });
  const plain = await look(page);
  await page.evaluate(() => {
    window.missing = [];
    document.addEventListener('phoneImageError', ({ detail }) => window.missing.push(detail.src));
  });
  const broken = await look(page, { image: '/no.png', icon: '/no.svg' });
  expect(broken.data.equals(plain.data)).toBe(true);
  await look(page, { count: 1 });
  expect((await page.evaluate(() => window.missing)).sort()).toEqual(['/no.png', '/no.svg']);
  await set(page, { image: flat('red') });
  await untilInside(page, '[art=picture]');
  expect((await look(page)).at(5, 5)).toEqual(RED);
});

test('the old icon and picture stay until the new ones have loaded', async () => {
  const page = await open(`image="${flat('red')}" icon="${SQUARE}"`);
  const held = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().includes('/art/') ? held.push(request) : request.continue()));
  const asked = Promise.all(
    ['sea', 'mail'].map((name) => page.waitForRequest((request) => request.url().includes(name))),
  );
  await set(page, { image: '/art/photos/sea.svg', icon: '/art/icons/mail.svg' });
  await asked;
  await frames(page);
  const waiting = await pixels(page);
  expect([waiting.at(5, 5), waiting.at(112, 112)]).toEqual([RED, WHITE]);
  page.removeAllListeners('request').on('request', (request) => request.continue());
  await Promise.all(held.map((request) => request.continue()));
  const arrived = await look(page);
  expect([is(RED)(arrived.at(5, 5)), is(WHITE)(arrived.at(112, 112))]).toEqual([false, false]);
});

test('right to left mirrors the layout', async () => {
  const image = await look(await open('label=بريد count=3', { dir: 'rtl' }));
  expectNear(boundsOf(image, is(BLACK)), [14, 14, 70, 70]);
  expectNear([boundsOf(image, is(WHITE), [0, 270, 336, 336])[2]], [316], 3);
});

test('under forced colours it has an edge and a visible icon', async () => {
  const image = await look(
    await open(`icon="${SQUARE}" icon-color=white`, { theme: 'light', media: { 'forced-colors': 'active' } }),
  );
  expect([image.at(0, 100), image.at(20, 100), image.at(168, 168)]).toEqual([BLACK, WHITE, BLACK]);
});

test('it needs no theme.css, keeps its shape in a flex row, and `hidden` hides it', async () => {
  const page = await session.open(
    '<div style="display:flex;height:500px"><phone-tile></phone-tile><phone-tile hidden></phone-tile></div>',
    { theme: null },
  );
  expect(boundsOf(await pixels(page), is(COBALT))).toEqual([8, 8, 176, 176]);
});

test('theme.css holds its place until it upgrades', async () => {
  const tiles = Object.keys(SIZES).map(
    (size) => `<phone-tile size=${size}><p slot=front>${'word '.repeat(99)}</p></phone-tile>`,
  );
  const { before, defined, after } = await acrossUpgrade(
    session,
    `text ${tiles.join(' ')} <phone-icon>★</phone-icon> <b>text</b><div style="display:flex">${tiles.join('')}</div>`,
    () =>
      [...document.querySelectorAll('phone-tile, phone-icon, b')].map((node) =>
        JSON.stringify(node.getBoundingClientRect()),
      ),
  );
  expect([defined, after]).toEqual([before, before]);
});

test.each(BUILDS)('in the %s build, properties can be set before it upgrades, and unset', async (_, script) => {
  const properties = {
    template: 'iconic',
    size: 'wide',
    label: 'a',
    count: 1,
    icon: SQUARE,
    iconColor: 'red',
    image: SQUARE,
    smallImage: SQUARE,
    wideImage: SQUARE,
    backLabel: 'b',
    backContent: 'c',
    wideBackContent: 'd',
    backImage: SQUARE,
    wideBackImage: SQUARE,
    wideContent1: 'e',
    wideContent2: 'f',
    wideContent3: 'g',
    images: [SQUARE],
    plateColor: 'red',
    transparent: true,
    href: '#a',
    target: '_top',
    paused: true,
    interval: 1000,
    effect: 'fade',
  };
  const early = `<script>Object.assign(document.querySelector('phone-tile'), ${JSON.stringify(properties)})</script>`;
  const page = await session.open(`<phone-tile></phone-tile>${early}`, { ...UNITS, script });
  await ready(page);
  for (const nothing of ['null', 'undefined']) {
    expect((await look(page)).width).toBe(691);
    await page.$eval(
      'phone-tile',
      (tile, names, nothing) => names.forEach((name) => (tile[name] = nothing === 'null' ? null : undefined)),
      Object.keys(properties),
      nothing,
    );
    const image = await look(page);
    expect([image.width, boundsOf(image, (pixel) => !is(COBALT)(pixel))]).toEqual([336, null]);
    expect(await page.$eval('>>> a', (link) => [link.getAttribute('href'), link.getAttribute('target')])).toEqual([
      null,
      null,
    ]);
    await set(page, properties);
  }
  expect([page.warnings, page.consoleErrors]).toEqual([[], []]);
});

test('a bad attribute gives one warning that names it, then the default', async () => {
  const bad = {
    template: 'x',
    size: 'huge',
    effect: 'spin',
    count: 'many',
    interval: '-1',
    'plate-color': 'blurple',
    'icon-color': 'url(x)',
  };
  const page = await open(
    Object.entries(bad)
      .map(([name, value]) => `${name}="${value}"`)
      .join(' '),
  );
  const image = await look(page, { label: '' });
  await look(page, { icon: SQUARE });
  expect([image.width, boundsOf(image, (pixel) => !is(COBALT)(pixel))]).toEqual([336, null]);
  expect(page.warnings.map((warning) => warning.split(' ')[1]).sort()).toEqual(
    Object.entries(bad)
      .map(([name, value]) => `${name}="${value}"`)
      .sort(),
  );
});
