/* global messageBox, box, events, answers, opener1 */
import {
  BUILDS,
  CONTROLS_LINK,
  NO_WATCHER,
  STILL,
  axeFindings,
  boxOf,
  click,
  comesTo,
  travel,
  emulate,
  focusOf,
  gives,
  pixels,
  press,
  run,
  settle,
  useBrowser,
} from '../../../test/harness/index.js';
import { eventsOf, openLayers } from '../../../test/harness/controls/layers.js';

const session = useBrowser();

const OPENER = '<button id=opener1>go</button>';
const BUTTONS = '<button slot=buttons id=yes value=y>yes</button><button slot=buttons id=no> no </button>';
const tag = (content = `Sure?${BUTTONS}`, attributes = 'heading=question') =>
  `<phone-message-box id=box ${attributes}>${content}</phone-message-box>`;

async function open(body, options) {
  const page = await openLayers(session, OPENER + body, options);
  await page.evaluate(() => {
    window.answers = [];
    opener1.focus();
  });
  return page;
}

const ask = (page, ...all) =>
  run(page, (all) => all.forEach((options) => messageBox(options).then((answer) => answers.push(answer))), all);
const show = (page) => run(page, () => void box.show().then((answer) => answers.push(answer)));
const showing = () =>
  [...document.querySelectorAll('phone-message-box')]
    .filter(({ shadowRoot }) => shadowRoot.querySelector(':modal'))
    .map(({ heading }) => heading);

describe.each(BUILDS)('in the %s build', (_, script) => {
  test('calls and tags take turns, each is answered once, and focus returns at the end', async () => {
    const page = await open(tag(), { script, media: {} });
    await ask(page, { heading: 'first', buttons: ['keep', 'drop'] }, { heading: 'second' });
    await show(page);
    await ask(page, { heading: 'last', buttons: ['a', 'b'], defaultButton: 'b' });
    const seen = [];
    for (const keys of [['Tab', 'Enter'], ['Escape'], ['Enter'], ['Space']]) {
      seen.push(await page.evaluate(showing));
      await press(page, ...keys);
    }
    expect(seen).toEqual([['first'], ['second'], ['question'], ['last']]);
    await gives(page, () => [answers, document.querySelectorAll('phone-message-box').length], [
      ['drop', null, 'y', 'b'],
      1,
    ]);
    expect(await focusOf(page)).toBe('opener1');
  });

  test('an abort closes a box, takes it out of the queue, or keeps it from starting', async () => {
    const page = await open('', { script });
    await run(page, () => {
      window.stops = ['a', 'b', 'c', 'd'].map((heading) => {
        const stop = new AbortController();
        messageBox({ heading, signal: stop.signal }).then((answer) => answers.push([heading, answer]));
        return stop;
      });
      window.stops[2].abort();
    });
    await run(page, () => window.stops[1].abort());
    expect(await page.evaluate(showing)).toEqual(['a']);
    await run(page, () => window.stops[0].abort());
    expect(await page.evaluate(showing)).toEqual(['d']);
    await press(page, 'Enter');
    await run(page, () => window.stops[3].abort());
    expect(await page.evaluate('answers')).toEqual([
      ['c', null],
      ['b', null],
      ['a', null],
      ['d', 'ok'],
    ]);
  });

  test('a tag answers however it closes, and fires no event for `open`', async () => {
    const page = await open(tag(), { script });
    await show(page);
    await click(page, '#no');
    expect(await eventsOf(page)).toEqual(['box phoneShow', 'box phoneBeforeHide no', 'box phoneHide no']);
    await show(page);
    await run(page, () => box.hide('later'));
    expect(await eventsOf(page)).toEqual(['box phoneShow', 'box phoneHide later']);
    await run(page, () => void (box.open = true));
    await show(page);
    await run(page, () => void (box.open = false));
    expect(await eventsOf(page)).toEqual([]);
    await show(page);
    await run(page, () => document.body.prepend(box));
    expect(await page.evaluate(showing)).toEqual(['question']);
    await run(page, () => box.remove());
    await ask(page, 'still there?');
    await press(page, 'Enter');
    expect(await page.evaluate('answers')).toEqual(['no', 'later', null, null, 'ok']);
  });

  test('one that is open in the HTML shows, and one that cannot be seen does not hold the queue', async () => {
    const hidden = '<div hidden><phone-message-box open heading=unseen></phone-message-box></div>';
    const page = await open(hidden + tag('Welcome', 'open heading=hello'), { script });
    await gives(page, showing, ['hello']);
    await click(page, '#box >>> button');
    await gives(page, () => [box.open, events.at(-1)], [false, 'box phoneHide ok']);
  });
});

test('markup stays text, line breaks are kept, and bad buttons are refused', async () => {
  const page = await open('');
  const markup = '<img src=x onerror=alert(1)>';
  await ask(page, { heading: markup, message: `${markup}\nb\nc`, buttons: [markup, ''] });
  const { role, name, description } = await page.accessibility.snapshot({
    root: await page.$('phone-message-box >>> dialog'),
    interestingOnly: false,
  });
  expect([role, name, description.split(/\s/).join(' '), await page.$('>>> img')]).toEqual([
    'alertdialog',
    markup,
    `${markup} b c`,
    null,
  ]);
  expect((await boxOf(page, '>>> [part=content]')).height).toBeCloseTo(3 * 17 * 1.35, 0);
  await press(page, 'Tab', 'Enter');
  expect(await page.evaluate('answers')).toEqual(['']);
  for (const buttons of [[], 'ok', [{ label: 'ok' }]])
    await expect(page.evaluate((buttons) => messageBox({ buttons }), buttons)).rejects.toThrow(/buttons must be/);
});

test('a long message scrolls from its start under the buttons, by key too', async () => {
  const page = await open('');
  await ask(page, { heading: 'terms', message: 'word '.repeat(2000) });
  const button = await boxOf(page, '[slot=buttons]');
  expect([(await boxOf(page, '>>> h2')).top, button.bottom < 640]).toEqual([24, true]);
  await run(page, () => void window.toast('mail'));
  expect((await boxOf(page, '>>> h2')).top).toBe(60);
  await press(page, 'End');
  await page.waitForFunction(
    (box) => box.scrollTop + box.clientHeight >= box.scrollHeight - 1,
    {},
    await page.$('>>> [part=box]'),
  );
  expect((await boxOf(page, '>>> [part=content]')).bottom).toBeLessThan(button.top);
});

test('Tab goes round slotted content, a press outside does nothing, and a held Enter is no answer', async () => {
  const page = await open(tag(`<a id=link href=#terms>terms</a><button hidden></button>${BUTTONS}`));
  await page.evaluate(() => (opener1.onclick = () => box.show()));
  await page.keyboard.down('Enter');
  await settle(page);
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  expect(await focusOf(page)).toBe('yes');
  expect(await press(page, 'Tab', 'Tab', 'Shift+Tab')).toEqual(['no', 'link', 'no']);
  await page.mouse.click(180, 600);
  expect([await press(page, 'Shift+Tab'), await eventsOf(page)]).toEqual([['no'], ['box phoneShow']]);
});

test('cancelling phoneBeforeHide keeps it open', async () => {
  const page = await open(tag());
  await page.evaluate(() =>
    box.addEventListener('phoneBeforeHide', (event) => event.detail.value !== 'y' && event.preventDefault()),
  );
  await show(page);
  await press(page, 'Escape', 'Tab', 'Enter', 'Tab', 'Enter');
  await gives(page, () => answers, ['y']);
});

test.each([
  ['with', ''],
  ['without', NO_WATCHER],
])('%s CloseWatcher, a form is sent once it is valid, even if the answer removes it', async (_, head) => {
  const page = await open(`<form id=form>${tag(`<input id=field name=folder required>${BUTTONS}`)}</form>`, { head });
  await run(page, () => void box.show().then(() => window.form.remove()));
  expect(await focusOf(page)).toBe('field');
  await click(page, '#yes');
  expect([await page.evaluate(showing), await focusOf(page)]).toEqual([['question'], 'field']);
  await page.keyboard.type('bills');
  await Promise.all([page.waitForRequest((request) => request.url().endsWith('=bills')), page.keyboard.press('Enter')]);
  await comesTo(page, 'location.search', '?folder=bills');
  // No press of Back is wasted.
  await travel(page);
  await comesTo(page, '[location.search, document.readyState]', ['', 'complete']);
  await travel(page);
  await comesTo(page, 'location.href', 'about:blank');
});

test('it takes a theme that is set below the body, under a strict policy', async () => {
  const head = '<link rel=stylesheet href=/dist/theme.css>';
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const page = await open('<div data-phone-theme=dark data-phone-accent=red></div>', { theme: null, head, headers });
  await ask(page, 'hello');
  await page.hover('[slot=buttons]');
  await page.mouse.down();
  const [shot, { x, y }] = [await pixels(page), await boxOf(page, '[slot=buttons]')];
  expect([shot.at(2, 2), shot.at(x + 6, y + 6), page.consoleErrors]).toEqual([
    [31, 31, 31, 255],
    [229, 20, 0, 255],
    [],
  ]);
});

test('buttons are equal, mirror, and fit at 200% text; axe finds nothing in any colours', async () => {
  const page = await open(tag(), { dir: 'rtl', head: CONTROLS_LINK });
  await show(page);
  const [yes, no] = [await boxOf(page, '#yes'), await boxOf(page, '#no')];
  expect([yes.right, no.left, yes.width, yes.height]).toEqual([342, 18, no.width, 48]);
  expect(await axeFindings(page)).toEqual([]);
  await run(page, () => {
    document.documentElement.dataset.phoneTheme = 'light';
    document.documentElement.style.fontSize = '200%';
    window.no.textContent = 'Donaudampfschifffahrtsgesellschaft';
  });
  expect(await page.$eval('>>> [part=box]', (box) => box.scrollWidth - box.clientWidth)).toBe(0);
  expect((await boxOf(page, '#yes')).width).toBe((await boxOf(page, '#no')).width);
  expect(await page.$eval('>>> [part=buttons]', (row) => getComputedStyle(row).position)).toBe('static');
  expect(await axeFindings(page)).toEqual([]);
  await emulate(page, { ...STILL, 'forced-colors': 'active' });
  const [shot, { bottom }] = [await pixels(page), await boxOf(page, '>>> [part=box]')];
  expect(shot.at(2, Math.round(bottom) - 1)).not.toEqual(shot.at(2, bottom - 5));
});
