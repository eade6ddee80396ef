import { launchChrome } from '../../scripts/chrome.js';
import { openPage } from './page.js';
import { startSite } from './site.js';

export * from './page.js';

/**
 * Gives a test file a browser and a site. Pages close after each test, which fails if one had an uncaught error.
 * @returns `open(source, options)` (see `openPage`), and `site` and `browser` once the tests run.
 */
export function useBrowser(mounts) {
  const pages = [];
  const session = {
    async open(source, options) {
      const page = await openPage(session.browser, session.site, source, options);
      pages.push(page);
      return page;
    },
  };
  beforeAll(async () => {
    [session.browser, session.site] = await Promise.all([launchChrome(), startSite(mounts)]);
  });
  afterEach(async () => {
    const opened = pages.splice(0);
    await Promise.all(opened.filter((page) => !page.isClosed()).map((page) => page.close()));
    expect(opened.flatMap((page) => page.errors)).toEqual([]);
  });
  afterAll(() => Promise.all([session.browser?.close(), session.site?.close()]));
  return session;
}
