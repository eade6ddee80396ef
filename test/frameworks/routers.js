// What holds under every router, for the apps routers.jsx and routers-vue.js.
import { PHONE, STILL, clickWhenShown, comesTo, historyOf, pageOf, peek, restsAt } from '../harness/index.js';
import { settle, travel } from '../harness/index.js';

/** For esbuild. Vue warns if a bundler leaves them open. */
export const VUE_FLAGS = {
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
};

export const CURRENT = '[data-phone-page]:not([inert])';

/** For `peek`: something on the page in use. */
export const on = (selector) => `document.querySelector('${CURRENT} ${selector}')`;

/** For `peek`: the text of something on each page that is alive, the oldest first. */
export const onEach = (selector) =>
  `[...app.children].map((page) => page.querySelector('${selector}')?.textContent).reverse()`;

export async function press(page, selector) {
  await settle(page);
  await page.click(`${CURRENT} ${selector}`);
}

export async function answer(page, value) {
  await comesTo(page, 'document.querySelectorAll("phone-message-box[open]").length', 1);
  await settle(page);
  await clickWhenShown(page, `phone-message-box[open] button[value="${value}"]`);
  await comesTo(page, 'document.querySelector("phone-message-box[open]")', null);
}

/**
 * Ways to open and watch an app.
 * @param setup `site` is the `appSite()` of `session`, and `script()` gives the app. The rest choose its router.
 */
export function routedApp({ session, site, script, head, kind = '', history, base = '' }) {
  const prefix = { browser: base, hash: `/#${base}`, memory: '' }[history];
  // Routers differ on the slash after a base.
  const plain = (address) => address.replace(/\/(?=\?|$)/, '');
  const ADDRESS = `(${plain})(location.href.slice(location.origin.length))`;

  /** Waits until the page in use, the address that it reads from its router and the browser's are these. */
  const shows = (page, heading, address) =>
    comesTo(page, `[${on('phone-page')}?.heading, ${on('output')}?.textContent, ${ADDRESS}]`, [
      heading,
      address,
      plain(history === 'memory' ? '/' : prefix + address),
    ]);

  async function open(options) {
    const data = `data-kind="${kind}" data-history=${history} ${base && `data-base=${base}`}`;
    site.html = pageOf(`<div id=root ${data}></div>`, { head, script: script() });
    const page = await session.open(`${prefix}/`, { ...PHONE, media: STILL, ...options });
    await shows(page, 'home', '/');
    await comesTo(page, 'log', [false]);
    return page;
  }

  async function visit(page, ...ids) {
    for (const id of ids) {
      const count = await peek(page, 'log.length');
      await page.evaluate(`void push('/mail/${id}')`);
      await comesTo(page, 'log.length', count + 1);
      await shows(page, `mail ${id}`, `/mail/${id}`);
    }
  }

  return { open, shows, visit };
}

export function testRouter(setup) {
  const { open: openApp, shows, visit } = routedApp(setup);
  const DRAFT = `${on('input')}.value`;
  let page;
  const open = async (options) => (page = await openApp(options));
  const type = (text) => page.type(`${CURRENT} input`, text);
  afterEach(() => expect([...page.consoleErrors, ...page.warnings]).toEqual([]));

  test('a tile and a link turn pages, and Back finds each with its field and its own params', async () => {
    await open({ media: undefined });
    await type('at home');
    await press(page, '#first');
    await shows(page, 'mail 1', '/mail/1');
    await settle(page);
    await type('one');
    await press(page, 'a');
    await shows(page, 'mail 2', '/mail/2');
    await comesTo(page, `[${onEach('output')}, document.title]`, [['/', '/mail/1', '/mail/2'], 'mail 2']);
    await travel(page);
    await shows(page, 'mail 1', '/mail/1');
    await comesTo(page, `[${DRAFT}, log.length]`, ['one', 4]);
    await travel(page);
    await shows(page, 'home', '/');
    await comesTo(page, `[${DRAFT}, app.children.length, log]`, ['at home', 1, [false, false, false, true, true]]);
    expect(await peek(page, '[frameRef.current === app, page.frame === app, app.keep]')).toEqual([true, true, 4]);
  });

  test('the same route twice is two pages, go(-2) finds the first, and Forward makes the next again', async () => {
    await open();
    await visit(page, 1);
    await type('first');
    await visit(page, 2, 1);
    expect(await peek(page, `Promise.all([${DRAFT}, app.getBackStack()])`)).toEqual(['', ['/', '/mail/1', '/mail/2']]);
    await page.evaluate('void go(-2)');
    await comesTo(page, `[${on('input')}?.value, app.children.length]`, ['first', 2]);
    await travel(page, 1);
    await shows(page, 'mail 2', '/mail/2');
  });

  test('after a reload, each page has its place and its state', async () => {
    const SCROLLER = `[...${on('phone-page')}?.shadowRoot?.querySelectorAll('*') ?? []]
      .find((each) => each.scrollHeight > 2000 && /auto|scroll/.test(getComputedStyle(each).overflowY))`;
    const SAVED = `[${SCROLLER}?.scrollTop, window.page?.state]`;
    await open();
    await page.evaluate(`${SCROLLER}.scrollTop = 300; page.state.tab = 'home'`);
    await visit(page, 1);
    await page.evaluate(`${SCROLLER}.scrollTop = 700; page.state.tab = 'mail'`);
    await page.reload();
    await comesTo(page, SAVED, [700, { tab: 'mail' }]);
    await travel(page);
    await comesTo(page, SAVED, [300, { tab: 'home' }]);
  });

  test('a replace of the query keeps the page, under an open flyout too, and leaves no entry', async () => {
    await open();
    const { index } = await historyOf(page);
    await type('kept');
    await page.evaluate('void replace("/?all")');
    await shows(page, 'home', '/?all');
    await page.evaluate(`void ${on('phone-flyout')}.show()`);
    await press(page, 'phone-flyout button');
    await shows(page, 'home', '/?unread');
    expect(await peek(page, `${on('phone-flyout')}.open`)).toBe(true);
    await travel(page);
    await comesTo(page, `${on('phone-flyout')}.open`, false);
    await restsAt(page, index);
    await shows(page, 'home', '/?unread');
    await visit(page, 1);
    await travel(page);
    await shows(page, 'home', '/?unread');
    await restsAt(page, index);
    expect(await peek(page, DRAFT)).toBe('kept');
  });

  test.each([
    ["the router's link", () => press(page, 'a'), 'mail 2', '/mail/2'],
    ["the router's go(-1)", () => page.evaluate('void go(-1)'), 'home', '/'],
    ["the router's replace", () => page.evaluate('void replace("/mail/3")'), 'mail 3', '/mail/3'],
    ["the browser's Back", () => travel(page), 'home', '/'],
    ['a tile whose route redirects', () => press(page, '#old'), 'mail 9', '/mail/9'],
  ])('an unsaved page asks once before %s', async (_, leave, heading, address) => {
    await open();
    await visit(page, 1);
    const { index } = await historyOf(page);
    await type('unsaved');
    await leave();
    await answer(page, 'keep editing');
    await restsAt(page, index);
    await shows(page, 'mail 1', '/mail/1');
    expect(await peek(page, DRAFT)).toBe('unsaved');
    await leave();
    await answer(page, 'discard');
    await shows(page, heading, address);
  });

  test('Back passes over a redirect and a removed page, from one that loads lazily', async () => {
    await open();
    await press(page, '#old');
    await shows(page, 'mail 9', '/mail/9');
    await page.evaluate('void push("/lazy")');
    await shows(page, 'lazy', '/lazy');
    expect(await peek(page, 'app.getBackStack()')).toEqual(['/', '/mail/9']);
    await page.evaluate('app.removeBackEntry()');
    await comesTo(page, onEach('output'), ['/', '/lazy']);
    await travel(page);
    await shows(page, 'home', '/');
  });
}
