// Layers and links beside a router that has its own ideas about Back.
import { appSite } from '../harness/controls/frame.js';
import { BROWSERS, LAZY_SCRIPT, PHONE, STILL, choose, click, comesTo, historyOf, pageOf } from '../harness/index.js';
import { peek, restsAt, settle, travel, useBrowser } from '../harness/index.js';
import { LIBRARIES, appScript } from './bundle.js';
import { TURBO } from './hypermedia.js';
import { answer } from './routers.js';

const site = appSite();
const session = useBrowser(LIBRARIES, site);
const scripts = {};
beforeAll(async () => {
  for (const name of ['blocker.jsx', 'blocker-vue.js', 'early-router.jsx']) {
    scripts[name] = await appScript(session.site, name);
  }
});

const SEEN = '[document.querySelector("output")?.textContent, location.href.slice(location.origin.length)]';
const shows = (page, name, address) => comesTo(page, SEEN, [name, address]);

async function open(body, options, path = '/') {
  site.html = pageOf(body, options);
  const page = await session.open(path, { ...PHONE, media: STILL });
  await page.waitForSelector('output');
  await settle(page);
  return page;
}

describe.each(BROWSERS)('%s', (_, head) => {
  const openApp = (name, data = '', path = '/') =>
    open(`<div id=root ${data}></div>`, { head, script: scripts[name] }, path);

  describe.each([
    ['browser', '/'],
    ['hash', '/#/'],
  ])('in a %s history', (history, home) => {
    test.each([
      ['useBlocker and messageBox()', 'blocker.jsx', 'function'],
      ['useBlocker and <PhoneMessageBox>', 'blocker.jsx', 'element'],
      ['onBeforeRouteLeave and messageBox()', 'blocker-vue.js', 'function'],
    ])('with %s, "keep" stays and "discard" leaves, by Back or by a link', async (_, name, box) => {
      const page = await openApp(name, `data-history=${history} data-box=${box}`, home);
      const [back, link] = [() => travel(page), () => page.click('a')];
      for (const [first, second] of [
        [back, back],
        [link, back],
        [back, link],
      ]) {
        await link();
        await shows(page, 'form', `${home}form`);
        await first();
        await answer(page, 'keep');
        await comesTo(page, 'answers', ['keep']);
        await shows(page, 'form', `${home}form`);
        await second();
        await answer(page, 'discard');
        await shows(page, 'home', home);
        expect(await peek(page, 'answers.splice(0)')).toEqual(['keep', 'discard']);
      }
    });
  });

  test("a router's replace under an open flyout leaves no entry, and the next Back is heard", async () => {
    const page = await openApp('blocker.jsx');
    const { index } = await historyOf(page);
    await page.evaluate('void filter.show()');
    await settle(page);
    await click(page, '#filter button');
    await shows(page, 'home?unread', '/?unread');
    expect(await peek(page, 'filter.open')).toBe(true);
    await page.keyboard.press('Escape');
    await restsAt(page, index);
    await click(page, 'a');
    await shows(page, 'form', '/form');
    await travel(page);
    await answer(page, 'discard');
    await shows(page, 'home?unread', '/?unread');
    await restsAt(page, index);
  });

  test("interceptLinks gives a tile's link to React Router", async () => {
    const page = await openApp('blocker.jsx');
    await page.evaluate('window.isFirstLoad = true');
    await click(page, 'phone-tile');
    await shows(page, 'form', '/form?from=tile#top');
    expect(await peek(page, 'window.isFirstLoad')).toBe(true);
  });
});

const choosePlace = (page) => choose(page, 'phone-list-picker', 'Lima');

async function openAndGoBack(page, index) {
  await click(page, 'phone-list-picker >>> [role=combobox]');
  await restsAt(page, index + 1);
  await travel(page);
}

// The browsers that have no Navigation API tell flatphone of a Back first, which Chromium cannot be made to do.
describe.each([
  ['a choice', ...BROWSERS[0], choosePlace],
  ['a choice', ...BROWSERS[1], choosePlace],
  ['Back', ...BROWSERS[0], openAndGoBack],
])('a picker on the first page, closed by %s %s, does no harm', (_, __, head, openAndClose) => {
  async function usePicker(page) {
    const { index } = await historyOf(page);
    await page.type('input', 'kept');
    await openAndClose(page, index);
    await comesTo(page, 'Boolean(document.querySelector("phone-list-picker")?.open)', false);
    await restsAt(page, index);
    await settle(page);
    expect(await peek(page, 'document.querySelector("input").value')).toBe('kept');
  }

  test('to an older React Router with a blocker', async () => {
    const page = await open('<div id=root></div>', { head, script: scripts['early-router.jsx'] });
    await usePicker(page);
    expect(await peek(page, 'blocker.state')).toBe('unblocked');
    await page.click('a');
    await comesTo(page, 'blocker.state', 'blocked');
    await page.evaluate('blocker.proceed()');
    await shows(page, 'sent', '/sent');
    await travel(page);
    await shows(page, 'form', '/');
    expect(await peek(page, 'document.querySelector("input").value')).toBe('kept');
  });

  test('to an older Turbo', async () => {
    const sent = session.site.addPage(pageOf('<output>sent</output>', { head: head + TURBO, script: LAZY_SCRIPT }));
    const form = `<output>form</output><input aria-label=draft><a href=${sent}>send</a>
        <phone-list-picker label=city><option>Oslo<option>Lima</phone-list-picker>`;
    const page = await open(form, { head: head + TURBO, script: LAZY_SCRIPT });
    await page.evaluate('window.visits = 0; addEventListener("turbo:visit", () => visits++)');
    await usePicker(page);
    expect(await peek(page, 'visits')).toBe(0);
    await page.click('a');
    await shows(page, 'sent', new URL(sent).pathname);
    await travel(page);
    await shows(page, 'form', '/');
  });
});
