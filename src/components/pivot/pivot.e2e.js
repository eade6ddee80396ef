import {
  BUNDLED_SCRIPT,
  PHONE,
  STILL,
  axeFindings,
  choose,
  frames,
  leftOf,
  mouseDrag,
  pixels,
  ready,
  stroke,
  swipe,
  tapAt,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { markup, noteValues, rested, rows } from '../../../test/harness/controls/panes.js';

const session = useBrowser();
const MAIL = ['all', 'unread', 'urgent'];

async function open(names = MAIL, parts = {}, options = {}) {
  const page = await session.open(markup('phone-pivot', names, parts), { ...PHONE, touch: true, ...options });
  await noteValues(page);
  return page;
}

/** The value, the items that can be seen, and the headers from the start edge on. */
async function state(page) {
  const value = await rested(page);
  const [shown, headers] = await page.$eval('#it', (pivot) => [
    [...pivot.children].filter((item) => item.checkVisibility({ visibilityProperty: true })).map(({ id }) => id),
    [...pivot.shadowRoot.querySelectorAll('[role=tab]')]
      .sort((a, b) => (a.offsetLeft - b.offsetLeft) * (document.dir === 'rtl' ? -1 : 1))
      .map((tab) => tab.textContent),
  ]);
  return `${value}: ${shown} under ${headers.join(' ')}`;
}

const tab = (name) => `::-p-aria(${name}[role="tab"])`;
const focused = (page) => page.evaluate('it.shadowRoot.activeElement?.textContent ?? document.activeElement.id');

describe('gestures', () => {
  test('content follows a finger, and the headers move one header for one width', async () => {
    const page = await open();
    const [first, second] = [await leftOf(page, tab('all')), await leftOf(page, tab('unread'))];
    const finger = await touch(page, 280, 400);
    await finger.by(-90);
    expect(await leftOf(page, '#all')).toBe(-90);
    expect(await leftOf(page, tab('all'))).toBeCloseTo(first - (second - first) / 4, -0.5);
    await finger.lift();
    expect(await state(page)).toBe('all: all under all unread urgent');
    expect([await leftOf(page, '#all'), await page.evaluate('phoneChange')]).toEqual([0, []]);
  });

  test('a third of the width or a flick turns it, and it wraps both ways', async () => {
    const page = await open();
    await swipe(page, 130);
    expect(await state(page)).toBe('urgent: urgent under urgent all unread');
    await swipe(page, -60, { ms: 60 });
    expect(await state(page)).toBe('all: all under all unread urgent');
    expect(await page.evaluate('phoneChange')).toEqual(['urgent', 'all']);
  });

  test.each([
    [-160, 'all'],
    [160, 'urgent'],
  ])('no header jumps when a drag of %i is let go', async (across, crossing) => {
    const page = await open();
    await page.evaluate((crossing) => {
      const places = () =>
        [...window.it.shadowRoot.querySelectorAll('button')]
          .filter((each) => each.textContent === crossing)
          .map((each) => each.getBoundingClientRect().left)
          .find((left) => left < 10 && left > -200);
      addEventListener('pointerup', () => (window.held = places()), true);
      addEventListener('pointerup', () => (window.freed = places()));
    }, crossing);
    await swipe(page, across);
    const [held, freed] = await page.evaluate('[held, freed]');
    expect(held).toBeLessThan(0);
    expect(Math.abs(freed - held)).toBeLessThan(1.5);
  });

  test('swipes made while it turns all count, and a cancelled touch springs back', async () => {
    const page = await open([...MAIL, 'sent']);
    for (let i = 0; i < 3; i++) await swipe(page, -150);
    expect(await state(page)).toBe('sent: sent under sent all unread urgent');
    await (await (await touch(page, 280, 400)).by(-200)).cancel();
    expect([await rested(page), await leftOf(page, '#sent')]).toEqual(['sent', 0]);
  });

  test('a slanting scroll never turns it, and an item keeps its place while away', async () => {
    const page = await open(MAIL, { content: { all: rows(100) } });
    const finger = await touch(page, 300, 500);
    await finger.by(-20, -120);
    await finger.by(-200, -20);
    await finger.lift();
    expect(await rested(page)).toBe('all');
    const place = await page.evaluate('all.scrollTop');
    expect(place).toBeGreaterThan(80);
    await swipe(page, -150);
    await rested(page);
    expect(await page.evaluate('all.firstChild.checkVisibility()')).toBe(false);
    await swipe(page, 150);
    expect([await rested(page), await page.evaluate('all.scrollTop')]).toEqual(['all', place]);
  });

  test('a slider, a sideways scroller and a carousel keep their gestures, and a vertical scroller does not', async () => {
    const all = `<style>#all > * { display: block; height: 100px; width: 100%; margin: 0 }</style><input type=range id=range value=100>
      <div id=strip style="overflow: auto"><p style="width: 900px"></div><div style="touch-action: pan-y"></div>
      <div style="overflow: auto">${rows(20)}</div><style>#all > style { display: none }</style>`;
    const page = await open(MAIL, { content: { all } });
    for (const y of [135, 235, 335]) await swipe(page, -180, { x: 334, y });
    expect(await rested(page)).toBe('all');
    expect(await page.evaluate('[range.value < 60, strip.scrollLeft > 100]')).toEqual([true, true]);
    await swipe(page, -180, { y: 435 });
    expect(await rested(page)).toBe('unread');
  });

  test('a mouse selects on text, and drags anywhere else with no click', async () => {
    const all = '<p>Some words to select with a mouse</p><a href="#went" style="display: block; height: 99px">link</a>';
    const page = await open(MAIL, { content: { all } }, { touch: false });
    await mouseDrag(page, 220, 96, -180);
    expect([await rested(page), await page.evaluate('`${getSelection()}`.length > 10')]).toEqual(['all', true]);
    await mouseDrag(page, 280, 170, -180);
    expect([await rested(page), await page.evaluate('location.hash')]).toEqual(['unread', '']);
    await mouseDrag(page, 60, 400, 180);
    expect(await rested(page)).toBe('all');
    await page.click('a');
    expect(await page.evaluate('location.hash')).toBe('#went');
  });

  test('a trackpad stroke turns it once however far it coasts, and a scroll does not', async () => {
    const page = await open(MAIL, {}, { touch: false });
    await stroke(page, [
      [5, 40],
      [150, 2],
    ]);
    await page.mouse.click(180, 400);
    expect(await rested(page)).toBe('all');
    const next = await open(MAIL, {}, { touch: false });
    await stroke(
      next,
      [60, 90, 80, 70, 60, 40, 20].map((step) => [step]),
    );
    expect([await rested(next), await next.evaluate('phoneChange')]).toEqual(['unread', ['unread']]);
  });

  test('the inner of two pivots takes the swipe, and a locked one takes none', async () => {
    const all = markup('phone-pivot', ['x', 'y']).replace('id=it', 'id=inner');
    const page = await open(MAIL, { content: { all } });
    await swipe(page, -150);
    expect([await rested(page), await page.evaluate('inner.value')]).toEqual(['all', 'y']);
    await page.evaluate('inner.locked = it.locked = true');
    await swipe(page, -150);
    await page.focus(tab('all'));
    await page.keyboard.press('ArrowRight');
    expect([await rested(page), await page.evaluate('inner.value')]).toEqual(['all', 'y']);
    expect(await page.$('::-p-aria(unread[role="tab"])')).toBeNull();
  });
});

describe.each([
  ['lazy', {}],
  ['bundled', { script: BUNDLED_SCRIPT }],
])('items, in the %s build', (_, build) => {
  const add = (page, name) =>
    page.evaluate((name) => {
      window.it.append(Object.assign(document.createElement('phone-pivot-item'), { id: name, name, header: name }));
    }, name);

  test('can be shown, relabelled and added, and a value waits for its item', async () => {
    const page = await open(MAIL, { attributes: 'class=full value=late', extra: { unread: 'hidden' } }, build);
    expect(await state(page)).toBe('late: all under all urgent');
    await page.evaluate('unread.hidden = false; urgent.header = "<b>"');
    await frames(page);
    expect(await state(page)).toBe('late: all under all unread <b>');
    await add(page, 'late');
    await ready(page);
    expect(await state(page)).toBe('late: late under late all unread <b>');
    await page.evaluate('it.value = "unread"');
    expect(await state(page)).toBe('unread: unread under unread <b> late all');
    expect(await page.evaluate('phoneChange')).toEqual([]);
  });

  test('can go in the middle of a swipe', async () => {
    const page = await open(MAIL, {}, build);
    const finger = await (await touch(page, 280, 400)).by(-80);
    await page.evaluate('unread.remove()');
    await (await finger.by(-80)).lift();
    expect(await state(page)).toBe('urgent: urgent under urgent all');
    const second = await (await touch(page, 280, 400)).by(-40);
    await page.evaluate('urgent.hidden = true');
    await (await second.by(-120)).lift();
    expect([await state(page), await leftOf(page, '#all')]).toEqual(['all: all under all', 0]);
    expect(await page.evaluate('phoneChange')).toEqual(['urgent', 'all']);
  });
});

test('one item stays put, and two wrap', async () => {
  const one = await open(['all']);
  await (await touch(one, 280, 400)).by(-150);
  expect(await leftOf(one, '#all')).toBe(0);
  const two = await open(['all', 'unread']);
  for (const across of [150, 150, -150]) await swipe(two, across);
  expect(await state(two)).toBe('unread: unread under unread all');
});

test.each([100, 200])('twelve long headers can each be pressed in turn at 320 px and %i%% text', async (size) => {
  const names = Array.from({ length: 12 }, (_, i) => `correspondence-${i}`);
  const head = `<style>html { font-size: ${size}% }</style>`;
  const page = await open(names, {}, { width: 320, head, media: STILL });
  for (const name of [...names.slice(1), names[0]]) {
    await tapAt(page, 298, 40);
    await page.waitForFunction((name) => window.it.value === name, {}, name);
    await rested(page);
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
});

test('a slotted header shows, follows its changes and can be styled', async () => {
  const all =
    '<span slot=header>inbox <b part=count id=count>3</b></span><style>#it::part(count) { color: red }</style>';
  const page = await open(MAIL, { content: { all } });
  await page.evaluate('count.firstChild.data = "4"');
  expect(await state(page)).toBe('all: all under inbox 4 unread urgent');
  expect(await page.$eval('#it >>> [role=tab] b', (count) => getComputedStyle(count).color)).toBe('rgb(255, 0, 0)');
});

test('a picker and a tile grid work inside, filled when phoneChange asks', async () => {
  const page = await open(MAIL, {
    content: { all: '<phone-list-picker id=city label=city mode=full><option>Oslo<option>Lima</phone-list-picker>' },
  });
  await page.$eval('#it', (pivot) =>
    pivot.addEventListener('phoneChange', ({ target, detail }) => {
      if (target !== pivot) return;
      const tiles = '<phone-tile label=mail href=#went></phone-tile>'.repeat(2);
      document.getElementById(detail.value).innerHTML = `<phone-tile-grid>${tiles}</phone-tile-grid>`;
    }),
  );
  await page.evaluate('city.show()');
  await page.waitForSelector('#city >>> [role=option]', { visible: true });
  await swipe(page, -150);
  expect(await rested(page)).toBe('all');
  await page.evaluate('city.hide()');
  await page.waitForFunction('!city.shadowRoot.querySelector("[role=option]")');
  await choose(page, '#city', 'Lima');
  await swipe(page, -150);
  await ready(page);
  await rested(page);
  expect((await pixels(page)).at(330, 120)).toEqual([0, 80, 239, 255]);
  await swipe(page, -150, { y: 150 });
  expect([await rested(page), await page.evaluate('[city.value, location.hash]')]).toEqual(['urgent', ['Lima', '']]);
});

test('with no height of its own, it is as high as the chosen item', async () => {
  const page = await open(MAIL, { attributes: '', content: { all: rows(10), unread: rows(30) } });
  const before = await page.evaluate('it.offsetHeight');
  await page.click(tab('unread'));
  await rested(page);
  expect((await page.evaluate('it.offsetHeight')) - before).toBe(800);
});

test('a clone works on its own', async () => {
  const page = await open();
  await swipe(page, -150);
  await page.evaluate('it.replaceWith(it.cloneNode(true))');
  await frames(page);
  await swipe(page, 150);
  expect(await state(page)).toBe('urgent: urgent under urgent all unread');
});

describe('access', () => {
  test('it is a set of tabs, with one stop for Tab, arrows that pass a disabled one, Home and End', async () => {
    const page = await open([...MAIL, 'sent'], { attributes: 'class=full label=mail', extra: { unread: 'disabled' } });
    const visited = [];
    for (const key of ['Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowRight']) {
      await page.keyboard.press(key);
      visited.push(await focused(page));
    }
    expect(visited).toEqual(['all', 'urgent', 'sent', 'all', 'sent', 'all', 'urgent']);
    await page.keyboard.down('Control');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.up('Control');
    await page.keyboard.press('Tab');
    expect([await rested(page), await page.evaluate('document.activeElement.id')]).toEqual(['urgent', 'urgent']);
    const flat = ({ role, name, selected, children = [] }) => [
      ...(role.startsWith('tab') ? [`${role} ${name.trim()}${selected ? '!' : ''}`] : []),
      ...children.flatMap(flat),
    ];
    expect(flat(await page.accessibility.snapshot({ interestingOnly: false }))).toEqual([
      'tablist mail',
      'tab all',
      'tab unread',
      'tab urgent!',
      'tab sent',
      'tabpanel urgent',
    ]);
  });

  test('right to left, swipes, arrows and headers are mirrored', async () => {
    const page = await open(MAIL, {}, { dir: 'rtl' });
    const finger = await (await touch(page, 60, 400)).by(150);
    expect(await leftOf(page, '#all')).toBe(150);
    await finger.lift();
    await page.focus(tab('unread'));
    await page.keyboard.press('ArrowLeft');
    expect(await state(page)).toBe('urgent: urgent under urgent all unread');
  });

  test.each(['dark', 'light'])('axe finds nothing in the %s theme', async (theme) => {
    const page = await open(MAIL, { content: { all: rows(50) }, extra: { urgent: 'disabled' } }, { theme, width: 800 });
    expect(await axeFindings(page)).toEqual([]);
  });
});

test.each(['phone-pivot', 'phone-panorama'])('%s fills a page down to its bar, and swipes there', async (tag) => {
  const control = markup(tag, MAIL, { attributes: '', content: { all: rows(50) } });
  const bar = '<phone-app-bar id=bar slot=bar></phone-app-bar>';
  const page = await session.open(`<phone-page app-name=mail>${control}${bar}</phone-page>`, { ...PHONE, touch: true });
  expect(await page.evaluate('all.getBoundingClientRect().bottom')).toBe(640 - 54);
  expect(await leftOf(page, '#all > p')).toBe(18);
  await swipe(page, -150);
  expect(await rested(page)).toBe('unread');
});
