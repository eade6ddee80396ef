import { readFileSync } from 'node:fs';
import { axeFindings, frames, gives, middleOf, press, ready, useBrowser } from '../../../../test/harness/index.js';
import {
  GRID,
  FOUR_COLUMNS,
  edit,
  grid,
  readFocus,
  readScreen,
  shows,
  tiles,
} from '../../../../test/harness/controls/tile-grid.js';

const session = useBrowser();

const fixture = (name) => readFileSync(`src/utils/storage/fixtures/${name}.v1.json`, 'utf8');
const layoutOf = (...tiles) => ({ version: 1, tiles: tiles.map((each) => (each.name ? each : { name: each })) });
const STORED = 'editable storage-key=start';

/** Opens a page that finds `items` in localStorage, and has `pins` and `changes`. */
async function open(body, items = {}, options = {}) {
  const before = async (page) => {
    await page.evaluateOnNewDocument((items) => {
      if (!sessionStorage.seeded) Object.assign(localStorage, items);
      sessionStorage.seeded = true;
      window.changes = [];
      addEventListener('phoneLayoutChange', ({ detail }) => window.changes.push(detail.layout));
    }, items);
    await options.before?.(page);
  };
  const page = await session.open(body, { ...FOUR_COLUMNS, ...options, before });
  await page.evaluate(
    "import('/dist/flatphone/index.esm.js').then((all) => void (window.pins = all.createPins('start')))",
  );
  return page;
}

const setLayout = (page, layout) => page.evaluate(`void (${GRID}.layout = ${JSON.stringify(layout)})`);
const stored = async (page, key = 'start') => JSON.parse(await page.evaluate((key) => localStorage.getItem(key), key));

describe('a layout', () => {
  test("overrides order and sizes, moves no child, fires nothing, and gives the page's own back", async () => {
    const page = await open(
      `<phone-tile-grid>${tiles('a b:wide')}<ul><li style="display:flex"><a href=#c><phone-tile label=c></phone-tile></a></ul>${tiles('d')}</phone-tile-grid>`,
    );
    await setLayout(page, layoutOf('gone', { name: 'b', size: 'medium' }, { name: '#c', pinned: false }, 'd'));
    await shows(page, 'b d a');
    // The page changes its mind about a size, and a framework rewrites a style.
    await page.$eval('[name=b]', (tile) => (tile.size = 'large'));
    await page.$eval('li', (item) => (item.style.cssText = 'display:grid'));
    await frames(page);
    await shows(page, 'b d a');
    expect(await page.$$eval('phone-tile', (all) => all.map(({ label }) => label))).toEqual(['a', 'b', 'c', 'd']);
    await setLayout(page, undefined);
    await shows(page, 'a c b:large d');
    expect(await page.$eval('li', ({ style }) => style.display)).toBe('grid');
    expect([await page.evaluate('changes'), page.warnings]).toEqual([[], []]);
  });

  test('is the order of Tab, both ways, into the grid and out of it', async () => {
    const page = await open(
      `<button>before</button><phone-tile-grid>${tiles('a b')}<phone-tile label=plain></phone-tile>
       <ul><li><button><phone-tile label=c></phone-tile></button></ul>${tiles('d')}</phone-tile-grid><button>after</button>`,
    );
    await setLayout(page, layoutOf('c', 'plain', 'd', { name: 'b', pinned: false }, 'a'));
    await shows(page, 'c plain d a');
    const seen = [];
    for (const key of [...Array(5).fill('Tab'), ...Array(4).fill('Shift+Tab')]) {
      await press(page, key);
      seen.push(await page.evaluate(readFocus));
    }
    expect(seen.join(' ')).toBe('before c d a after a d c before');
    expect(await axeFindings(page)).toEqual([]);
  });

  test('follows pin and unpin, which report it', async () => {
    const page = await open(grid('a b c', ''));
    await page.evaluate(`${GRID}.unpin('a')`);
    await shows(page, 'b c');
    expect(await page.evaluate(`Promise.all(['a', 'b', 'z'].map((name) => ${GRID}.isPinned(name)))`)).toEqual([
      false,
      true,
      false,
    ]);
    await page.evaluate(`${GRID}.pin('b').then(() => ${GRID}.pin('a'))`);
    await shows(page, 'b c a');
    const entry = (name, pinned = true) => ({ name, size: 'medium', pinned });
    expect(await page.evaluate('changes')).toEqual([
      layoutOf(entry('a', false), entry('b'), entry('c')),
      layoutOf(entry('b'), entry('c'), entry('a')),
    ]);
  });

  test('that is faulty gives a warning, and leaves the stored one alone', async () => {
    const page = await open(grid('a b', STORED), { start: JSON.stringify(layoutOf('b')) });
    await setLayout(page, ['a']);
    await frames(page);
    await shows(page, 'b a');
    expect([await stored(page), page.warnings]).toEqual([layoutOf('b'), [expect.stringContaining('layout is faulty')]]);
  });
});

describe('a stored layout', () => {
  test('and stored pins of version 1 open whole, and stay whole through an edit', async () => {
    const page = await open(
      `<phone-tile-grid ${STORED}>${tiles('new games')}<phone-tile label=Música></phone-tile>
       <a href=/mail><phone-tile label=mail></phone-tile></a>${tiles('maps')}</phone-tile-grid>`,
      { start: fixture('layout'), 'start:pins': fixture('pins') },
    );
    await shows(page, 'maps:wide Zoë:small mail:large Música new Inbox:wide');
    const { pins } = JSON.parse(fixture('pins'));
    expect(await page.evaluate('pins.list()')).toEqual(pins);
    const drawn = (tile, fields) => Object.fromEntries(fields.map((field) => [field, tile[field]]));
    expect(await page.$eval('>>> [part=pin]:last-child', drawn, Object.keys(pins[1]))).toEqual(pins[1]);
    await page.evaluate(`${GRID}.unpin('new')`);
    expect((await stored(page)).tiles.slice(0, -2)).toEqual(JSON.parse(fixture('layout')).tiles);
    expect([await page.evaluate("localStorage['start:pins']"), page.warnings]).toEqual([fixture('pins'), []]);
  });

  test('keeps fields and sizes that a later release added', async () => {
    const later = { ...layoutOf({ name: 'a', size: 'huge', folder: 'work' }, { name: 'b', tint: 1 }), groups: [1] };
    const pins = { version: 1, pins: [{ href: '/p', label: 'old', count: 1, badge: 'new' }], synced: 5 };
    const page = await open(grid('a b', STORED), { start: JSON.stringify(later), 'start:pins': JSON.stringify(pins) });
    await edit(page, 'b');
    await press(page, 'Shift+ArrowLeft');
    await page.evaluate("pins.pin({ href: '/p', label: 'p' })");
    await shows(page, 'b a p');
    expect(await stored(page)).toEqual({ ...later, tiles: [later.tiles[1], later.tiles[0], expect.anything()] });
    expect(await stored(page, 'start:pins')).toEqual({ ...pins, pins: [{ href: '/p', label: 'p', badge: 'new' }] });
  });

  test('survives a reload, another width, and an update that drops a tile and brings it back', async () => {
    const page = await open(grid('a b c', STORED));
    await edit(page, 'c');
    await press(page, 'Shift+ArrowUp');
    await page.click('>>> .resize');
    await page.reload();
    await ready(page);
    await shows(page, 'c:small a b');
    const updated = await open(grid('new a b', STORED), {}, { width: 1280 });
    await shows(updated, 'a b new');
    await edit(updated, 'b');
    await press(updated, 'Shift+ArrowLeft');
    await shows(await open(grid('new a b c', STORED), {}, { width: 1280 }), 'c:small b a new');
  });

  test('keeps two tabs in step, is reset from code, and outranks a layout that is there at the start', async () => {
    const first = await open(grid('a b c', STORED));
    await first.evaluate(`${GRID}.unpin('a')`);
    const second = await open(`${grid('a b c', STORED)}<script>${GRID}.layout = { version: 1, tiles: [] }</script>`);
    await shows(second, 'b c');
    await second.evaluate(`${GRID}.unpin('b')`);
    await first.bringToFront();
    await shows(first, 'c');
    expect(await first.evaluate('changes.length')).toBe(2);
    await setLayout(first, undefined);
    await second.bringToFront();
    await shows(second, 'a b c');
    expect(await stored(second)).toBeNull();
  });

  test("of one key is not carried over to another's", async () => {
    const page = await open(grid('a b', STORED), { start: JSON.stringify(layoutOf('b')) });
    await page.evaluate(`${GRID}.storageKey = 'guest'`);
    await shows(page, 'a b');
    await page.evaluate(`${GRID}.storageKey = 'start'`);
    await shows(page, 'b a');
    expect(await page.evaluate('Object.keys(localStorage)')).toEqual(['start']);
  });

  test.each([
    ['{"version":1,"tiles":[{"na', 'b c'],
    ['null', 'b c'],
    ['{"version":1,"tiles":[{"name":"c"},null,{"size":"wide"}]}', 'c b'],
  ])('that is damaged, as %s, is copied before it is written over', async (text, left) => {
    const page = await open(grid('a b c', STORED), { start: text, 'start:damaged:1': 'earlier' });
    expect(await page.evaluate('localStorage.start')).toBe(text);
    await page.evaluate(`${GRID}.unpin('a')`);
    await shows(page, left);
    expect(await page.evaluate("[1, 2].map((n) => localStorage['start:damaged:' + n])")).toEqual(['earlier', text]);
    expect([(await stored(page)).tiles.length, page.warnings]).toEqual([3, [expect.stringContaining('is damaged')]]);
  });

  const refusing = (keys) => (page) =>
    page.evaluateOnNewDocument((keys) => {
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (key, value) {
        if (new RegExp(keys).test(key)) throw new DOMException('There is no room.', 'QuotaExceededError');
        setItem.call(this, key, value);
      };
    }, keys);
  const block = (page) =>
    page.evaluateOnNewDocument(() => {
      window.kept = localStorage;
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    });

  test.each([
    ['from a later release', '{"version":2,"pages":[]}', undefined, /later release/],
    ['in a full store', JSON.stringify(layoutOf('a')), refusing('start'), /QuotaExceededError/],
    ['that is damaged, with no room for a copy', '{', refusing('damaged'), /QuotaExceededError/],
    ['in a blocked store', JSON.stringify(layoutOf('c')), block, /SecurityError/],
  ])('%s is left as it is, with a warning and a working grid', async (_, text, before, warning) => {
    const page = await open(grid('a b c', STORED), { start: text }, { before });
    await page.evaluate(`${GRID}.unpin('a').then(() => ${GRID}.unpin('b'))`);
    await page.evaluate("pins.pin({ href: '/p', label: 'p' })");
    await shows(page, 'c p');
    expect(await page.evaluate('(window.kept ?? localStorage).start')).toBe(text);
    expect(page.warnings.filter((line) => line.includes('"start"') && warning.test(line))).toHaveLength(1);
  });
});

describe('pins', () => {
  test('from another tab go last, can be followed by a router, and are unpinned and brought back by the grid', async () => {
    const page = await open(grid('a b', STORED));
    const other = await open('');
    await other.evaluate("pins.pin({ href: '/people?id=7', label: 'p', size: 'wide' })");
    await page.bringToFront();
    await shows(page, 'a b p:wide');
    await page.evaluate(() =>
      document.addEventListener('click', (event) => {
        event.preventDefault();
        document.title =
          event
            .composedPath()
            .find((node) => node.localName === 'a')
            ?.getAttribute('href') ?? '';
      }),
    );
    await page.mouse.click(...(await middleOf(page, '>>> [part=pin]')));
    expect(await page.title()).toBe('/people?id=7');
    await press(page, 'F2', 'Shift+ArrowUp', 'Delete');
    await shows(page, 'a b');
    await gives(other, 'pins.list()', []);
    await press(page, 'Control+z');
    await shows(page, 'p:wide a b');
    await press(page, 'Delete', 'Escape');
    await page.evaluate("pins.pin({ href: '/people?id=7', label: 'p' })");
    await shows(page, 'a b p:wide');
  });

  test("are shown by the page's own tile for that URL, if it has one", async () => {
    const page = await open(
      `<phone-tile-grid ${STORED}><a href=mail><phone-tile label=m></phone-tile></a>${tiles('a')}</phone-tile-grid>`,
    );
    await page.evaluate(`${GRID}.unpin('mail')`);
    await shows(page, 'a');
    await page.evaluate("pins.pin({ href: '/mail', label: 'twin' })");
    await shows(page, 'a m');
    await page.evaluate(`${GRID}.unpin('mail')`);
    await shows(page, 'a');
    expect(await page.evaluate("pins.has('/mail')")).toBe(false);
  });

  test('in the store are checked: text stays text, and a script URL is refused', async () => {
    const markup = '<b>bold</b>';
    const text = JSON.stringify({
      version: 1,
      pins: [
        { href: ' java\tscript:run()', label: 'script' },
        { href: '/p', label: markup, innerHTML: markup, id: 'p', count: {}, images: 5, template: 'cycle' },
      ],
    });
    const page = await open(grid('a', STORED), { 'start:pins': text });
    await shows(page, `a ${markup}`);
    const drawn = await page.$eval('>>> [part=pin]', (tile) => [
      tile.innerHTML,
      tile.id,
      tile.shadowRoot.querySelector('b'),
    ]);
    expect([drawn, page.warnings]).toEqual([['', '', null], [expect.stringContaining('"start:pins" is damaged')]]);
    await page.evaluate("pins.unpin('/p')");
    expect(await page.evaluate("localStorage['start:pins:damaged:1']")).toBe(text);
  });
});

test.each([
  ['a page', (inner) => inner],
  ['a phone-page', (inner) => `<phone-page heading=start style="position:fixed;inset:0">${inner}</phone-page>`],
])('in %s, zoomed shows every tile in its place, and a press zooms in there', async (_, around) => {
  const words = Array.from({ length: 20 }, (_, i) => `t${i}:${['medium', 'small', 'wide', 'small'][i % 4]}`).join(' ');
  const page = await open(around(grid(words, '')));
  const shares = () =>
    page.$$eval('phone-tile', (all) => {
      const boxes = all.map((tile) => tile.getBoundingClientRect());
      return boxes.flatMap(({ x, y, width }) =>
        [x - boxes[0].x, y - boxes[0].y, width].map((px) => px / boxes[0].width),
      );
    });
  const [before, order] = [await shares(), await page.evaluate(readScreen)];
  await page.evaluate(
    `addEventListener('phoneZoomedChange', ({ detail }) => changes.push(detail)); ${GRID}.zoomed = true`,
  );
  await gives(
    page,
    () =>
      [...document.querySelectorAll('phone-tile')].every((tile) => tile.getBoundingClientRect().bottom < innerHeight),
    true,
  );
  expect(await shares()).toEqual(before.map((share) => expect.closeTo(share, 2)));
  expect(await page.$eval('>>> [part=label]', (label) => getComputedStyle(label).visibility)).toBe('hidden');
  expect(await axeFindings(page)).toEqual([]);
  await page.mouse.click(...(await middleOf(page, '[name=t10]')));
  await gives(page, `[${GRID}.zoomed, changes, location.hash]`, [false, [{ zoomed: false }], '']);
  await frames(page);
  await shows(page, order);
  expect(Math.abs((await middleOf(page, '[name=t10]'))[1] - 350)).toBeLessThan(50);
});
