/* global list, make, rows, heard, uneven, seen */
import {
  BUNDLED_SCRIPT,
  STILL,
  axeFindings,
  emulate,
  frames,
  pixels,
  run,
  useBrowser,
} from '../../../test/harness/index.js';
import { LIST, openList } from '../../../test/harness/controls/list.js';

const session = useBrowser();
const texts = (page) => page.evaluate(() => rows().map((row) => row.textContent));

test('bad input is named and loses nothing, text stays text, and a script is no link', async () => {
  const html = LIST.replace('><', '><p slot=empty>none</p><');
  const page = await openList(session, html, () => {});
  const showsEmpty = () => page.$eval('p', (p) => p.checkVisibility());
  expect(await showsEmpty()).toBe(false);
  await run(page, () => void (list.items = []));
  expect([await showsEmpty(), await axeFindings(page)]).toEqual([true, []]);
  await run(
    page,
    () =>
      void (list.items = ['<b>a</b>', null, { value: 1, href: ' javascript:alert(1)' }, 1, { value: 2, hidden: true }]),
  );
  for (const action of [
    () => void (list.items = make(250_001)),
    () => void (list.items = 'a,b'),
    () => void Object.assign(list, { values: 'a', renderItem: 'b' }),
  ]) {
    await run(page, action);
    expect(await texts(page)).toEqual(['<b>a</b>', '1', '1']);
  }
  expect([await showsEmpty(), await page.$('#list >>> [href]')]).toEqual([false, null]);
  expect(page.consoleErrors).toEqual([expect.stringMatching(/250001 items.*limit is 250000/)]);
  const complaints = [
    'no value',
    'same value',
    'not a script',
    'items is ignored',
    'values is ignored',
    'renderItem is ignored',
  ];
  expect(page.warnings).toEqual(complaints.map((words) => expect.stringContaining(words)));

  await run(
    page,
    () => void Object.assign(list, { items: ['a', 'b'], renderItem: (item) => (item === 'a' ? {} : '<i>') }),
  );
  expect(await page.$$eval('[data-value]', (all) => all.map((each) => each.textContent))).toEqual(['a', '<i>']);
  expect(page.consoleErrors[1]).toMatch(/renderItem failed for "a"/);
});

test('renderItem runs once for each item, again when it changes, and is told when its row goes', async () => {
  const page = await openList(session, LIST, () => {
    window.log = [];
    list.items = make(3);
    list.renderItem = (item, { container, signal }) => {
      window.log.push(`draw ${item.value}${container.isConnected ? '' : ' apart'}`);
      signal.onabort = () => window.log.push(`drop ${item.value}`);
      container.textContent = item.height;
    };
  });
  const log = async (action) => {
    await run(page, action);
    return page.evaluate(() => window.log.splice(0));
  };
  expect(await log(() => void (list.label = 'other'))).toEqual(['draw 0', 'draw 1', 'draw 2']);
  expect(await log(() => ((list.items[1].height = 7), void (list.items = list.items.slice(1))))).toEqual([
    'drop 0',
    'draw 1',
  ]);
  expect(await log(() => list.replaceChildren())).toEqual([]);
  expect(await page.evaluate(() => list.textContent)).toBe('7112.3');
  await run(page, () => document.body.append(Object.assign(list.cloneNode(true), { id: 'copy', items: ['x'] })));
  expect(await page.$eval('#copy', (copy) => copy.children.length)).toBe(0);
  expect(await log(() => list.remove())).toEqual(['drop 1', 'drop 2']);
});

test("a row's own button neither activates it nor follows its link, and itemOf names any element's item", async () => {
  const page = await openList(session, LIST, () => {
    list.items = make(50, 0, (i) => ({ href: `#${i}` }));
    list.renderItem = ({ value }) =>
      Object.assign(document.createElement('button'), {
        id: `b${value}`,
        textContent: 'flag',
        onclick: () => heard.push('flag'),
      });
  });
  await page.click('#b2');
  expect(await page.evaluate(() => [heard, location.hash])).toEqual([['flag'], '']);
  await page.mouse.click(300, 22);
  expect(await page.evaluate(() => [heard, location.hash])).toEqual([['flag', '0'], '#0']);
  await page.mouse.click(300, 44 * 5 + 22, { button: 'right' });
  const items = await page.evaluate(() =>
    Promise.all(
      [window.b2, rows()[3].firstChild, list, document.body, null].map(async (each) =>
        list.items.indexOf(await list.itemOf(each)),
      ),
    ),
  );
  expect(items).toEqual([2, 3, 5, -1, -1]);
});

test('a feather turns the rows in view one by one, and the list keeps its place', async () => {
  const page = await openList(
    session,
    LIST,
    () => Object.assign(list, { items: make(500), renderItem: uneven }).scrollToItem(200),
    { script: BUNDLED_SCRIPT, media: {} },
  );
  const before = await page.evaluate(() => seen());
  await page.evaluate(async () => {
    const { transition } = await import('/dist/define/index.js');
    window.done = transition(list, () => {}, { effect: 'feather' });
  });
  await frames(page);
  const delays = await page.evaluate(() =>
    rows().flatMap((row) =>
      row
        .getAnimations()
        .slice(0, 1)
        .map((each) => each.effect.getTiming().delay),
    ),
  );
  expect(new Set(delays).size).toBe(before.length);
  await page.evaluate(() => window.done);
  expect(await page.evaluate(() => seen())).toEqual(before);
});

test('right to left, large text and forced colours, under a strict policy', async () => {
  const headers = { 'content-security-policy': "default-src 'self'" };
  const page = await session.open(LIST, {
    width: 360,
    dir: 'rtl',
    headers,
    media: STILL,
  });
  await run(page, () => {
    const items = [{ value: 1, label: 'Allotment club committee', meta: '9:41', swatch: 'red' }];
    Object.assign(list, { items, selectable: true, values: ['1'] });
  });
  const box = (part) =>
    page.$eval(`#list >>> [part=${part}]`, (each) => ({
      ...each.getBoundingClientRect().toJSON(),
      isCut: each.scrollWidth > each.clientWidth,
    }));
  expect((await box('check')).left).toBeGreaterThan((await box('art')).right);
  await run(page, () => void (document.documentElement.style.fontSize = '200%'));
  const label = await box('label');
  expect([label.isCut, label.left >= 0]).toEqual([false, true]);
  await emulate(page, { 'forced-colors': 'active' });
  const [art, shot] = [await box('art'), await pixels(page)];
  expect(shot.at(art.x + 9, art.y + 9)).not.toEqual(shot.at(1, 500));
  expect(page.consoleErrors).toEqual([]);
});
