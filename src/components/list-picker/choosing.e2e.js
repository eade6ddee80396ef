import { useBrowser } from '../../../test/harness/index.js';
import { DAYS, FRUIT, form, openPicker } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);
const change = (...values) => ['input', 'change', ['phoneChange', { value: values[0] ?? '', values }]];
const numbered = (count) => Array.from({ length: count }, (_, i) => `item ${i}`);

describe.each([
  ['in place', 'mode=inline', 'combobox'],
  ['on the full page', 'mode=full', 'listbox'],
])('%s', (_, mode, holder) => {
  test('a tap chooses, with one of each event, and the same choice again with none', async () => {
    const picker = await open(form(mode), { touch: true });
    for (const events of [change('banana'), []]) {
      await picker.host.tap();
      await picker.settle();
      await (await picker.find('[role=option]', 'banana')).tap();
      await picker.settle();
      expect(await picker.events()).toEqual(['phoneShow', ...events, 'phoneHide']);
    }
    expect([await picker.shown(), await picker.sent()]).toEqual(['banana', [['choice', 'banana']]]);
  });

  test('keys open it, move past disabled items, choose and cancel', async () => {
    const picker = await open(form(mode, []));
    await picker.set({ items: numbered(200).map((value, i) => ({ value, disabled: [0, 2, 199].includes(i) })) });
    await picker.press('Tab', 'ArrowDown');
    expect([await picker.focused(), await picker.active()]).toEqual([holder, 'item 1']);
    const moves = { ArrowDown: 3, PageDown: 13, ArrowUp: 12, PageUp: 1, End: 198, Home: 1 };
    for (const [key, row] of Object.entries(moves)) {
      await picker.press(key);
      expect([key, await picker.active()]).toEqual([key, `item ${row}`]);
      expect((await picker.view()).rows).toContain(`item ${row}`);
    }
    await picker.press('ArrowDown', 'Escape');
    expect([await picker.get('value'), await picker.focused()]).toEqual(['item 1', 'combobox']);
    for (const [keys, value] of [
      [['Enter', 'ArrowDown', 'Enter'], 'item 3'],
      [['Space', 'ArrowDown', 'Space'], 'item 4'],
      [['Alt+ArrowDown', 'ArrowDown', 'Alt+ArrowUp'], 'item 5'],
      [['End', 'Enter'], 'item 198'],
    ]) {
      await picker.press(...keys);
      expect([await picker.get('value'), await picker.get('open'), await picker.focused()]).toEqual([
        value,
        false,
        'combobox',
      ]);
    }
  });

  test('typing on the closed box opens it at the match', async () => {
    const picker = await open(form(mode, ['Lima', 'Lisbon', 'Łódź', 'London']));
    await picker.press('Tab');
    await picker.type('lod');
    expect([await picker.active(), await picker.get('value')]).toEqual(['Łódź', 'Lima']);
  });

  test('show() and hide() fire events, and setting properties fires none', async () => {
    const picker = await open(form(mode));
    const rows = await picker.run(async (element) => {
      await element.show();
      return element.shadowRoot.querySelectorAll('[role=option]').length;
    });
    await picker.run((element) => element.hide());
    expect([rows, await picker.events()]).toEqual([3, ['phoneShow', 'phoneHide']]);
    await picker.set({ open: true, value: 'cherry' });
    expect(await picker.active()).toBe('cherry');
    await picker.set({ open: false });
    expect([await picker.labels(), await picker.events()]).toEqual([[], []]);
  });

  test('it can start open, and says so while it is empty', async () => {
    const picker = await open(form(`${mode} open`, []));
    expect([await picker.status(), await picker.focused()]).toEqual(['no items', holder]);
    await picker.press('ArrowDown', 'a', 'Enter');
    await picker.set({ items: FRUIT });
    expect([await picker.status(), await picker.labels()]).toEqual(['', FRUIT]);
  });

  test('markup in any text shows as text', async () => {
    const text = '<img src=x onerror=alert(1)>';
    const picker = await open(form(mode, []));
    await picker.set({ label: text, items: [{ value: text, detail: text, group: text }] });
    await picker.open();
    expect(await picker.read('[part=label], [part~=value], [part=group], .text > *')).toEqual(Array(5).fill(text));
    expect(await picker.find('img')).toBeNull();
  });
});

test.each([
  ['', 5, false],
  ['', 6, true],
  ['threshold=7', 7, false],
  ['threshold=0', 1, true],
  ['mode=inline', 7, false],
  ['mode=inline multiple', 2, true],
  ['searchable', 2, true],
])('with "%s" and %i items, it takes the full page: %s', async (attributes, count, full) => {
  const picker = await open(form(attributes, DAYS.slice(0, count)));
  await picker.open();
  expect(await picker.isFull()).toBe(full);
});

test('Tab takes the active item of an inline list and moves on', async () => {
  const picker = await open(`${form()}<button id=next>next</button>`);
  await picker.press('Tab', 'ArrowDown', 'ArrowDown', 'Tab');
  expect([await picker.get('value'), await picker.page.evaluate(() => document.activeElement.id)]).toEqual([
    'banana',
    'next',
  ]);
});

test('a press below an inline list lands before the list closes and moves it', async () => {
  const picker = await open(`${form()}<button id=next onclick="this.pressed = true">next</button>`);
  await picker.open();
  await picker.page.hover('#next');
  await picker.page.mouse.down();
  await picker.settle();
  await picker.page.mouse.up();
  await picker.settle();
  expect([await picker.page.$eval('#next', ({ pressed }) => pressed), await picker.get('open')]).toEqual([true, false]);
});

test('of several ticks, only done commits', async () => {
  const picker = await open(form('multiple placeholder=none', DAYS));
  await picker.open();
  await picker.pick('Friday');
  await picker.button('cancel');
  expect([await picker.shown(), await picker.events()]).toEqual(['none', ['phoneShow', 'phoneHide']]);
  await picker.open();
  for (const day of ['Sunday', 'Tuesday', 'Monday', 'Tuesday']) await picker.pick(day);
  expect([await picker.read('[aria-selected=true]'), await picker.sent()]).toEqual([['Monday', 'Sunday'], []]);
  await picker.button('done');
  expect(await picker.events()).toEqual(['phoneShow', ...change('Monday', 'Sunday'), 'phoneHide']);
  expect(await picker.shown()).toBe('Monday, Sunday');
  await picker.press('Enter', 'Space', 'ArrowDown', 'Enter', 'Control+Enter');
  expect(await picker.get('values')).toEqual(['Tuesday', 'Sunday']);
  await picker.run((element) => void (element.summary = (days) => `${days.length} days from ${days[0].label}`));
  expect(await picker.shown()).toBe('2 days from Tuesday');
});

test('groups, details, swatches and icons come from options too, and hidden or disabled ones cannot be chosen', async () => {
  const icon = `/it's "an" (icon).svg`;
  session.site.add(icon, '<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/svg+xml');
  const picker = await open(`<phone-list-picker id=picker mode=full><option hidden value="">choose</option>
    <optgroup label=warm><option data-swatch=lime data-detail=sour>a</option><option>b</option></optgroup>
    <optgroup label=cold disabled><option>c</option></optgroup></phone-list-picker>`);
  await picker.run((element, icon) => (element.querySelectorAll('option')[2].dataset.icon = icon), icon);
  const loaded = picker.page.waitForResponse((response) => response.url().includes('icon).svg'));
  await picker.open();
  expect((await loaded).status()).toBe(200);
  expect((await picker.view()).rows).toEqual(['warm', 'asour', 'b', 'cold', 'c']);
  expect(await (await picker.find('[part=art]')).evaluate((art) => getComputedStyle(art).backgroundColor)).toBe(
    'rgb(164, 196, 0)',
  );
  await picker.pick('c');
  expect([await picker.get('open'), await picker.shown()]).toEqual([true, 'choose']);
});

test('search filters as you type, announces the count and leaks no input event', async () => {
  const picker = await open(form('searchable', ['Oslo', 'São Paulo', 'Łódź', 'Nassau']));
  await picker.press('Tab');
  await picker.type('sa');
  expect([await picker.labels(), await picker.status(), await picker.focused()]).toEqual([
    ['São Paulo', 'Nassau'],
    '2 results',
    'search',
  ]);
  await picker.type('o p');
  expect([await picker.active(), await picker.status()]).toEqual(['São Paulo', '1 result']);
  await picker.type('x');
  await picker.press('Enter');
  expect([await picker.labels(), await picker.status()]).toEqual([[], 'no results']);
  await picker.press('Backspace', 'Enter');
  expect(await picker.events()).toEqual(['phoneShow', ...change('São Paulo'), 'phoneHide']);
  await picker.open();
  expect(await picker.labels()).toHaveLength(4);
});

test('ticks outlast a search that hides them', async () => {
  const picker = await open(form('searchable multiple', DAYS));
  await picker.open();
  await picker.pick('Monday');
  await picker.type('fri');
  await picker.press('Enter');
  await picker.button('done');
  expect(await picker.get('values')).toEqual(['Monday', 'Friday']);
});

test.each([
  ['en', ['a', 'Åre', 'Avesta', 'z', 'Zinkgruvan']],
  ['sv', ['a', 'Avesta', 'z', 'Zinkgruvan', 'å', 'Åre']],
  ['not a language', ['a', 'Åre', 'Avesta', 'z', 'Zinkgruvan']],
])('the jump list follows lang="%s" from outside a shadow root', async (lang, rows) => {
  const body = `<div lang="${lang}"><div><template shadowrootmode=open>${form('jump-list open', ['Zinkgruvan', 'Åre', 'Avesta'])}</template></div></div>`;
  const picker = await open(body, { selector: 'div >>> #picker' });
  await picker.page.waitForSelector('div >>> [role=option]', { visible: true });
  expect((await picker.view()).rows).toEqual(rows);
});

test('a letter opens the grid, where a letter jumps, by pointer or keys', async () => {
  const labels = [...'abfgm'].flatMap((letter) => numbered(30).map((item) => `${letter} ${item}`));
  const picker = await open(form('jump-list', labels));
  await picker.open();
  await picker.click('.row [part=letter]');
  expect((await picker.read('.grid button')).join('')).toBe('#abcdefghijklmnopqrstuvwxyz');
  expect(await picker.read('.grid :enabled')).toEqual([...'abfgm']);
  await picker.click('.grid button', 'g');
  expect((await picker.view()).rows.slice(0, 4)).toEqual(['g', 'g item 0', 'g item 1', 'g item 2']);
  expect(await picker.active()).toBe('g item 0');
  await picker.press('Tab', 'Enter', 'ArrowRight', 'ArrowDown');
  expect(await picker.focused()).toBe('f');
  await picker.press('Enter');
  expect(await picker.active()).toBe('f item 0');
  await picker.press('Tab', 'Enter', 'x', 'm');
  expect([await picker.active(), await picker.get('value')]).toEqual(['m item 0', 'a item 0']);
});

test('its strings can be replaced', async () => {
  const picker = await open(form('multiple searchable'));
  await picker.run((element) => void (element.strings = { done: 'klar', results: (count) => `${count} träffar` }));
  await picker.open();
  await picker.type('a');
  expect([await picker.read('[part=button]'), await picker.status()]).toEqual([['klar', 'cancel'], '2 träffar']);
});

describe('with 250,000 items', () => {
  test.each([
    ['mode=full', 16],
    ['mode=full', 32],
    ['mode=inline', 16],
  ])('few rows are in the DOM, in the right places (%s, %i px text)', async (mode, fontSize) => {
    const picker = await open(form(mode, []), { head: `<style>html { font-size: ${fontSize}px }</style>` });
    await picker.run((element) => {
      element.items = Array.from({ length: 250_000 }, (_, i) => ({ value: i, group: `group ${Math.floor(i / 1000)}` }));
      element.value = 123_456;
    });
    await picker.open();
    const place = await (
      await picker.find('[aria-selected=true]')
    ).evaluate((row) => [row.ariaPosInSet, row.ariaSetSize, row.parentNode.ariaLabel]);
    expect(place).toEqual(['123457', '250000', 'group 123']);
    expect((await picker.view()).rows).toContain('123456');
    const list = await picker.find('#list');
    for (const [share, row] of [
      [1, '249999'],
      [0.5, 'group 125'],
      [0, '0'],
    ]) {
      await list.evaluate((list, share) => (list.scrollTop = share * (list.scrollHeight - list.clientHeight)), share);
      await picker.settle();
      const view = await picker.view();
      expect(view).toMatchObject({ covered: true, rows: expect.arrayContaining([row]) });
      expect(view.inDom).toBeLessThan(100);
    }
    await picker.press('End', 'PageUp');
    expect((await picker.view()).rows).toContain('249989');
    await picker.press('Enter');
    expect(await picker.get('value')).toBe('249989');
  });
});

test('the tallest screen is filled by under 100 rows', async () => {
  const picker = await open(form('', numbered(1000)), { height: 3840 });
  await picker.set({ value: 'item 500' });
  await picker.open();
  const { covered, inDom } = await picker.view();
  expect([covered, inDom < 100]).toEqual([true, true]);
});

test('a label that its row cannot hold takes two lines at most, and ends in an ellipsis', async () => {
  const picker = await open(form('mode=full', ['W'.repeat(30), 'word '.repeat(60)]));
  await picker.open();
  const cuts = await picker.run(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('.text span')].map((text) => {
      const { lineHeight, textOverflow, webkitLineClamp } = getComputedStyle(text);
      const cut = text.scrollWidth > text.clientWidth ? textOverflow : webkitLineClamp;
      return [Math.round(text.offsetHeight / Number.parseFloat(lineHeight)), cut];
    }),
  );
  expect(cuts).toEqual([
    [1, 'ellipsis'],
    [2, '2'],
  ]);
});

test.each([16, 32])('long labels stay inside their rows, with %i px text', async (fontSize) => {
  const picker = await open(form('multiple', []), { head: `<style>html { font-size: ${fontSize}px }</style>` });
  const labels = ['South Georgia and the South Sandwich Islands', 'W'.repeat(20), '東京'.repeat(9), 'word '.repeat(60)];
  await picker.set({ items: labels.map((value) => ({ value, detail: value })), values: labels });
  await picker.open();
  const overflowing = await picker.run(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('.text > *')]
      .filter((text) => {
        const [inner, row] = [text, text.closest('.row')].map((node) => node.getBoundingClientRect());
        return inner.top < row.top || inner.bottom > row.bottom || inner.right > innerWidth;
      })
      .map((text) => text.textContent),
  );
  expect([overflowing, await picker.labels()]).toEqual([[], labels]);
  expect(await picker.page.evaluate(() => document.body.scrollWidth)).toBeLessThanOrEqual(360);
});
