// PhoneRoutes and PhoneRouterView. test/package has them with React 18 and Vue Router 4.
import { appSite } from '../harness/controls/frame.js';
import { BROWSERS, comesTo, peek, settle, travel, useBrowser } from '../harness/index.js';
import { appScript } from './bundle.js';
import { CURRENT, VUE_FLAGS, on, onEach, press, routedApp, testRouter } from './routers.js';

const site = appSite();
const session = useBrowser({}, site);
const scripts = {};
beforeAll(async () => {
  scripts.react = await appScript(session.site, 'routers.jsx');
  scripts.vue = await appScript(session.site, 'routers-vue.js', VUE_FLAGS);
});

const [WITH, WITHOUT] = BROWSERS;
const setup = (library, router, [, head] = WITH) => ({
  session,
  site,
  script: () => scripts[library],
  head,
  ...router,
});

describe.each([
  ['<BrowserRouter>', 'react', { history: 'browser', base: '/app' }, WITH],
  ['<HashRouter>', 'react', { history: 'hash', base: '/app' }, WITHOUT],
  ['createBrowserRouter', 'react', { kind: 'data', history: 'browser', base: '/app' }, WITHOUT],
  ['createHashRouter', 'react', { kind: 'data', history: 'hash' }, WITH],
  ['createWebHistory', 'vue', { history: 'browser', base: '/app' }, WITH],
  ['createWebHashHistory', 'vue', { history: 'hash' }, WITHOUT],
])('%s', (_, library, router, browser) => {
  describe(browser[0], () => testRouter(setup(library, router, browser)));
});

test.each(['react', 'vue'])('a router in memory has a back stack, in %s', async (library) => {
  const { open, shows, visit } = routedApp(setup(library, { history: 'memory' }));
  const page = await open();
  await visit(page, 1);
  await page.type(`${CURRENT} input`, 'first');
  await visit(page, 2, 3);
  expect(await peek(page, 'app.getBackStack()')).toEqual(['/', '/mail/1', '/mail/2']);
  expect(await page.evaluate('app.back().then(() => app.back())')).toBe(true);
  await shows(page, 'mail 1', '/mail/1');
  expect(await peek(page, `${on('input')}.value`)).toBe('first');
});

test("a replace that changes only React Router's state reaches the page", async () => {
  const page = await routedApp(setup('react', { history: 'browser' })).open();
  await page.evaluate('replace("/", "sent")');
  await comesTo(page, `${on('i')}.textContent`, 'sent');
});

test('a route that is typed into the fragment is a page of its own', async () => {
  const { open, shows, visit } = routedApp(setup('react', { history: 'hash' }));
  const page = await open();
  await visit(page, 1);
  await page.evaluate('location.hash = "/mail/2"');
  await shows(page, 'mail 2', '/mail/2');
  await visit(page, 3);
  expect(await peek(page, 'app.getBackStack()')).toEqual(['/', '/mail/1', '/mail/2']);
});

describe.each(BROWSERS)('a data router %s', (...browser) => {
  const { open, shows, visit } = routedApp(setup('react', { kind: 'data', history: 'browser' }, browser));
  const HOLD = 'void (window.answer = new Promise((done) => (window.finish = done)))';

  test('the old page can be used until a slow loader ends, and keeps its own data behind', async () => {
    const page = await open();
    await page.evaluate(HOLD);
    await press(page, '#first');
    await page.type(`${CURRENT} input`, 'meanwhile');
    await shows(page, 'home', '/');
    await page.evaluate('finish()');
    await shows(page, 'mail 1', '/mail/1');
    await visit(page, 2);
    expect(await peek(page, onEach('b'))).toEqual(['loaded home', 'loaded 1', 'loaded 2']);
    await page.evaluate(HOLD);
    await travel(page, -2);
    await comesTo(page, `[location.pathname, ${on('phone-page')}.heading]`, ['/', 'mail 2']);
    await page.evaluate('finish()');
    await shows(page, 'home', '/');
    expect(await peek(page, `${on('input')}.value`)).toBe('meanwhile');
  });

  test('the blocker of a page behind holds nobody', async () => {
    const page = await open();
    await page.evaluate('void replace("/?blocks")');
    await shows(page, 'home', '/?blocks');
    // The router learns of a blocker two effects after it has rendered.
    await comesTo(page, 'window.blocker?.state', 'unblocked');
    await settle(page);
    await page.evaluate('void push("/mail/1")');
    await comesTo(page, 'window.blocker.state', 'blocked');
    await page.evaluate('blocker.proceed()');
    await shows(page, 'mail 1', '/mail/1');
    await visit(page, 2);
  });
});
