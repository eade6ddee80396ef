import { launchChrome } from '../../../scripts/chrome.js';
import {
  BLACK,
  COBALT,
  PHONE,
  acrossUpgrade,
  axeFindings,
  flat,
  frames,
  is,
  pageOf,
  pixels,
  ready,
  set,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

const BARE = { width: 400, height: 900, head: '<style>body{margin:0}</style>' };
const SIZES = ['medium', 'small', 'small', 'wide', 'small', 'medium'];

/** Markup around each tile, and around them all. */
const WRAPPINGS = {
  link: ['<a href=#>', '</a>'],
  button: ['<button>', '</button>'],
  'list of links': ['<li><a href=#>', '</a></li>', '<ul>', '</ul>'],
  'list of buttons': ['<li><button>', '</button></li>', '<ol>', '</ol>'],
  form: ['<form><button>', '</button></form>'],
  'component host': ['<app-tile><a href=#>', '</a></app-tile>'],
  island: ['<astro-island style="display:contents"><a href=#>', '</a></astro-island>'],
};

function gridOf([open = '', close = '', start = '', end = ''] = [], attributes = '') {
  const tiles = SIZES.map((size, i) => `${open}<phone-tile id=t${i} label=${i} size=${size}></phone-tile>${close}`);
  return `<phone-tile-grid ${attributes}>${start}${tiles.join('')}${end}</phone-tile-grid>`;
}

const boxes = async (page) => {
  await frames(page);
  return page.$$eval('phone-tile:not([hidden])', (tiles) =>
    tiles.map((tile) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      return [x, y, width, height].map((length) => Math.round(length * 4) / 4).join();
    }),
  );
};

describe('wrapped tiles', () => {
  /** The boxes at first, after a tile changes size, and after one is hidden. */
  async function story(page) {
    const seen = [await boxes(page)];
    await set(page, { size: 'large' }, '#t0');
    seen.push(await boxes(page));
    await set(page, { hidden: true }, '#t1');
    return [...seen, await boxes(page), await page.$eval('phone-tile-grid', (grid) => grid.offsetHeight)];
  }
  const WALLPAPER = `wallpaper="${flat('#0f0')}"`;

  test.each(Object.keys(WRAPPINGS))('in a %s look, pack and take arrow keys as bare ones do', async (name) => {
    const bare = await session.open(gridOf([], WALLPAPER), BARE);
    await artSettled(bare);
    const expected = { image: await pixels(bare), story: await story(bare) };
    const page = await session.open(gridOf(WRAPPINGS[name], WALLPAPER), BARE);
    await artSettled(page);
    const { data } = await pixels(page);
    expect(data.filter((byte, i) => byte !== expected.image.data[i]).length).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.firstChild.id)).toBe('t3');
    expect(await story(page)).toEqual(expected.story);
  });

  test('have their final height before the script loads', async () => {
    const boxed = Object.values(WRAPPINGS).filter((wrapping) => wrapping !== WRAPPINGS.island);
    const { before, after } = await acrossUpgrade(
      session,
      boxed.map((wrapping) => gridOf(wrapping)).join(''),
      () => [...document.querySelectorAll('phone-tile-grid')].map((grid) => grid.getBoundingClientRect().height),
      BARE,
    );
    expect(before).toEqual(after.map((height) => expect.closeTo(height, -0.2)));
  });
});

test('a copy of a grid lays out as the original, and a copy of a wrapped tile elsewhere has its own size', async () => {
  const page = await session.open(gridOf(WRAPPINGS['list of links']), BARE);
  const expected = await boxes(page);
  await page.$eval('phone-tile-grid', (grid) => grid.replaceWith(grid.cloneNode(true)));
  await page.waitForFunction(() =>
    [...document.querySelectorAll('phone-tile')].every((tile) => tile.shadowRoot.firstChild),
  );
  expect(await boxes(page)).toEqual(expected);
  await page.$eval('li', (item) => document.body.replaceChildren(item.cloneNode(true)));
  await ready(page);
  expect(await (await page.$('phone-tile')).boundingBox()).toMatchObject({ width: 168, height: 168 });
});

test.each([1, 2.625])('at %f device pixels to one, every gap is as wide as every other', async (scale) => {
  // An emulated scale snaps to CSS pixels, as no real screen does.
  const browser = await launchChrome({ args: [`--force-device-scale-factor=${scale}`], defaultViewport: null });
  try {
    const page = await browser.newPage();
    const tiles = '<phone-tile size=small></phone-tile>'.repeat(36);
    await page.goto(session.site.addPage(pageOf(`<phone-tile-grid columns=6>${tiles}</phone-tile-grid>`)));
    await ready(page);
    await expectEvenGaps(page, scale);
  } finally {
    await browser.close();
  }
});

async function expectEvenGaps(page, scale) {
  for (const width of [301, 336, 359.5, 377]) {
    await page.$eval(
      'phone-tile-grid',
      (grid, width) => (grid.style.minWidth = grid.style.width = `${width}px`),
      width,
    );
    await frames(page);
    const image = await pixels(page, { clip: { x: 0, y: 0, width: 400, height: 400 } });
    const gapsAlong = (at) =>
      Array.from({ length: image.width }, (_, i) => (is(COBALT)(at(i)) ? '#' : ' '))
        .join('')
        .trim()
        .match(/ +/g)
        .map((gap) => gap.length);
    const gaps = [...gapsAlong((x) => image.at(x, 20 * scale)), ...gapsAlong((y) => image.at(20 * scale, y))];
    expect([width, gaps]).toEqual([width, Array(10).fill(gaps[0])]);
  }
}

test.each(['display:flex;justify-content:center', 'display:grid'])(
  'within an item of %s it fits a narrow page, and asks for a wide tile in a wide one',
  async (layout) => {
    const page = await session.open(
      `<div style="${layout}"><main style="padding:16px;justify-self:center">${gridOf()}</main></div>`,
      {
        ...BARE,
        width: 320,
      },
    );
    const grid = await page.$('phone-tile-grid');
    expect(await grid.boundingBox()).toMatchObject({ x: 16, width: 288 });
    await page.setViewport({ width: 900, height: 900 });
    expect((await grid.boundingBox()).width).toBe(345.5);
  },
);

test.each([
  ['plain', ''],
  ['wallpaper', `wallpaper="${flat('#0f0')}"`],
])('in every frame of a fast scroll, the %s tiles on screen and half a screen on are drawn', async (_, wallpaper) => {
  const page = await session.open(
    `<phone-tile-grid ${wallpaper}>${'<phone-tile label=Mail></phone-tile>'.repeat(60)}</phone-tile-grid>`,
    PHONE,
  );
  await artSettled(page);
  const { blank, skipped } = await page.evaluate(async () => {
    const tiles = [...document.querySelectorAll('phone-tile')];
    const undrawn = () =>
      tiles.filter(
        (tile) => !tile.shadowRoot.querySelector('[part=label]').checkVisibility({ contentVisibilityAuto: true }),
      );
    const isNear = ({ top, bottom }) => bottom > 0 && top < innerHeight * 1.5;
    let blank = 0;
    for (let frame = 0; frame < 20; frame++) {
      await new Promise(requestAnimationFrame);
      scrollBy(0, 200);
      blank += undrawn().filter((tile) => isNear(tile.getBoundingClientRect())).length;
    }
    return { blank, skipped: undrawn().length };
  });
  expect([blank, skipped > 20]).toEqual([0, true]);
});

test('on paper its tiles have plates, as the photo would reach only the first page', async () => {
  const page = await session.open(gridOf([], `wallpaper="${flat('#0f0')}"`), BARE);
  await artSettled(page);
  await page.emulateMediaType('print');
  const image = await pixels(page);
  expect([image.at(20, 20), is(BLACK)(image.at(200, 20))]).toEqual([COBALT, false]);
});
