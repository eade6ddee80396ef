import {
  PHONE,
  TALL,
  axeFindings,
  focusedId,
  frames,
  offered,
  pixels,
  roundedBoxOf,
  run,
  settle,
  tapAt,
  useBrowser,
} from '../../../test/harness/index.js';
import { MENU, MORE, button, buttons } from '../../../test/harness/controls/app-bar.js';
import { isOpen, openMenu, screen } from '../../../test/harness/controls/app-bar.js';

const session = useBrowser();
const open = (body, options) => session.open(body, { ...PHONE, ...options });
const CONTENT = 'phone-page >>> [part=content]';

describe('buttons', () => {
  test('they are named while their labels are hidden, and each is one tab stop', async () => {
    const page = await open(screen(button('a') + button('b', 'disabled') + button('c', 'href=#c') + MENU));
    expect(await offered(page)).toEqual(['more', 'a', 'b', 'c link']);
    expect(await page.$eval('#a >>> [part=label]', (label) => getComputedStyle(label).opacity)).toBe('0');
    const stops = [];
    for (let i = 0; i < 3; i++) {
      await page.keyboard.press('Tab');
      stops.push(await focusedId(page));
    }
    expect(stops).toEqual(['bar', 'a', 'c']);
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => location.hash === '#c');
  });

  test('a disabled one is dead to presses and to click(), and a script URL is refused', async () => {
    const page = await open(
      screen(button('a', 'disabled href=#a') + button('b', 'href="javascript:window.ran=1"') + button('c', 'href=#c')),
    );
    await page.evaluate(() => {
      window.clicks = [];
      addEventListener('click', ({ target }) => window.clicks.push(target.id));
    });
    await page.click('#a');
    await page.click('#b');
    await page.evaluate(() => (window.a.click(), window.c.click()));
    expect(await page.evaluate(() => [window.clicks, window.ran, location.hash])).toEqual([['b', 'c'], null, '#c']);
    expect([await isOpen(page), page.warnings]).toEqual([false, [expect.stringContaining('not a script')]]);
  });

  test('they submit and reset a form as native ones do', async () => {
    const items =
      button('send', 'type=submit form=mail name=do value=send') +
      button('clear', 'type=reset form=mail') +
      button('veto', 'type=submit form=mail onclick="return false"') +
      button('lost', 'type=submit');
    const page = await open(screen(items, { content: '<form id=mail><input id=to name=to required></form>' }));
    await page.evaluate(() => {
      window.sent = [];
      addEventListener('submit', (event) => {
        event.preventDefault();
        window.sent.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
      });
    });
    await page.click('#send');
    await page.waitForFunction(() => document.activeElement.id === 'to');
    await page.keyboard.type('ann');
    for (const id of ['#veto', '#lost', '#send', '#clear']) await page.click(id);
    await page.waitForFunction(() => window.to.value === '');
    expect(await page.evaluate(() => [window.sent, window.mail.children.length])).toEqual([['to=ann&do=send'], 1]);
    expect(page.warnings).toEqual([expect.stringContaining('There is no form to submit')]);
  });

  test('four are centred, and more go to the menu as buttons come, go and change', async () => {
    const page = await open(screen(buttons('abcd') + MENU));
    const lefts = (ids) => Promise.all([...ids].map(async (id) => (await roundedBoxOf(page, `#${id}`)).left));
    expect(await lefts('abcd')).toEqual([48, 114, 180, 246]);
    await page.$eval('#a', (first, html) => first.insertAdjacentHTML('beforebegin', html), button('z'));
    await run(page, () => void (window.b.label = 'renamed'));
    expect(await offered(page)).toEqual(['more', 'z', 'a', 'renamed', 'c']);
    await openMenu(page);
    expect(await offered(page)).toEqual(['more', 'z', 'a', 'renamed', 'c', 'd', 'settings', 'about link']);
    expect(await roundedBoxOf(page, '#d')).toMatchObject({ width: 360, height: 51 });
    await run(page, () => void (window.z.hidden = true));
    expect(await lefts('abcd')).toEqual([48, 114, 180, 246]);
    await run(page, () => (window.a.remove(), window.b.remove()));
    expect(await lefts('cd')).toEqual([114, 180]);
  });

  test.each([
    ['320 px', { width: 320 }, 'abcd'],
    ['200% text', { width: 320, head: '<style>html { font-size: 200% }</style>' }, 'ab'],
    ['right to left', { dir: 'rtl' }, 'abcd'],
  ])('at %s they keep clear of the dots, and are large enough', async (_, options, shown) => {
    const page = await open(screen(buttons('abcd')), options);
    expect(await offered(page)).toEqual(['more', ...shown]);
    const boxes = await Promise.all(
      [MORE, ...[...shown].map((id) => `#${id}`)].map((each) => roundedBoxOf(page, each)),
    );
    expect(boxes[0].left === 0).toBe(options.dir === 'rtl');
    boxes.sort((a, b) => a.left - b.left);
    expect(boxes.filter((box, i) => box.width < 44 || box.left < (boxes[i - 1]?.right ?? 0))).toEqual([]);
  });

  test('a press fills the ring with the accent', async () => {
    const page = await open(screen());
    const { left, top } = await roundedBoxOf(page, '#a >>> [part=ring]');
    await page.mouse.move(left + 18, top + 18);
    await page.mouse.down();
    expect((await pixels(page)).at(left + 5, top + 18)).toEqual([0, 80, 239, 255]);
  });
});

describe('its place', () => {
  test('minimised, it is a strip that opens from anywhere on it', async () => {
    const page = await open(screen(undefined, { bar: 'minimized' }), { touch: true });
    expect([(await roundedBoxOf(page, CONTENT)).bottom, await offered(page)]).toEqual([640 - 24, ['more']]);
    await tapAt(page, 180, 630);
    await settle(page);
    expect(await offered(page)).toEqual(['more', 'a', 'b', 'settings', 'about link']);
    expect((await roundedBoxOf(page, CONTENT)).bottom).toBe(640 - 24);
  });

  test('it and the page keep clear of safe areas', async () => {
    const page = await open(screen());
    const devtools = await page.createCDPSession();
    await devtools.send('Emulation.setSafeAreaInsetsOverride', {
      insets: { top: 50, bottom: 30, left: 40, right: 10 },
    });
    await settle(page);
    expect(await roundedBoxOf(page, MORE)).toMatchObject({ right: 350, bottom: 610 });
    expect(await roundedBoxOf(page, 'phone-page >>> [part=app-name]')).toMatchObject({ left: 58, top: 63 });
    expect((await pixels(page)).at(2, 638)).toEqual([31, 31, 31, 255]);
    await openMenu(page);
    expect(await roundedBoxOf(page, '#about')).toMatchObject({ left: 40, right: 350, bottom: 604 });
  });

  test('it rises above the on-screen keyboard, and the focused field above it', async () => {
    const page = await open(screen(undefined, { content: `<div style="height: 350px"></div><input id=to>${TALL}` }));
    // Headless Chromium has no keyboard to show, so the viewport is made to report one.
    const keyboard = async (height) => {
      await page.evaluate((value) => {
        Object.defineProperty(visualViewport, 'height', { value, configurable: true });
        visualViewport.dispatchEvent(new Event('resize'));
      }, 640 - height);
      await settle(page);
    };
    await page.click('#to');
    await keyboard(300);
    expect((await roundedBoxOf(page, MORE)).bottom).toBe(340);
    expect((await roundedBoxOf(page, '#to')).bottom).toBeLessThanOrEqual(340 - 54);
    await keyboard(0);
    expect((await roundedBoxOf(page, MORE)).bottom).toBe(640);
  });

  test('with no page it sticks to the foot, and covers neither a focused field nor the end', async () => {
    const page = await open(
      `<div style="height: 600px"></div><input id=to>${TALL}<p id=end>end</p><phone-app-bar id=bar></phone-app-bar>`,
    );
    expect((await roundedBoxOf(page, '#bar')).bottom).toBe(640);
    await page.keyboard.press('Tab');
    await page.waitForFunction(() => window.to.getBoundingClientRect().bottom <= 640 - 54);
    await page.evaluate(() => scrollTo(0, 1e5));
    expect((await roundedBoxOf(page, '#end')).bottom).toBeLessThanOrEqual((await roundedBoxOf(page, '#bar')).top);
  });

  test('a translucent bar shows what is behind it, until it opens', async () => {
    const page = await open(screen(undefined, { bar: 'translucent' }), {
      head: '<style>phone-page { background: #f00 }</style>',
    });
    expect((await pixels(page)).at(5, 635)[0]).toBeGreaterThan(80);
    await openMenu(page);
    expect((await pixels(page)).at(5, 638)).toEqual([31, 31, 31, 255]);
  });
});

test('a copy of the page works', async () => {
  const page = await open(screen());
  await run(page, () => document.body.replaceWith(document.body.cloneNode(true)));
  await openMenu(page);
  expect(await offered(page)).toEqual(['more', 'a', 'b', 'settings', 'about link']);
});

test.each(['dark', 'light'])('axe finds nothing in the %s theme, closed or open', async (theme) => {
  const page = await open(screen(buttons('abcdefgh') + button('link', 'href=#x') + MENU), { theme });
  expect(await axeFindings(page)).toEqual([]);
  await openMenu(page);
  await frames(page);
  expect(await axeFindings(page)).toEqual([]);
});
