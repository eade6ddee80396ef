/* global toast, messageBox, ends, own, flyout, picker */
import {
  axeFindings,
  fakeClock,
  click,
  focusOf,
  gives,
  pixels,
  press,
  run,
  settle,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { SETTINGS, openLayers } from '../../../test/harness/controls/layers.js';

const session = useBrowser();

const CLOSE = '[data-phone-toast] >>> [part=close]';
const TEXT = '[data-phone-toast] >>> [part=text]';

const open = (body = '', options) =>
  openLayers(session, `<p style="margin-top: 300px"><input id=field aria-label=field></p>${body}`, {
    head: '<script>window.ends = []</script>',
    before: fakeClock,
    ...options,
  });
/** In steps, as one timer starts the next. */
const pass = (page, time) =>
  run(page, (time) => Array.from({ length: time / 100 }).forEach(() => window.clock.advance(100)), time);
const texts = () => [...document.querySelectorAll('[data-phone-toast]')].map(({ textContent }) => textContent);

async function show(page, ...all) {
  await run(page, (all) => all.forEach((options) => toast(options).closed.then((how) => ends.push(how))), all);
  await pass(page, 100);
}

test('its text arrives in a status that is already there, stays text, and takes no focus', async () => {
  const page = await open();
  await page.focus('#field');
  await run(page, () => void toast({ heading: '<i>Ann', message: '<img src=x>' }));
  const status = await page.$('::-p-aria([role="status"])');
  expect([status !== null, await page.evaluate(texts)]).toEqual([true, ['']]);
  await pass(page, 100);
  const { children } = await page.accessibility.snapshot({ root: status, interestingOnly: false });
  expect(JSON.stringify(children)).toMatch(/<i>Ann.*<img src=x>/);
  await page.evaluate('clock.release()');
  expect([await page.$('>>> img'), await axeFindings(page)]).toEqual([null, []]);
  await click(page, CLOSE);
  expect([await page.evaluate(texts), await focusOf(page)]).toEqual([[], 'field']);
});

test('toasts take turns, one that is closed leaves the queue, and no timer is left', async () => {
  const page = await open();
  await show(page, 'first');
  await run(page, () => {
    const second = toast('second');
    second.closed.then((how) => ends.push(how));
    second.close();
  });
  await show(page, { message: 'third', duration: 500 });
  await pass(page, 9800);
  expect(await page.evaluate(texts)).toEqual(['first']);
  await pass(page, 100);
  await pass(page, 500);
  expect(await page.evaluate(texts)).toEqual(['third']);
  await pass(page, 100);
  expect([await page.evaluate(texts), await page.evaluate('[ends, clock.timers.size]')]).toEqual([
    [],
    [['closed', 'expired', 'expired'], 0],
  ]);
});

test('it waits while hovered, focused or in a hidden page, and Escape gives focus back', async () => {
  const page = await open();
  await page.focus('#field');
  await show(page, { message: 'mail', duration: 200 });
  await page.hover(TEXT);
  await pass(page, 1000);
  await page.mouse.move(100, 500);
  const setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };
  await page.evaluate(setHidden, true);
  await pass(page, 1000);
  await page.evaluate(setHidden, false);
  expect(await press(page, 'Tab')).toEqual(['close']);
  await pass(page, 1000);
  expect([await press(page, 'Escape'), await page.evaluate('ends')]).toEqual([['field'], ['dismissed']]);
});

test('a flick sends it away, a short drag does not, and neither follows its link', async () => {
  const page = await open('', { touch: true });
  await show(page, { message: 'mail', href: '#mail' });
  await page.mouse.move(100, 20);
  await page.mouse.down();
  await page.mouse.move(118, 20, { steps: 3 });
  expect((await (await page.$(TEXT)).boundingBox()).x).toBe(18);
  await page.mouse.up();
  await settle(page);
  expect((await (await page.$(TEXT)).boundingBox()).x).toBe(0);
  const finger = await touch(page, 60, 20);
  for (const x of [90, 150, 220]) await finger.to(x, 20);
  await finger.lift();
  await gives(page, () => [ends, location.hash], [['dismissed'], '']);
});

test('a link is followed unless onClick cancels it, and bad options are named', async () => {
  const page = await open();
  await show(page, { message: 'mail', href: '#mail' });
  await click(page, TEXT);
  await run(
    page,
    () =>
      void toast({ message: 'news', href: '#news', onClick: (event) => (event.preventDefault(), ends.push('routed')) }),
  );
  await pass(page, 100);
  await click(page, TEXT);
  expect(await page.evaluate('[ends, location.hash]')).toEqual([['pressed', 'routed'], '#mail']);
  await show(page, { message: 'odd', href: ' java\nscript:alert(1)', duration: 'long' });
  await pass(page, 9000);
  expect([await page.$('>>> a'), await page.evaluate(texts)]).toEqual([null, ['odd']]);
  expect(page.warnings).toEqual([
    expect.stringMatching(/href[^]*not a script/),
    expect.stringMatching(/duration "long"/),
  ]);
  await expect(page.evaluate(() => toast({ text: 'hello' }))).rejects.toThrow(/Give a message/);
});

describe('above a modal', () => {
  const MODALS = `<dialog id=own style="transform: scale(.9); overflow: hidden"><button id=inside>inside</button></dialog>
    <div id=holder><template shadowrootmode=open><button>go</button><dialog><button>inside</button></dialog></template></div>
    <phone-flyout id=flyout heading=settings>${SETTINGS}</phone-flyout>`;
  const isUsable = async (page) =>
    (await pixels(page)).at(3, 3).join() === '0,80,239,255' && (await page.$('::-p-aria(close)')) !== null;

  test('it stays usable as modals of every kind come, go and are removed', async () => {
    const page = await open(MODALS);
    await show(page, { message: 'mail', duration: Infinity });
    const steps = [
      () => own.showModal(),
      () => void messageBox('sure?'),
      () => document.querySelector('phone-message-box').hide(),
      () => document.activeElement.remove(),
      () => own.close(),
      () => window.holder.shadowRoot.querySelector('button').focus(),
      () => window.holder.shadowRoot.querySelector('dialog').showModal(),
      () => window.holder.shadowRoot.activeElement.blur(),
      () => window.holder.remove(),
      () => flyout.show(),
      () => picker.show(),
      () => picker.hide(),
      () => own.showModal(),
    ];
    for (const step of steps) {
      await run(page, step);
      await pass(page, 100);
      expect([String(step), await isUsable(page)]).toEqual([String(step), true]);
    }
    await page.evaluate(() => (own.onclick = () => own.close()));
    await click(page, CLOSE);
    expect(await page.evaluate('[ends, own.open, flyout.open]')).toEqual([['dismissed'], true, true]);
  });

  test('Tab reaches it, and its keys are not taken by the layer around it', async () => {
    const page = await open(MODALS);
    await run(page, () => flyout.show());
    await page.focus('#save');
    await show(page, 'first', { message: 'second', href: '#', closeLabel: 'schließen' });
    expect(await press(page, 'Tab', 'Tab')).toEqual(['close', 'back']);
    await pass(page, 100);
    expect(await press(page, 'Shift+Tab', 'Escape')).toEqual(['close', 'back']);
    await run(page, () => picker.show());
    await pass(page, 100);
    await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await page.evaluate('[ends, picker.open, flyout.open]')).toEqual([['dismissed', 'dismissed'], true, true]);
  });
});

test('it runs by the real clock, mirrors and wraps, under a strict policy and hostile CSS', async () => {
  session.site.add(
    '/hostile.css',
    'html { font-size: 200% } div { display: grid; padding: 3em } ::backdrop { background: red }',
    'text/css',
  );
  const page = await openLayers(session, '', {
    dir: 'rtl',
    accent: 'yellow',
    media: {},
    head: '<link rel=stylesheet href=/hostile.css>',
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  });
  await page.evaluate(() => void (window.shown = toast({ message: 'w'.repeat(60), duration: Infinity })));
  await page.waitForFunction(() => document.querySelector('[data-phone-toast]').textContent);
  await settle(page);
  expect(await (await page.$(CLOSE)).boundingBox()).toEqual({ x: 0, y: 0, width: 44, height: 64 });
  expect(await page.$eval(TEXT, (text) => text.scrollWidth - text.clientWidth)).toBe(0);
  expect([(await pixels(page)).at(100, 600), await axeFindings(page), page.consoleErrors]).toEqual([
    [0, 0, 0, 255],
    [],
    [],
  ]);
  expect(await page.evaluate(() => (window.shown.close(), toast({ message: 'brief', duration: 1 }).closed))).toBe(
    'expired',
  );
});
