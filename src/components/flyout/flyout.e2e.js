/* global flyout, picker, form, messageBox, opener1 */
import {
  BUNDLED_SCRIPT,
  CONTROLS_LINK,
  LAZY_SCRIPT,
  NO_WATCHER,
  STILL,
  axeFindings,
  boxOf,
  choose,
  click,
  emulate,
  focusOf,
  formHolds,
  gives,
  pixels,
  press,
  run,
  settle,
  useBrowser,
} from '../../../test/harness/index.js';
import { SETTINGS, eventsOf, openLayers } from '../../../test/harness/controls/layers.js';

const session = useBrowser();

async function open(content = SETTINGS, { attributes = '', ...options } = {}) {
  const page = await openLayers(
    session,
    `<button id=opener1>go</button><div style="transform: scale(.9); overflow: hidden">
      <phone-flyout id=flyout heading=settings ${attributes}>${content}</phone-flyout></div>`,
    options,
  );
  await page.evaluate(() => opener1.addEventListener('click', () => flyout.show()));
  await click(page, '#opener1');
  return page;
}
const PANEL = '#flyout >>> [part=panel]';

test('it fills a phone, and on a wide screen keeps to the end edge', async () => {
  const page = await open();
  expect(await boxOf(page, PANEL)).toMatchObject({ x: 0, y: 0, width: 360, height: 640 });
  await page.setViewport({ width: 1280, height: 640 });
  expect(await boxOf(page, PANEL)).toMatchObject({ x: 934, width: 346 });
  await run(page, () => {
    flyout.wide = true;
    document.dir = 'rtl';
  });
  expect(await boxOf(page, PANEL)).toMatchObject({ x: 0, width: 646 });
  await page.mouse.move(100, 600);
  await page.mouse.down();
  await page.mouse.move(900, 600);
  await page.mouse.up();
  expect(await eventsOf(page)).toEqual(['flyout phoneShow']);
  await page.mouse.click(900, 600);
  expect([await eventsOf(page), await focusOf(page)]).toEqual([
    ['flyout phoneBeforeHide', 'flyout phoneHide'],
    'opener1',
  ]);
});

test.each([
  ['ltr', 1],
  ['rtl', -1],
])('it slides from the end edge of a %s page, and can be reopened as it leaves', async (dir, side) => {
  const page = await open(SETTINGS, { media: {}, dir });
  const offsets = await run(page, async () => {
    const panel = flyout.shadowRoot.querySelector('[part=panel]');
    const offsetAt = (time) => (
      (panel.getAnimations().at(-1).currentTime = time),
      Math.round(panel.getBoundingClientRect().x)
    );
    await flyout.hide();
    const leaving = offsetAt(200);
    await flyout.show();
    return [Math.sign(leaving), offsetAt(0)];
  });
  expect([offsets, (await boxOf(page, PANEL)).x]).toEqual([[side, side * 360], 0]);
  await click(page, '#threads');
  expect(await page.evaluate('[flyout.open, threads.checked]')).toEqual([true, false]);
});

test.each([
  ['lazy build', { script: LAZY_SCRIPT }, (page) => page.keyboard.press('Escape')],
  [
    'bundled build, on Back without CloseWatcher',
    { script: BUNDLED_SCRIPT, head: NO_WATCHER },
    (page) => page.evaluate('history.back()'),
  ],
])('it holds a form with a picker, and its guard asks through a message box (%s)', async (_, options, leave) => {
  const page = await open(SETTINGS, options);
  await page.evaluate(() =>
    flyout.addEventListener('phoneBeforeHide', async (event) => {
      event.preventDefault();
      if ((await messageBox({ heading: 'discard?', buttons: ['discard', 'keep'] })) === 'discard') flyout.hide();
    }),
  );
  await choose(page, '#picker', 'by hand');
  await formHolds(page, 'signature=Sent+from+my+phone&sync=by+hand&threads=on');
  const state = () => [flyout.open, document.activeElement.value ?? document.activeElement.id];
  for (const answer of [() => page.click('[value=keep]'), () => leave(page)]) {
    await leave(page);
    await gives(page, state, [true, 'discard']);
    await answer();
    await gives(page, state, [true, 'by hand']);
    await page.waitForSelector('phone-message-box', { hidden: true });
  }
  await click(page, '#flyout >>> [part=back]');
  await click(page, '[value=discard]');
  await gives(page, () => [flyout.open, document.activeElement.id, history.state], [false, 'opener1', null]);
});

test('focus starts in the content or where it is asked for, and Tab goes round', async () => {
  const page = await open();
  expect([await focusOf(page), ...(await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab'))]).toEqual([
    'content',
    'signature',
    'picker',
    'threads',
    'save',
    'back',
    'save',
  ]);
  await run(page, async () => {
    await flyout.hide();
    form.insertAdjacentHTML('beforeend', '<input id=day type=date data-autofocus>');
    await flyout.show();
  });
  expect(await press(page, 'Tab', 'Tab')).toEqual(['day', 'day']);
});

test('plain text scrolls by key, between the header and a bar', async () => {
  const page = await open(`${'word '.repeat(2000)}<p slot=bar id=foot>foot</p>`);
  expect(await press(page, 'Tab', 'Tab', 'End')).toEqual(['back', 'content', 'content']);
  const content = await page.$('#flyout >>> [part=content]');
  await page.waitForFunction(
    ({ scrollTop, clientHeight, scrollHeight }) => scrollTop + clientHeight >= scrollHeight - 1,
    {},
    content,
  );
  const [foot, back] = [await boxOf(page, '#foot'), await boxOf(page, '#flyout >>> [part=back]')];
  expect([foot.y + foot.height <= 640, back.y > 0, await axeFindings(page)]).toEqual([true, true, []]);
});

test("Escape closes the page's own popover, drop-down and dialog before the flyout", async () => {
  const page = await open(`<button id=tip popovertarget=note>tip</button><p id=note popover>note</p>
    <input id=city role=combobox aria-expanded=true onkeydown="if (this.ariaExpanded === 'true') event.preventDefault(); this.ariaExpanded = false">
    <button id=more onclick="own.showModal()">more</button><dialog id=own><button>ok</button></dialog>`);
  for (const opener of ['#tip', '#city', '#more']) {
    await click(page, opener);
    await press(page, 'Escape');
  }
  expect(await page.evaluate('[note.matches(":popover-open"), city.ariaExpanded, own.open, flyout.open]')).toEqual([
    false,
    'false',
    false,
    true,
  ]);
  expect(await press(page, 'Escape')).toEqual(['opener1']);
});

test('closing it takes a picker that is open inside along, and focus still returns', async () => {
  const page = await open(SETTINGS, { media: {} });
  await click(page, '#picker');
  await run(page, () => flyout.hide());
  await gives(page, () => [picker.open, document.activeElement.id], [false, 'opener1']);
});

test('it is named, fits at 200% text, and passes axe in both themes and shows in forced colours', async () => {
  const page = await open(SETTINGS, { head: CONTROLS_LINK, attributes: 'back-label=zurück' });
  expect(await Promise.all(['aria/settings[role="dialog"]', 'aria/zurück'].map((name) => page.$(name)))).not.toContain(
    null,
  );
  expect(await axeFindings(page)).toEqual([]);
  await run(page, () => {
    document.documentElement.dataset.phoneTheme = 'light';
    document.documentElement.style.fontSize = '200%';
    flyout.heading = 'Benachrichtigungseinstellungen';
  });
  expect(await page.$eval(PANEL, (panel) => panel.scrollWidth)).toBe(360);
  expect(await axeFindings(page)).toEqual([]);
  await emulate(page, { ...STILL, 'forced-colors': 'active' });
  await settle(page);
  const arrow = await pixels(await page.$('#flyout >>> [part=back]'));
  expect(arrow.at(22, 22)).not.toEqual(arrow.at(22, 10));
});
