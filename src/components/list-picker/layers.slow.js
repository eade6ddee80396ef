import { launchChrome } from '../../../scripts/chrome.js';
import {
  BUNDLED_SCRIPT,
  LAZY_SCRIPT,
  NO_WATCHER,
  PHONE,
  STILL,
  frames,
  gives,
  openPage,
  travel,
  useBrowser,
} from '../../../test/harness/index.js';
import { DAYS, FRUIT, drive, form, openPicker, options } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);
const box = async (picker, css) => (await picker.find(css)).boundingBox();
const SCREEN = { x: 0, y: 0, ...PHONE };
const TALL = '<div style="height: 3000px"></div>';

/** A picker that has left nothing behind lets the page be pressed and scrolled. */
async function expectFreePage(page) {
  await page.waitForFunction(() => !document.getAnimations().length);
  const top = await page.evaluate(() => scrollY);
  await page.mouse.move(100, 500);
  await page.mouse.wheel({ deltaY: 100 });
  await page.waitForFunction((top) => scrollY > top, {}, top);
  expect(await page.evaluate(() => document.elementFromPoint(100, 500).localName)).toBe('div');
}

test.each([
  [
    'a transformed, clipped box',
    `<div style="transform: scale(.9); overflow: hidden; height: 90px">${form('', DAYS)}</div>`,
  ],
  [
    'a modal dialog',
    `<dialog id=outer style="width: 200px">${form('', DAYS)}</dialog><script>outer.showModal()</script>`,
  ],
  [
    'another shadow root',
    `<div style="contain: paint"><template shadowrootmode=open>${form('', DAYS)}</template></div>`,
  ],
])('the page fills the screen from inside %s', async (_, body) => {
  const picker = await open(body, { selector: '#picker, div >>> #picker', script: BUNDLED_SCRIPT });
  await picker.open();
  expect(await box(picker, 'dialog')).toEqual(SCREEN);
  await picker.pick('Sunday');
  expect([await picker.get('value'), await picker.focused()]).toEqual(['Sunday', 'combobox']);
});

test.each([
  ['ltr', 1280 - 448],
  ['rtl', 0],
])('on a wide %s screen it is a side panel, and a press beside it cancels', async (dir, x) => {
  const picker = await open(form('', DAYS), { width: 1280, dir });
  await picker.open();
  expect(await box(picker, 'dialog')).toEqual({ ...SCREEN, x, width: 448 });
  await picker.click('h2');
  await picker.press('ArrowDown');
  expect([await picker.get('open'), await picker.active()]).toEqual([true, 'Tuesday']);
  await picker.page.mouse.click(640, 300);
  await picker.settle();
  expect([await picker.events(), await picker.focused()]).toEqual([['phoneShow', 'phoneHide'], 'combobox']);
});

test.each(['', 'html { overflow-y: scroll }', 'html, body { height: 100% } body { overflow-x: hidden }'])(
  'the page behind does not scroll and keeps its place (%s)',
  async (css) => {
    const picker = await open(TALL + form('', DAYS) + TALL, { width: 1280, head: `<style>${css}</style>` });
    const { page } = picker;
    await page.evaluate(() => scrollTo(0, 2900));
    const before = await picker.host.boundingBox();
    await picker.open();
    for (const x of [100, 1000]) {
      await page.mouse.move(x, 300);
      await page.mouse.wheel({ deltaY: 500 });
    }
    await picker.press('Tab', 'PageDown', 'End');
    expect(await picker.host.boundingBox()).toEqual(before);
    await picker.press('Escape');
    expect(await picker.host.boundingBox()).toEqual(before);
    await expectFreePage(page);
  },
);

test('a scrollbar that takes room leaves its room behind, so that the page does not shift', async () => {
  const browser = await launchChrome({ ignoreDefaultArgs: ['--hide-scrollbars'] });
  try {
    const picker = await drive(await openPage(browser, session.site, form('', DAYS) + TALL), '#picker');
    const before = await picker.host.boundingBox();
    expect(await picker.run(() => innerWidth - document.documentElement.clientWidth)).toBeGreaterThan(0);
    await picker.open();
    expect(await picker.host.boundingBox()).toEqual(before);
  } finally {
    await browser.close();
  }
});

test('Tab stays in the page, and focus goes back to whatever opened it', async () => {
  const picker = await open(`<button id=opener onclick="picker.show()">go</button>${form('multiple searchable')}`);
  await picker.press('Tab', 'Enter');
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
    await picker.press(key);
    stops.push(await picker.focused());
  }
  expect(stops).toEqual(['listbox', 'done', 'cancel', 'search', 'cancel']);
  await picker.press('Enter');
  expect(await picker.page.evaluate(() => document.activeElement.id)).toBe('opener');
});

test('it keeps clear of safe areas and of the on-screen keyboard', async () => {
  const picker = await open(form('searchable', DAYS));
  const devtools = await picker.page.createCDPSession();
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 50, bottom: 30, left: 40, right: 10 } });
  await picker.open();
  const bar = await box(picker, '[part=bar]');
  expect([bar.x, bar.x + bar.width, bar.y + bar.height]).toEqual([40, 350, 610]);
  expect((await box(picker, 'h2')).y).toBeGreaterThan(50);
  // Headless Chromium has no keyboard to show, so the viewport is made to report one.
  await picker.run(() => {
    Object.defineProperties(visualViewport, { height: { value: 340 }, offsetTop: { value: 20 } });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  expect(await box(picker, 'dialog')).toEqual({ ...SCREEN, y: 20, height: 340 });
});

describe.each([
  ['Escape', ''],
  // With the key hidden from the page, Escape is a bare close request, which is what a phone's Back sends.
  ['Back', `addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)`],
])('%s closes only the top layer', (_, script) => {
  const inDialog = (attributes) =>
    `<button id=opener onclick="outer.showModal()">go</button><dialog id=outer>${form(attributes)}</dialog><script>${script}</script>`;
  const layers = (picker) =>
    picker.run((element) => [
      !!element.shadowRoot.querySelector('.grid'),
      element.open,
      window.outer.open,
      history.length,
    ]);

  test('of a jump grid, a page and a dialog', async () => {
    const picker = await open(inDialog('jump-list'));
    await picker.page.click('#opener');
    await picker.open();
    await picker.button('jump');
    const [, , , entries] = await layers(picker);
    for (const expected of [
      [false, true, true],
      [false, false, true],
      [false, false, false],
    ]) {
      await picker.press('Escape');
      expect(await layers(picker)).toEqual([...expected, entries]);
    }
    expect(await picker.events()).toEqual(['phoneShow', 'phoneHide']);
  });

  test('of an inline list and a dialog', async () => {
    const picker = await open(inDialog(''));
    await picker.page.click('#opener');
    await picker.open();
    for (const expected of [
      [false, true],
      [false, false],
    ]) {
      await picker.press('Escape');
      expect((await layers(picker)).slice(1, 3)).toEqual(expected);
    }
  });
});

test('close requests with no press in between still close one layer each', async () => {
  const hideKeys = `<script>addEventListener('keydown', (event) => event.key === 'Escape' && event.stopImmediatePropagation(), true)</script>`;
  const page = await session.open(
    `<dialog id=outer>${form('editable')}</dialog>${hideKeys}
    <button id=opener onclick="outer.showModal()">go</button>`,
    { media: STILL },
  );
  // Puppeteer's own `evaluate` counts as a press.
  const devtools = await page.createCDPSession();
  const state = async () => {
    const expression = `new Promise((done) => setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(done))))
      .then(() => [outer.open, picker.open && picker.shadowRoot.querySelector('[part=bar]').textContent])`;
    return (await devtools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result
      .value;
  };
  await page.click('#opener');
  const states = [];
  for (const key of ['Enter', 'F2', 'Escape', 'Escape', 'Escape', 'Escape']) {
    await page.keyboard.press(key);
    states.push(await state());
  }
  const [list, editing, renaming] = ['editcancel', 'adddone', 'savedeletecancel'].map((bar) => [true, bar]);
  expect(states).toEqual([list, renaming, editing, list, [true, false], [false, false]]);
});

test("going back in the app's own history closes the page and adds nothing to it", async () => {
  const picker = await open(form('', DAYS));
  const entries = await picker.run(() => (history.pushState('second', ''), history.length));
  await picker.open();
  await picker.run(() => history.back());
  await gives(picker.page, '[picker.open, history.length]', [false, entries]);
});

describe('without CloseWatcher', () => {
  const APP = `${NO_WATCHER}<script>history.pushState({ route: 2 }, '', '?second')</script>`;
  const AS_IT_WAS = ['?second', { route: 2 }, 1];
  const app = () => [location.search, history.state, window.navigation.currentEntry.index];

  test('closing and opening in a hurry gives the entry back', async () => {
    const picker = await open(APP + form('jump-list'));
    await picker.open();
    await picker.button('jump');
    await picker.run(async (element) => {
      void element.hide();
      await element.show();
      await element.hide();
    });
    expect(await picker.run(app)).toEqual(AS_IT_WAS);
  });

  test('a change listener can navigate, and Back then returns to where the app was', async () => {
    const picker = await open(APP + form(`mode=full onchange="history.pushState(null, '', '?' + this.value)"`));
    await picker.open();
    await picker.pick('cherry');
    await gives(picker.page, app, ['?cherry', null, 2]);
    await travel(picker.page);
    await gives(picker.page, app, AS_IT_WAS);
  });
});

describe.each([
  ['lazy', LAZY_SCRIPT],
  ['bundled', BUNDLED_SCRIPT],
])('nothing is left stuck in the %s build', (_, script) => {
  const moving = (body) => open(body + TALL, { script, media: {} });

  test.each(['mode=full', 'mode=inline'])('by opening and closing in quick succession (%s)', async (mode) => {
    const picker = await moving(form(mode));
    await picker.run(async (element) => {
      for (let round = 0; round < 24; round++) {
        void (round % 2 ? element.hide() : element.show());
        for (let frame = 0; frame < round % 3; frame++) await new Promise(requestAnimationFrame);
      }
      await element.show();
    });
    await picker.pick('cherry');
    const events = await picker.events();
    expect(['phoneShow', 'phoneHide'].map((type) => events.filter((event) => event === type).length)).toEqual([13, 13]);
    expect(await picker.get('value')).toBe('cherry');
    await expectFreePage(picker.page);
  });

  test.each(['mode=full', 'mode=inline'])('by a listener that closes it as it takes focus (%s)', async (mode) => {
    const picker = await moving(form(mode));
    await picker.run((element) => {
      element.addEventListener('focusin', () => (element.open = false), { once: true });
      element.open = true;
    });
    expect([await picker.get('open'), await picker.isFull()]).toEqual([false, false]);
    await expectFreePage(picker.page);
  });

  test('by a second picker, which closes the first', async () => {
    const first = await moving(`${form('', DAYS)}<phone-list-picker id=second>${options(DAYS)}</phone-list-picker>`);
    const second = await drive(first.page, '#second');
    await first.open();
    await second.run((element) => element.show());
    await second.pick('Friday');
    expect([await first.events(), await second.get('value')]).toEqual([['phoneShow', 'phoneHide'], 'Friday']);
    await expectFreePage(first.page);
  });

  test.each([
    ['removal', (element) => element.remove()],
    ['a move', (element) => element.parentNode.append(element)],
    ['being hidden', (element) => (element.parentNode.hidden = true)],
  ])('by %s while open', async (_, action) => {
    const picker = await moving(form('', DAYS));
    await picker.open();
    await picker.run(action);
    await expectFreePage(picker.page);
    expect(await picker.events()).toEqual(['phoneShow', 'phoneHide']);
    await picker.run((element) => Object.assign(window.form, { hidden: false }).append(element));
    await picker.open();
    await picker.pick('Friday');
    expect(await picker.sent()).toEqual([['choice', 'Friday']]);
  });
});

test('items replaced while open keep the place and the ticks that still apply', async () => {
  const picker = await open(form('multiple', []));
  await picker.set({ items: DAYS });
  await picker.open();
  await picker.pick('Monday');
  await picker.pick('Friday');
  await picker.set({ items: ['Friday', 'Someday'] });
  expect([await picker.labels(), await picker.active()]).toEqual([['Friday', 'Someday'], 'Friday']);
  await picker.button('done');
  expect(await picker.get('values')).toEqual(['Friday']);
});

test('a fresh but equal array leaves the scroll position alone, and a short one is shown whole', async () => {
  const items = Array.from({ length: 500 }, (_, value) => ({ value }));
  const picker = await open(form('mode=full', []));
  await picker.set({ items });
  await picker.open();
  await (await picker.find('#list')).evaluate((list) => (list.scrollTop = 9000));
  await frames(picker.page);
  const before = await picker.view();
  await picker.set({ items, value: '0' });
  expect(await picker.view()).toEqual(before);
  await picker.set({ items: FRUIT });
  expect((await picker.view()).rows).toEqual(FRUIT);
});

test('an inline list that outgrows the threshold while open becomes the page', async () => {
  const picker = await open(form('', []));
  await picker.open();
  await picker.set({ items: DAYS });
  expect([await picker.isFull(), await picker.focused(), await picker.events()]).toEqual([
    true,
    'listbox',
    ['phoneShow'],
  ]);
});
