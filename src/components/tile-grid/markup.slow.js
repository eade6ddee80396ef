import { launchChrome } from '../../../scripts/chrome.js';
import {
  COBALT,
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
import { BARE, WRAPPINGS, boxes, gridOf } from '../../../test/harness/controls/wrapped-tiles.js';

const session = useBrowser();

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
