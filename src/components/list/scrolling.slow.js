/* global list, make, uneven, seen, topOf, rows, scroller, twoFrames, heard, focused, pivot */
import { about, clickWhenShown, frames, run, useBrowser } from '../../../test/harness/index.js';
import { LIST, openList } from '../../../test/harness/controls/list.js';

const session = useBrowser();
const open = (count, html = LIST) =>
  openList(session, html, `void Object.assign(list, { items: make(${count}), renderItem: uneven })`);
const view = (page) => page.evaluate(() => seen());
const firstRows = async (page) => (await view(page)).slice(0, 5);
const still = (rows) => rows.map(([value, top, bottom]) => [value, about(top), about(bottom)]);

test('250,000 tall rows: scrollToItem lands exactly, the scrollbar reaches both ends, and few rows exist', async () => {
  const page = await open(250_000);
  const landings = await page.evaluate(async () => {
    const found = [];
    for (const [value, block] of [[123_456], [200_001, 'end'], [77, 'center'], [249_999], [0, 'end']]) {
      await list.scrollToItem(value, { block });
      await twoFrames();
      const [, top, bottom] = seen().find(([each]) => each === `${value}`);
      found.push([top, (top + bottom) / 2, bottom]);
    }
    return found;
  });
  const any = expect.anything();
  expect(landings).toEqual([
    [about(0), any, any],
    [any, any, about(600)],
    [any, about(300), any],
    [any, any, about(600)],
    [0, any, any],
  ]);
  expect(await page.evaluate(() => list.scrollToItem('none'))).toBe(false);

  const dragTo = async (share) => {
    await run(page, (share) => void (scroller().scrollTop = share * scroller().scrollHeight), share);
    return view(page);
  };
  expect(Number((await dragTo(0.5))[0][0]) / 250_000).toBeCloseTo(0.5, 2);
  expect(await page.evaluate(() => [rows().length < 30, scroller().scrollHeight < 8e6])).toEqual([true, true]);
  expect((await dragTo(1)).at(-1)).toEqual(['249999', expect.anything(), about(600)]);
  expect((await dragTo(0))[0]).toEqual(['0', 0, expect.anything()]);
});

test('a long list has all of its rows with no more asked of it, and its first are measured as they show', async () => {
  const page = await openList(session, '', () => {
    window.drawn = [];
    const renderItem = (item) => (window.drawn.push(item.value), uneven(item));
    const items = make(20_000, 0, (i) => ({ hidden: i === 19_999 }));
    document.body.append(Object.assign(document.createElement('phone-list'), { items, renderItem }));
  });
  // The last item is hidden, which the list cannot know before it has read them all.
  await page.waitForFunction(
    () => document.querySelector('[hydrated]') && scroller().querySelector('[aria-rowcount="19999"]'),
  );
  expect(await page.evaluate(() => [window.drawn.length < 16, heard])).toEqual([true, []]);
});

describe('a long list that has only just drawn its head', () => {
  /** Timers never run, so neither does the reading of the rest. */
  const openHead = () =>
    openList(session, LIST, () => {
      window.setTimeout = () => {};
      Object.assign(list, { selectable: true, items: make(20_000), renderItem: uneven });
    });

  test('counts all its rows, and scrolls to any of them', async () => {
    const page = await openHead();
    expect(await page.$eval('>>> [role=grid]', (grid) => grid.ariaRowCount)).toBe('20000');
    await run(page, () => void (scroller().scrollTop = scroller().scrollHeight / 2));
    expect(Number((await view(page))[0][0]) / 20_000).toBeCloseTo(0.5, 1);
    expect(await page.evaluate(() => heard)).toEqual([]);
  });

  test('goes to its very end, by scrollbar or by key', async () => {
    const scrolled = await openHead();
    await run(scrolled, () => void (scroller().scrollTop = scroller().scrollHeight));
    expect((await view(scrolled)).at(-1)).toEqual(['19999', expect.anything(), about(600)]);
    expect(await scrolled.evaluate(() => heard)).toEqual(['end']);

    const keyed = await openHead();
    await keyed.keyboard.press('Tab');
    await keyed.keyboard.press('End');
    expect(await keyed.evaluate(() => focused())).toBe('19999');
  });

  test('selects all of them', async () => {
    const page = await openHead();
    await page.keyboard.press('Tab');
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    expect(await page.evaluate(() => list.values.length)).toBe(20_000);
  });
});

test('rows move by just what is scrolled, up to the top through rows that were never measured', async () => {
  const page = await openList(session, LIST, () => {
    list.renderItem = uneven;
    list.items = make(5000, 0, (i) => ({ group: `group ${Math.floor(i / 7)}`, ...(i < 12 && { height: 300 }) }));
    return list.scrollToItem(25);
  });
  const slips = await page.evaluate(async () => {
    const slips = [];
    while (scroller().scrollTop > 0) {
      const [value, top] = seen()[0];
      const step = Math.min(250, scroller().scrollTop);
      scroller().scrollTop -= step;
      await new Promise(requestAnimationFrame);
      slips.push(Math.abs(topOf(value) - top - step));
    }
    return slips;
  });
  expect([slips.length > 15, Math.max(...slips)]).toEqual([true, about(0)]);
  expect((await view(page))[0][0]).toBe('0');
});

test('the view holds still as items arrive, go, move or are replaced, and as rows and the list change size', async () => {
  const page = await open(1000);
  await run(page, () => list.scrollToItem(500));
  await page.mouse.move(100, 100);
  await page.mouse.wheel({ deltaY: 30 });
  await page.waitForFunction(() => topOf(500) < -29);
  const before = await firstRows(page);
  for (const action of [
    () => void (list.items = [...make(3, -3), ...list.items]),
    () => void (list.items = [...make(5000, -6000), ...list.items]),
    () => void (list.items = list.items.filter(({ value }) => value > 497)),
    () => void (list.items = [...make(498), ...list.items.map((item) => ({ ...item }))]),
    () => void (document.getElementById('box499').style.height = '333px'),
    () => void (document.getElementById('box498').style.height = '1px'),
    () => document.body.append(list),
    async () => (
      (list.hidden = true),
      await twoFrames(),
      (list.items = list.items.slice(9)),
      await twoFrames(),
      void (list.hidden = false)
    ),
    async () => {
      const moved = list;
      moved.remove();
      await twoFrames();
      document.body.append(moved);
    },
  ]) {
    await run(page, action);
    expect([String(action), await firstRows(page)]).toEqual([String(action), still(before)]);
  }
  await page.setViewport({ width: 280, height: 400, hasTouch: true });
  await frames(page);
  expect((await view(page)).slice(0, 3)).toEqual(still(before.slice(0, 3)));
  await run(
    page,
    () =>
      void (list.items = [
        list.items.find(({ value }) => value === 501),
        ...list.items.filter(({ value }) => value !== 501),
      ]),
  );
  expect(await page.evaluate(() => topOf(502))).toEqual(about(before[2][1]));

  await run(page, () => list.scrollToItem(501));
  await run(page, () => void (list.items = [...make(1, -1), ...list.items]));
  expect(await page.evaluate(() => topOf(-1))).toBe(0);
  await run(page, () => list.scrollToItem(900));
  await run(page, () => void (list.items = make(2, 7000)));
  expect((await view(page)).map(([value]) => value)).toEqual(['7000', '7001']);
});

test('a row that was asked for keeps its place as rows grow late, and one that is asked for while hidden waits', async () => {
  const page = await open(1000);
  await run(page, () => list.scrollToItem(300, { block: 'end' }));
  await run(page, () => list.querySelectorAll('[id^=box]').forEach((box) => (box.style.height = '200px')));
  expect((await view(page)).at(-1)).toEqual(['300', about(388), about(600)]);
  await run(page, () => void (list.hidden = true));
  await run(page, () => list.scrollToItem(700));
  await run(page, () => void (list.hidden = false));
  expect(await page.evaluate(() => topOf(700))).toEqual(about(0));
});

test('it keeps its place while a pivot shows another item, though items arrive meanwhile', async () => {
  const page = await open(
    1000,
    `<phone-page><phone-pivot id=pivot><phone-pivot-item header=a>${LIST}</phone-pivot-item>
    <phone-pivot-item header=b id=b></phone-pivot-item></phone-pivot></phone-page>`,
  );
  await run(page, () => list.scrollToItem(400, { block: 'center' }));
  const before = await view(page);
  await page.evaluate(() => void (pivot.value = 'b'));
  await page.waitForSelector('#b:state(selected)');
  await run(page, () => void (list.items = [...make(50, -50), ...list.items]));
  await page.evaluate(() => void (pivot.value = 'a'));
  await page.waitForSelector('#b:not(:state(selected))');
  await frames(page);
  expect(await view(page)).toEqual(still(before));
});

test('it fills and scrolls in every kind of container, and its end clears the app bar', async () => {
  const bar = '<phone-app-bar slot=bar></phone-app-bar>';
  const screen = (content) => `<phone-page heading=h>${content}${bar}</phone-page>`;
  const pivot = (content, style = '') =>
    screen(`<phone-pivot><phone-pivot-item header=a style="${style}">${content}</phone-pivot-item></phone-pivot>`);
  const refresher = `<phone-refresher>${LIST}</phone-refresher>`;
  const page = await open(0);
  for (const [html, left] of [
    [screen(LIST), 0],
    [screen(refresher), 0],
    [screen(`<div data-phone-fill>${refresher}</div>`), 0],
    [pivot(LIST), 0],
    [pivot(refresher), 0],
    [pivot(refresher.replace('>', ' refreshing>')), 0],
    [pivot(`<input>${refresher}`, 'display:flex;flex-direction:column'), 0],
    [screen(`<phone-panorama><phone-panorama-item header=a>${LIST}</phone-panorama-item></phone-panorama>`), 0],
    [`<div style="height:546px;margin-left:40px">${LIST}</div>${bar}`, 40],
    [`<h1>plain</h1>${LIST}${bar}`, 0],
    [`<h1>plain</h1>${refresher}${bar}`, 0],
  ]) {
    await page.evaluate((html) => void (document.body.innerHTML = `<style>body{margin:0}</style>${html}`), html);
    await page.waitForFunction(
      () => !document.querySelector(':is(phone-list,phone-page,phone-app-bar,phone-refresher):not([hydrated])'),
    );
    await run(page, () => void Object.assign(list, { items: make(2000), renderItem: uneven }));
    await run(page, () => list.scrollToItem(1999).then(() => scrollTo(0, 9999)));
    const found = await page.evaluate(() => {
      const last = rows().at(-1).getBoundingClientRect();
      return [rows().length < 30, last.left, last.bottom];
    });
    expect([html, ...found]).toEqual([html, true, left, about(546)]);
  }
  await run(page, () => void (list.items = make(2)));
  expect(await page.evaluate(() => list.offsetHeight)).toEqual(about(137.6));
});

test('headings stick, and the jump grid lands on its letter, by pointer and by key', async () => {
  const page = await openList(session, LIST, () => {
    const label = (i) => ({ label: `${'bdkmz'[i % 5]}${i}` });
    Object.assign(list, { jumpList: true, renderItem: uneven, items: make(5000, 0, label) });
    return list.scrollToItem(2501);
  });
  const top = () =>
    page.evaluate(() => {
      const heading = list.shadowRoot.elementFromPoint(300, 1).closest('[part=heading]');
      const { top, bottom } = heading.getBoundingClientRect();
      return [heading.textContent, top, seen().find(([, y]) => y > bottom - 1)];
    });
  const at = (letter, value) => [letter, about(0), [value, about(58), expect.anything()]];
  expect(await top()).toEqual(at('d', '2501'));
  await page.mouse.click(40, 30);
  await clickWhenShown(page, '#list >>> [part=grid] ::-p-text(m)');
  await frames(page);
  expect([await top(), await page.evaluate(() => focused())]).toEqual([at('m', '3'), '3']);

  await page.keyboard.down('Shift');
  await page.keyboard.press('Tab');
  await page.keyboard.up('Shift');
  for (const key of ['Escape', 'k']) {
    await page.keyboard.press('Enter');
    await page.waitForSelector('#list >>> dialog[open]', { visible: true });
    await page.keyboard.press(key);
    await page.waitForSelector('#list >>> dialog', { hidden: true });
  }
  expect(await top()).toEqual(at('k', '2'));
});

test('focus survives scrolling away and back, a change of order, and the loss of its item', async () => {
  const page = await openList(session, LIST, () => {
    const field = ({ value }) => Object.assign(document.createElement('input'), { id: `field${value}` });
    Object.assign(list, { items: make(1000), renderItem: field });
  });
  await page.type('#field3', 'ab');
  await run(page, () => void (scroller().scrollTop = 20_000));
  expect(await page.evaluate(() => [focused(), topOf(3) ?? 'away', Number(seen()[0][0]) > 400])).toEqual([
    '3',
    'away',
    true,
  ]);
  await page.keyboard.type('c');
  await frames(page);
  expect(await page.evaluate(() => [document.activeElement.value, topOf(3) >= -1])).toEqual(['abc', true]);
  await run(page, () => void (list.items = list.items.toReversed()));
  expect(await page.evaluate(() => document.activeElement.value)).toBe('abc');
  await run(page, () => void (list.items = list.items.filter(({ value }) => value !== 3)));
  expect(await page.evaluate(() => focused())).toBe('2');
});

test('phoneEndReached fires once for each approach', async () => {
  const page = await open(100);
  const ends = async (action) => {
    await run(page, action);
    return page.evaluate(() => heard.splice(0).length);
  };
  expect(await ends(() => list.scrollToItem(50))).toBe(0);
  expect(await ends(() => list.scrollToItem(99))).toBe(1);
  expect(await ends(() => void (scroller().scrollTop -= 450))).toBe(0);
  expect(await ends(() => list.scrollToItem(99))).toBe(0);
  expect(await ends(() => void (list.items = make(100)))).toBe(0);
  expect(await ends(() => void (list.items = make(101)))).toBe(1);
  expect(await ends(() => void (list.items = make(200)))).toBe(0);
  expect(await ends(() => list.scrollToItem(199))).toBe(1);
  expect(await ends(() => list.scrollToItem(0).then(() => list.scrollToItem(199)))).toBe(1);
  expect(await ends(() => void (list.items = []))).toBe(0);
});

test('focus() goes to the first row, and later to the one that followed those that went', async () => {
  const page = await openList(session, `${LIST}<button></button>`, () => (list.items = make(50)));
  await run(page, () => list.focus());
  expect(await page.evaluate(() => focused())).toBe('0');
  await page.keyboard.press('ArrowDown');
  await page.focus('body > button');
  await run(page, () => (list.items = list.items.slice(3)));
  await run(page, () => list.focus());
  expect(await page.evaluate(() => focused())).toBe('3');
});
