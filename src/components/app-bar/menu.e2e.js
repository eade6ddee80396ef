import {
  NO_WATCHER,
  PHONE,
  TALL,
  focusedId,
  frames,
  roundedBoxOf,
  settle,
  useBrowser,
} from '../../../test/harness/index.js';
import { MENU, MORE, button, buttons } from '../../../test/harness/controls/app-bar.js';
import { isOpen, openMenu, screen } from '../../../test/harness/controls/app-bar.js';

const session = useBrowser();
const LOG = `<script>
  window.log = [];
  for (const type of ['phoneShow', 'phoneHide']) addEventListener(type, () => log.push(type));
  addEventListener('click', ({ target }) => target.id === 'bar' || log.push(target.id));
</script>`;
const open = (body, options) => session.open(body + LOG, { ...PHONE, ...options });
const log = (page) => page.evaluate(() => window.log.splice(0));

test('the dots slide the menu up over the page, and a row closes it and gives focus back', async () => {
  const page = await open(screen());
  await openMenu(page);
  expect(await page.$eval(MORE, (more) => more.ariaExpanded)).toBe('true');
  expect(await roundedBoxOf(page, '#about')).toMatchObject({ left: 0, width: 360, height: 51, bottom: 634 });
  expect((await roundedBoxOf(page, '#bar')).height).toBe(54);
  await page.click('#settings');
  expect([await isOpen(page), await focusedId(page)]).toEqual([false, 'bar']);
  expect(await log(page)).toEqual(['phoneShow', 'phoneHide', 'settings']);
  await page.$eval('#bar', (bar) => void (bar.open = true));
  await page.$eval('#bar', (bar) => void (bar.open = false));
  expect(await log(page)).toEqual([]);
});

test.each([
  ['no-preference', [['transform', 300]]],
  ['reduce', []],
])('with reduced motion at %s, it opens by %j', async (preference, expected) => {
  const page = await open(screen(), { media: { 'prefers-reduced-motion': preference } });
  const motion = await page.$eval('phone-app-bar >>> [part=bar]', (surface) => {
    surface.closest('.space').classList.add('open');
    return surface.getAnimations().map((each) => [each.transitionProperty, each.effect.getTiming().duration]);
  });
  expect(motion).toEqual(expected);
});

test('a press outside closes it and presses nothing, and a disabled row leaves it open', async () => {
  const items = `${button('a', 'disabled')}<button slot=menu id=off disabled>off</button>`;
  const page = await open(screen(items, { content: '<button id=under>under</button>' }));
  await openMenu(page);
  await page.click('#off');
  await page.click('#a');
  expect(await isOpen(page)).toBe(true);
  await page.click('#under');
  expect(await log(page)).toEqual(['phoneShow', 'phoneHide']);
});

test('arrows go round what can be used, a long menu scrolls under the rings, and Tab out closes it', async () => {
  const rows = [...'stuvwxyz'].map((id) => `<button slot=menu id=${id}>${id}</button>`).join('');
  const items = `${button('a')}${button('b', 'disabled')}<a slot=menu href=# hidden>no</a>${rows}`;
  const page = await open(`${screen(items)}<button id=next>next</button>`);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await settle(page);
  const ring = await roundedBoxOf(page, '#a');
  const stops = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp']) {
    await page.keyboard.press(key);
    stops.push(await focusedId(page));
  }
  expect(stops).toEqual(['a', 's', 'a', 'bar', 'z']);
  expect((await roundedBoxOf(page, '#z')).bottom).toBeLessThanOrEqual(640);
  expect(await roundedBoxOf(page, '#a')).toEqual(ring);
  await page.keyboard.press('Tab');
  expect([await isOpen(page), await focusedId(page)]).toEqual([false, 'next']);
});

test("rows keep their look under the page's own rules for buttons and links", async () => {
  const page = await open(screen(), {
    head: '<style>button, a { padding: 2px; border: 3px solid; color: red; font: bold 10px serif }</style>',
  });
  await openMenu(page);
  const look = (row) => [row.offsetHeight, getComputedStyle(row).color, getComputedStyle(row).fontSize];
  for (const id of ['#settings', '#about'])
    expect(await page.$eval(id, look)).toEqual([51, 'rgb(255, 255, 255)', '24px']);
});

test.each([
  ['Escape', ''],
  // With the key hidden from the page, Escape is a bare close request, which is what a phone's Back sends.
  ['Back', `addEventListener('keydown', (event) => event.stopImmediatePropagation(), true)`],
])('%s closes the menu, and not the dialog around it', async (_, script) => {
  const page = await open(`<button id=go onclick="outer.showModal()">go</button><script>${script}</script>
    <dialog id=outer style="width: 300px; height: 500px">${screen()}</dialog>`);
  await page.click('#go');
  await openMenu(page);
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => !window.bar.open);
  expect([await page.evaluate(() => window.outer.open), await focusedId(page)]).toEqual([true, 'bar']);
});

test.each([
  ['removed', (bar) => bar.remove()],
  ['hidden', (bar) => void (bar.parentElement.hidden = true)],
])('a bar that is %s while open lets go of the page', async (_, action) => {
  const page = await open(screen() + TALL);
  await openMenu(page);
  await page.$eval('#bar', action);
  await frames(page);
  await page.mouse.move(100, 100);
  await page.mouse.wheel({ deltaY: 100 });
  await page.waitForFunction(() => scrollY > 0);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('without CloseWatcher, a row hears one click', async () => {
  const page = await open(NO_WATCHER + screen(buttons('a') + MENU));
  await openMenu(page);
  await page.click('#settings');
  await page.waitForFunction(() => window.log.includes('settings'));
  expect(await log(page)).toEqual(['phoneShow', 'phoneHide', 'settings']);
});
