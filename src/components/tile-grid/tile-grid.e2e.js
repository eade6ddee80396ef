import fc from 'fast-check';
import { BUILDS, acrossUpgrade, frames, ready, set, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

const BARE = { head: '<style>body{margin:0}</style>' };
const tiles = (sizes) =>
  sizes
    .split(' ')
    .map((size, i) => `<phone-tile id=t${i} href=#${i} label=${i} size=${size}></phone-tile>`)
    .join('');
const grid = (sizes, attributes = '') => `<phone-tile-grid ${attributes}>${tiles(sizes)}</phone-tile-grid>`;

/**
 * Each shown tile's left, top, width and height in tile units, given how many columns there should be. Edges are on whole
 * pixels, so a length within a pixel and a half of the expected one counts as that.
 */
const boxesIn = (columns, expected) => {
  const outer = document.querySelector('phone-tile-grid').getBoundingClientRect();
  const unit = outer.width / (177.5 * columns - 19);
  return [...document.querySelectorAll('phone-tile:not([hidden])')].map((tile, i) => {
    const { left, top, width, height } = tile.getBoundingClientRect();
    const exact = expected[i]?.split(',') ?? [];
    return [left - outer.left, top - outer.top, width, height]
      .map((length, j) => (Math.abs(length - exact[j] * unit) <= 1.5 ? exact[j] : length / unit))
      .join();
  });
};

async function expectBoxes(page, columns, expected) {
  await frames(page);
  await frames(page);
  expect(await page.evaluate(boxesIn, columns, expected)).toEqual(expected);
}

test('it packs mixed sizes to its width, and reflows from 320 px to a desktop', async () => {
  const page = await session.open(grid('medium wide small small large'), { ...BARE, width: 320 });
  const start = ['0,0,336,336'];
  await expectBoxes(page, 4, [...start, '0,355,691,336', '355,0,158.5,158.5', '532.5,0,158.5,158.5', '0,710,691,691']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.setViewport({ width: 1280, height: 600 });
  await expectBoxes(page, 14, [
    ...start,
    '355,0,691,336',
    '1065,0,158.5,158.5',
    '1242.5,0,158.5,158.5',
    '1420,0,691,691',
  ]);
  await page.evaluate(() => document.body.style.setProperty('--phone-tile-size', '25em'));
  await expectBoxes(page, 6, [
    ...start,
    '355,0,691,336',
    '0,355,158.5,158.5',
    '177.5,355,158.5,158.5',
    '355,355,691,691',
  ]);
  await set(page, { columns: 5 }, 'phone-tile-grid');
  await expectBoxes(page, 5, [...start, '0,355,691,336', '355,0,158.5,158.5', '532.5,0,158.5,158.5', '0,710,691,691']);
});

test.each(BUILDS)('in the %s build it follows tiles being added, resized, hidden and removed', async (_, script) => {
  const page = await session.open(grid('medium medium', 'columns=4'), { ...BARE, script });
  await page.$eval('#t0', (tile) => tile.before(Object.assign(document.createElement('phone-tile'), { size: 'wide' })));
  await ready(page);
  await expectBoxes(page, 4, ['0,0,691,336', '0,355,336,336', '355,355,336,336']);
  await set(page, { size: 'small' });
  await expectBoxes(page, 4, ['0,0,158.5,158.5', '355,0,336,336', '0,177.5,336,336']);
  await set(page, { hidden: true });
  await page.$eval('#t1', (tile) => tile.setAttribute('style', 'opacity: 0.9'));
  await expectBoxes(page, 4, ['0,0,336,336', '355,0,336,336']);
  await page.$eval('#t0', (tile) => tile.remove());
  await page.$eval('phone-tile-grid', (grid) =>
    Object.assign(document.body.appendChild(grid), { columns: null, wallpaper: null, paused: undefined }),
  );
  await expectBoxes(page, 8, ['0,0,336,336']);
  expect([page.warnings, page.consoleErrors]).toEqual([[], []]);
});

test('a bad `columns` gives one warning, and a grid that was hidden lays out when shown', async () => {
  const page = await session.open(grid('medium', 'columns=2.5 hidden'), BARE);
  expect(await page.$eval('phone-tile', (tile) => tile.offsetWidth)).toBe(0);
  await set(page, { hidden: false }, 'phone-tile-grid');
  await expectBoxes(page, 8, ['0,0,336,336']);
  expect(page.warnings).toEqual(['<phone-tile-grid>: columns="2.5" is ignored. Use a whole number from 1 to 32.']);
});

test('theme.css gives any grid its final height before it upgrades', async () => {
  const samples = fc.sample(
    fc.record({
      sizes: fc.array(fc.constantFrom('small', 'small', 'small', 'medium', 'wide', 'large', '"small" hidden'), {
        minLength: 1,
        maxLength: 14,
        size: 'max',
      }),
      columns: fc.option(fc.integer({ min: 1, max: 9 }), { freq: 2 }),
      width: fc.integer({ min: 280, max: 1300 }),
    }),
    { seed: 1, numRuns: 60 },
  );
  const grids = samples.map(({ sizes, columns, width }) =>
    grid(sizes.join(' ').replaceAll('" h', '"\nh'), `style="width:${width}px" ${columns ? `columns=${columns}` : ''}`),
  );
  const { before, defined, after } = await acrossUpgrade(
    session,
    `${grids.join('')}<phone-tile-grid></phone-tile-grid>${grid('medium '.repeat(3).trim(), 'style="width:523px"')}<div style="display:flex">${grid('wide medium')}</div>`,
    () => [...document.querySelectorAll('phone-tile-grid')].map((grid) => grid.getBoundingClientRect().height),
    { width: 1400 },
  );
  const moved = (heights) =>
    heights.flatMap((height, i) => (Math.abs(height - after[i]) > 0.75 ? [[samples[i], height, after[i]]] : []));
  expect([moved(before), moved(defined)]).toEqual([[], []]);
});

describe('arrow keys', () => {
  async function walk(page, keys) {
    const stops = [];
    for (const key of keys.split(' ')) {
      await page.keyboard.press(`Arrow${key}`);
      stops.push(await page.evaluate(() => document.activeElement.id));
    }
    return stops.join(' ');
  }

  test('move to the neighbour on that side, and stop at the edges', async () => {
    const page = await session.open(grid('medium small small small small wide medium', 'columns=4'), { width: 360 });
    await page.keyboard.press('Tab');
    expect(await walk(page, 'Left Right Right Right Down Left Down Down Down Up Up')).toBe(
      't0 t1 t2 t2 t4 t3 t5 t6 t6 t5 t0',
    );
  });

  test('follow right-to-left, skip tiles that take no focus, and leave slotted fields alone', async () => {
    const page = await session.open(grid('medium medium medium'), { dir: 'rtl' });
    await set(page, { href: null }, '#t1');
    await page.keyboard.press('Tab');
    expect(await walk(page, 'Left Right')).toBe('t2 t0');
    await page.$eval('#t1', (tile) =>
      tile.appendChild(Object.assign(document.createElement('input'), { slot: 'front', id: 'field' })).focus(),
    );
    expect(await walk(page, 'Left')).toBe('field');
  });
});
