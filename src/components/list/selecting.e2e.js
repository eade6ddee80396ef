/* global list, make, heard, focused, pivot, scroller, rows, seen */
import {
  NO_WATCHER,
  axeFindings,
  frames,
  gives,
  run,
  swipe,
  tapAt,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { LIST, openList } from '../../../test/harness/controls/list.js';

const session = useBrowser();

/** Each row is 50 px high, and row 4 is disabled. Even rows are links, which a router takes. */
const open = (html = LIST, options) =>
  openList(
    session,
    `<style>phone-list::part(row) { height: 50px }</style>${html}`,
    () => {
      const more = (i) => ({
        label: `${i === 40 ? 'pear' : 'item'} ${i}`,
        disabled: i === 4,
        href: i % 2 ? undefined : `/item/${i}`,
      });
      Object.assign(list, { selectable: true, items: make(200, 0, more) });
      addEventListener('click', (event) => {
        const link = event.composedPath().find((each) => each.href);
        if (link && !event.defaultPrevented) heard.push(link.pathname);
        event.preventDefault();
      });
    },
    options,
  );
const y = (row) => row * 50 + 25;

async function news(page) {
  await frames(page);
  return page.evaluate(() => heard.splice(0));
}

async function withKey(page, key, action) {
  await page.keyboard.down(key);
  await action();
  await page.keyboard.up(key);
}

test('a press activates and follows the link; an edge press selects, presses then tick, and the last untick ends it', async () => {
  const page = await open();
  for (const row of [1, 2, 4]) await page.mouse.click(200, y(row));
  expect(await news(page)).toEqual(['1', '2', '/item/2']);
  await tapAt(page, 8, y(2));
  await frames(page);
  for (const row of [0, 4]) await page.mouse.click(200, y(row));
  expect(await news(page)).toEqual([['2'], ['0', '2']]);
  expect(await page.evaluate(() => rows()[0].querySelector('[part=label]').getBoundingClientRect().left)).toBe(18 + 46);
  await withKey(page, 'Shift', () => page.mouse.click(200, y(5)));
  expect(await news(page)).toEqual([['0', '1', '2', '3', '5']]);
  await run(page, () => void (list.values = ['1']));
  await page.mouse.click(30, y(1));
  expect([await news(page), await page.evaluate(() => list.selecting)]).toEqual([[[]], false]);

  await page.evaluate(() => list.addEventListener('phoneActivate', (event) => event.preventDefault()));
  await page.mouse.click(200, y(2));
  expect(await news(page)).toEqual(['2']);
});

test('a hold selects and nothing else; a swipe only ever selects, and a scroll never does', async () => {
  const page = await open();
  const finger = await touch(page, 200, y(2));
  await page.waitForFunction(() => list.selecting);
  await finger.lift();
  expect(await news(page)).toEqual([['2']]);
  expect(await page.$('>>> :focus-visible')).toBeNull();
  for (const [row, across] of [
    [2, 60],
    [3, 20],
    [4, 60],
    [5, 60],
    [6, -60],
  ])
    await swipe(page, across, { x: 180, y: y(row) });
  expect(await news(page)).toEqual([
    ['2', '5'],
    ['2', '5', '6'],
  ]);

  const scrolling = await touch(page, 180, y(8));
  await scrolling.by(0, -80);
  await scrolling.by(100, 0);
  await scrolling.lift();
  expect([await news(page), await page.evaluate(() => scroller().scrollTop > 0)]).toEqual([[], true]);
});

test('inside a pivot, a swipe turns the pivot', async () => {
  const page =
    await open(`<phone-pivot id=pivot style="height: 100vh"><phone-pivot-item header=a>${LIST}</phone-pivot-item>
    <phone-pivot-item header=b></phone-pivot-item></phone-pivot>`);
  await swipe(page, -200, { y: 210 });
  await page.waitForFunction(() => pivot.value === 'b');
  expect(await page.evaluate(() => list.values)).toEqual([]);
});

test('inside a context menu, a hold opens the menu for its item, and selects nothing', async () => {
  const page = await open(`<phone-page><phone-context-menu data-phone-fill>${LIST}
    <button slot=menu>delete</button></phone-context-menu></phone-page>`);
  await page.evaluate(() => addEventListener('phoneShow', ({ detail }) => (window.shown = detail)));
  const finger = await touch(page, 200, y(2));
  await page.waitForFunction('window.shown');
  await finger.lift();
  const named = await page.evaluate(async () => [window.shown.value, (await list.itemOf(window.shown.target)).label]);
  expect([named, await news(page)]).toEqual([['2', 'item 2'], []]);
});

test('keys move, find, select a range and all, and Escape clears', async () => {
  const page = await open(`${LIST}<button id=after>after</button>`);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.evaluate(() => focused());
  };
  expect(await press('Tab', 'Enter', 'ArrowDown', 'Enter')).toBe('1');
  expect(await news(page)).toEqual(['0', '/item/0', '1']);
  await press('Space');
  await withKey(page, 'Shift', () => press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'));
  expect((await news(page)).map(String)).toEqual(['1', '1,2', '1,2,3', '1,2,3,5', '1,2,3']);
  await withKey(page, 'Control', () => press('a'));
  expect((await news(page))[0]).toHaveLength(199);
  await press('Escape');
  expect([await news(page), await page.evaluate(() => list.selecting)]).toEqual([[[]], false]);
  expect([await press('PageDown'), await press('End'), await press('Home'), await press('p')]).toEqual([
    '14',
    '199',
    '0',
    '40',
  ]);
  expect(await page.evaluate(() => seen().at(-1)[0])).toBe('40');
  await press('Tab');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('after');
});

test('Back clears the selection and stays on the page, in a browser with no CloseWatcher', async () => {
  const page = await open(LIST, { head: NO_WATCHER });
  await page.mouse.click(8, y(1));
  await news(page);
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => !list.selecting);
  expect(await news(page)).toEqual([[]]);
});

test('a page that scrolled during a selection stays there when it ends, in such a browser', async () => {
  const page = await open(`${LIST}<div style="height: 200vh"></div>`, { head: NO_WATCHER });
  await page.mouse.click(8, y(1));
  await gives(page, () => window.navigation.currentEntry.index > 0, true);
  await run(page, () => scrollTo(0, 300));
  await page.keyboard.press('Escape');
  await gives(page, () => [window.navigation.currentEntry.index, history.scrollRestoration], [0, 'auto']);
  await frames(page);
  expect(await page.evaluate(() => [list.selecting, scrollY])).toEqual([false, 300]);
});

test.each([
  ['on a hidden screen', `<main>${LIST}</main>`, (hidden) => void (list.parentNode.hidden = hidden)],
  [
    "in a pivot's other item",
    `<phone-pivot id=pivot style="height: 100vh"><phone-pivot-item header=a>${LIST}</phone-pivot-item>
      <phone-pivot-item header=b></phone-pivot-item></phone-pivot>`,
    (hidden) => void (pivot.value = hidden ? 'b' : 'a'),
  ],
])('a selection %s is kept, and leaves Escape and Back to the app until it shows again', async (_, html, hide) => {
  const page = await open(html, { head: NO_WATCHER });
  const holdsBack = () => window.navigation.currentEntry.index > 0;
  await run(page, () => {
    addEventListener('keydown', ({ key }) => heard.push(key));
    list.values = ['1'];
  });
  await gives(page, holdsBack, true);
  await run(page, hide, true);
  await gives(page, holdsBack, false);
  await page.keyboard.press('Escape');
  expect([await news(page), await page.evaluate(() => list.values)]).toEqual([['Escape'], ['1']]);

  await run(page, hide, false);
  await gives(page, holdsBack, true);
  await page.keyboard.press('Escape');
  expect(await news(page)).toEqual([[]]);
});

test('values and selecting follow each other in silence, and a selected item that goes is let go', async () => {
  const page = await open();
  const after = async (properties) => {
    await run(page, (properties) => void Object.assign(list, properties), properties);
    return page.evaluate(() => [
      list.selecting,
      list.values,
      rows().filter((row) => row.ariaSelected === 'true').length,
    ]);
  };
  expect(await after({ selecting: true })).toEqual([true, [], 0]);
  expect(await after({ values: [] })).toEqual([true, [], 0]);
  expect(await after({ values: [1] })).toEqual([true, [1], 1]);
  expect(await after({ selecting: false })).toEqual([false, [], 0]);
  expect(await after({ values: ['1'] })).toEqual([true, ['1'], 1]);
  expect(await after({ values: [] })).toEqual([false, [], 0]);
  await after({ values: ['1', '2', 'later'] });
  expect(await news(page)).toEqual([]);
  await run(page, () => void (list.items = list.items.slice(2)));
  expect(await news(page)).toEqual([['2', 'later']]);
});

test.each(['dark', 'light'])(
  'screen readers get roles, positions and counts, and axe finds nothing: %s',
  async (theme) => {
    const page = await open(LIST, { theme });
    await run(page, () => {
      const mail = { detail: 'subject', preview: 'text', meta: '9:41', image: '/art/person.svg', unread: true };
      list.items = list.items.map((item, i) => ({
        ...item,
        ...(i % 3 && mail),
        group: i < 2 ? undefined : `group ${Math.floor(i / 100)}`,
      }));
      list.strings = { unread: 'ulest' };
    });
    expect(await axeFindings(page)).toEqual([]);
    await run(page, () => ((list.values = ['100']), list.scrollToItem(100)));
    expect(await axeFindings(page)).toEqual([]);
    const grid = await page.$('::-p-aria(things[role="grid"])');
    const link = await page.$('::-p-aria(ulest item 100 subject text 9:41[role="link"])');
    const box = await page.$('::-p-aria(ulest item 100 subject text 9:41[role="checkbox"])');
    expect([
      await grid.evaluate((grid) => [grid.ariaRowCount, grid.ariaMultiSelectable]),
      await link.evaluate((link) => [
        link.closest('[role=row]').ariaRowIndex,
        link.closest('[role=rowgroup]').ariaLabel,
      ]),
      await box.evaluate((box) => [box.ariaChecked, box.getRootNode().querySelector('[role=status]').textContent]),
    ]).toEqual([
      ['202', 'true'],
      ['103', 'group 1'],
      ['true', '1 selected'],
    ]);
    await run(page, () => void Object.assign(list, { jumpList: true, selectable: false }));
    expect(await axeFindings(page)).toEqual([]);
  },
);
