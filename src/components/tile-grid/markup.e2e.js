import {
  BLACK,
  COBALT,
  PHONE,
  acrossUpgrade,
  flat,
  is,
  pixels,
  ready,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled } from '../../../test/harness/controls/tile.js';
import { BARE, WRAPPINGS, boxes, gridOf } from '../../../test/harness/controls/wrapped-tiles.js';

const session = useBrowser();

describe('wrapped tiles', () => {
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
