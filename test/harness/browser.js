import { openPage } from './page.js';
import { startSite } from './site.js';

const STORAGE = 'local_storage,indexeddb,cache_storage,service_workers';

/**
 * Gives a test file the worker's browser and a site of its own. After each test, every page closes, and cookies and
 * the site's storage are cleared. The test fails if one of its pages had an uncaught error.
 * @returns `open(source, options)` (see `openPage`), and `site` and `browser` once the tests run.
 */
export function useBrowser(mounts, siteOptions) {
  const pages = [];
  /** The browser's first tab stays open, and keeps the renderer alive. */
  let firstTab;
  let devtools;
  const session = {
    async open(source, options) {
      const page = await openPage(session.browser, session.site, source, options);
      pages.push(page);
      return page;
    },
  };
  async function closeTabs() {
    const tabs = await session.browser.pages();
    await Promise.all(tabs.filter((tab) => tab !== firstTab && !tab.isClosed()).map((tab) => tab.close()));
  }
  beforeAll(async () => {
    // Fetching the library again would be a third of the cost of opening a page.
    session.site = await startSite(mounts, { cache: true, ...siteOptions });
    session.browser = await globalThis.connectToChrome();
    [firstTab] = await session.browser.pages();
    devtools = await firstTab.createCDPSession();
    // An earlier file's site may have had the same port.
    await devtools.send('Network.clearBrowserCache');
  });
  afterEach(async () => {
    const opened = pages.splice(0);
    await closeTabs();
    await Promise.all([
      devtools.send('Storage.clearDataForOrigin', { origin: session.site.origin, storageTypes: STORAGE }),
      devtools.send('Network.clearBrowserCookies'),
    ]);
    expect(opened.flatMap((page) => page.errors)).toEqual([]);
  });
  afterAll(() => Promise.all([session.browser?.disconnect(), session.site?.close()]));
  return session;
}
