/* global menu, log */
import {
  BUNDLED_SCRIPT,
  CONTROLS_LINK,
  NO_WATCHER,
  STILL,
  axeFindings,
  boxOf,
  click,
  comesTo,
  emulate,
  focusOf,
  gives,
  pixels,
  press,
  run,
  settle,
  tapAt,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { eventsOf, openLayers } from '../../../test/harness/controls/layers.js';

const session = useBrowser();

const ROWS = `<button slot=menu id=pin>pin</button><button slot=menu disabled>move</button><button slot=menu hidden>gone</button>
  <hr slot=menu><a slot=menu id=about href="#about">about</a><button slot=menu id=archive aria-disabled=true>archive</button>`;
const items = (count) =>
  Array.from(
    { length: count },
    (_, i) => `<li id=item${i} data-value=${i}><span>text of ${i}</span> <a id=link${i} href="#${i}">link</a></li>`,
  ).join('');
const STYLE = '<style>body, ul { margin: 0; padding: 0 } li { height: 60px; list-style: none }</style>';

async function open(content = `<ul>${items(30)}</ul>`, { head = '', attributes = '', ...options } = {}) {
  const body = `<phone-context-menu id=menu ${attributes}>${content}${ROWS}</phone-context-menu>`;
  const page = await openLayers(session, body, { head: STYLE + head, ...options });
  await page.evaluate(() => {
    window.log = [];
    menu.addEventListener('phoneShow', ({ detail }) => log.push(`show ${detail.target.id || detail.target.localName}`));
    menu.addEventListener('phoneHide', () => log.push('hide'));
    addEventListener('click', ({ target }) => log.push(`click ${target.id}`));
    addEventListener('contextmenu', (event) => event.defaultPrevented || log.push('native'));
  });
  return page;
}

const MENU = '#menu >>> [part=menu]';
const isOpen = () => menu.shadowRoot.querySelector(':popover-open:not([inert])') !== null;
const logOf = (page) => page.evaluate(() => log.splice(0));
const rightClick = (page, selector) => click(page, selector, { button: 'right' });

test('a hold by finger or mouse opens it, with no click or selection following', async () => {
  const page = await open(undefined, { touch: true });
  const link = await boxOf(page, '#link1');
  const finger = await touch(page, link.x + 5, link.y + 5);
  await page.waitForFunction(isOpen);
  await finger.lift();
  await settle(page);
  expect(await boxOf(page, MENU)).toMatchObject({ x: 0, y: 120, width: 360 });
  await page.tap('#pin');
  await gives(page, () => log, ['show item1', 'click pin', 'hide']);

  await page.mouse.move(10, 190);
  await page.mouse.down();
  await page.waitForFunction(isOpen);
  await page.mouse.move(60, 190, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  expect([
    await page.evaluate(isOpen),
    await page.evaluate('[log.slice(3), String(getSelection()), location.hash]'),
  ]).toEqual([true, [['show item3'], '', '']]);
  await tapAt(page, link.x + 5, link.y + 5);
  await gives(page, () => [log.slice(4), location.hash], [['hide'], '']);
  expect((await eventsOf(page)).filter((event) => event.includes('Show'))).toEqual([
    'menu phoneShow 1',
    'menu phoneShow 3',
  ]);
});

test('a finger that moves scrolls, and opens nothing', async () => {
  const page = await open(undefined, { touch: true });
  const finger = await touch(page, 200, 500);
  for (const y of [470, 400, 300]) await finger.to(200, y);
  // A timer that is started after the hold's, and is longer, ends after it.
  await page.evaluate(() => new Promise((done) => setTimeout(done, 450)));
  await finger.lift();
  expect([await page.evaluate('scrollY > 100'), await logOf(page)]).toEqual([true, []]);
});

test('it follows the ARIA menu pattern', async () => {
  const page = await open(undefined, { head: CONTROLS_LINK, attributes: 'label=message', script: BUNDLED_SCRIPT });
  await page.focus('#link2');
  expect(
    await press(
      page,
      'Shift+F10',
      'ArrowDown',
      'ArrowDown',
      'Enter',
      'ArrowDown',
      'ArrowUp',
      'Home',
      'a',
      'a',
      'z',
      'p',
      'End',
    ),
  ).toEqual([
    'pin',
    'about',
    'archive',
    'archive',
    'pin',
    'archive',
    'pin',
    'about',
    'archive',
    'archive',
    'pin',
    'archive',
  ]);
  const tree = await page.accessibility.snapshot({ root: await page.$(MENU), interestingOnly: false });
  const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];
  expect(
    flat(tree)
      .filter(({ role }) => /^(menu|separator)/.test(role))
      .map(({ role, name }) => `${role} ${name}`),
  ).toEqual(['menu message', 'menuitem pin', 'menuitem move', 'separator ', 'menuitem about', 'menuitem archive']);
  expect(await axeFindings(page)).toEqual([]);
  expect(await press(page, 'Escape', 'ContextMenu', 'Tab', 'ContextMenu', 'a', 'Space')).toEqual([
    'link2',
    'pin',
    'link2',
    'pin',
    'about',
    expect.any(String),
  ]);
  await gives(page, () => [log.filter((line) => line !== 'show item2'), location.hash], [
    ['hide', 'hide', 'click about', 'hide'],
    '#about',
  ]);
});

test('it stays on screen, and a second right click moves it', async () => {
  const page = await open(undefined, { width: 1280, height: 630 });
  await page.mouse.click(1270, 590, { button: 'right' });
  await settle(page);
  const { x, y, width, height } = await boxOf(page, MENU);
  expect([x + width, y + height, await focusOf(page), await press(page, 'ArrowUp')]).toEqual([
    1280,
    540,
    'menu',
    ['archive'],
  ]);
  await page.mouse.click(100, 10, { button: 'right' });
  await settle(page);
  expect([await boxOf(page, MENU), await logOf(page)]).toEqual([
    expect.objectContaining({ x: 100, y: 60, width, height }),
    ['show item9', 'hide', 'show item0'],
  ]);
  await run(page, () => {
    document.documentElement.style.fontSize = '200%';
    menu.insertAdjacentHTML('beforeend', `<button slot=menu>${'w'.repeat(60)}</button>`.repeat(9));
  });
  expect(await boxOf(page, MENU)).toMatchObject({ y: 0, height: 630 });
  await press(page, 'End');
  expect(
    await page.evaluate('[document.activeElement.role, document.activeElement.getBoundingClientRect().bottom < 631]'),
  ).toEqual(['menuitem', true]);
});

test('it names the item, and leaves fields, gaps and what the page declines to the browser', async () => {
  const page = await open(`<ul id=gap style="padding-top: 130px">${items(1)}</ul><input id=field>
    <phone-tile-grid><phone-tile id=tile label=mail size=small></phone-tile></phone-tile-grid>
    <div class=card id=card><b id=word>word</b></div><div id=widget><template shadowrootmode=open><p class=card id=inner>in</p></template></div>`);
  const answers = async (...selectors) => {
    const seen = [];
    for (const selector of selectors) {
      await rightClick(page, selector);
      seen.push((await logOf(page))[0]);
      await page.evaluate(() => menu.hide().then(() => (log.length = 0)));
    }
    return seen;
  };
  expect(await answers('#link0', '#tile', '#word', '#widget', '#gap', '#field')).toEqual([
    'show item0',
    'show tile',
    'show word',
    'show widget',
    'native',
    'native',
  ]);
  await run(page, () => void (menu.selector = '.card'));
  expect(await answers('#word', '#widget', '#link0')).toEqual(['show card', 'show inner', 'native']);
  await run(page, () => void (menu.selector = '[['));
  expect([await answers('#word'), page.warnings]).toEqual([['show word'], [expect.stringContaining('selector="[["')]]);
  await run(page, () => menu.addEventListener('phoneShow', (event) => event.preventDefault(), { once: true }));
  await rightClick(page, '#word');
  expect([await logOf(page), await page.evaluate(isOpen)]).toEqual([['show word', 'native'], false]);
  await run(page, () => menu.show(window.link0));
  await run(page, () => void (menu.disabled = true));
  await rightClick(page, '#word');
  expect(await logOf(page)).toEqual(['show item0', 'hide', 'native']);
});

test('one menu serves a <phone-list> that fills a page, and takes its hold', async () => {
  const page = await openLayers(
    session,
    `<phone-page heading=people><phone-context-menu id=menu data-phone-fill><phone-list id=list label=people selectable></phone-list>${ROWS}
    </phone-context-menu></phone-page>`,
    { head: STYLE, touch: true },
  );
  await run(page, () => void (window.list.items = Array.from({ length: 500 }, (_, i) => `person ${i}`)));
  const list = await boxOf(page, '#list');
  const row = await boxOf(page, '#list >>> [data-value="person 2"]');
  const finger = await touch(page, 150, row.y + 10);
  await page.waitForFunction(isOpen);
  await finger.lift();
  await settle(page);
  expect([Math.round(list.y + list.height), (await boxOf(page, MENU)).y]).toEqual([
    640,
    expect.closeTo(row.y + row.height, 0),
  ]);
  await press(page, 'Escape', 'Shift+Tab', 'Home', 'ArrowDown', 'Shift+F10', 'Escape', 'ArrowDown', 'ContextMenu');
  expect([
    (await eventsOf(page)).filter((event) => event.includes('Show')),
    await page.evaluate('list.values'),
  ]).toEqual([[2, 1, 2].map((person) => `menu phoneShow person ${person}`), []]);
});

test('without CloseWatcher, Back closes it, and a link leaves no dead Back press', async () => {
  const page = await open(undefined, { head: NO_WATCHER });
  await rightClick(page, '#item1');
  await page.evaluate('history.back()');
  await gives(page, () => log, ['show item1', 'hide']);
  await rightClick(page, '#item1');
  await page.click('#about');
  await gives(page, () => [log.slice(3), location.hash], [['click about', 'hide'], '#about']);
  await page.evaluate('history.back()');
  await gives(page, 'location.hash', '');
  await page.evaluate('history.back()');
  await comesTo(page, 'location.href', 'about:blank');
});

test('a phone page recedes around the item, and comes back', async () => {
  const page = await openLayers(
    session,
    `<phone-page id=screen1 heading=inbox><phone-context-menu id=menu><ul>${items(5)}</ul>${ROWS}</phone-context-menu></phone-page>`,
    { head: STYLE, media: {} },
  );
  const before = await boxOf(page, '#item3');
  await rightClick(page, '#item3');
  const during = await boxOf(page, '#item3');
  for (const side in before) expect(during[side]).toBeCloseTo(before[side], 1);
  expect((await boxOf(page, '#screen1')).width).toBeCloseTo(360 * 0.94, 1);
  await press(page, 'Escape');
  expect([(await boxOf(page, '#screen1')).width, await page.evaluate('document.getAnimations().length')]).toEqual([
    360, 0,
  ]);
});

test("it has the opposite theme's colours, with or without theme.css, and an edge in forced colours", async () => {
  const page = await open(undefined, { theme: null, head: '<style>body { color: #fff; background: #000 }</style>' });
  await rightClick(page, '#item0');
  expect([(await pixels(page)).at(300, 80), await axeFindings(page)]).toEqual([
    [255, 255, 255, 255],
    expect.not.arrayContaining([expect.stringContaining('#pin')]),
  ]);
  await page.addStyleTag({ url: '/dist/theme.css' });
  await run(page, () => void (document.documentElement.dataset.phoneTheme = 'light'));
  expect((await pixels(page)).at(300, 80)).toEqual([33, 33, 33, 255]);
  await emulate(page, { ...STILL, 'forced-colors': 'active' });
  const shot = await pixels(page);
  expect(shot.at(0, 80)).not.toEqual(shot.at(300, 80));
});
