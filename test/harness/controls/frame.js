// A small app in a frame, and what a user sees of it.
import { PHONE, STILL, comesTo } from '../index.js';
import { pageOf } from '../site.js';

/** Runs in the page. Each page links to every other, and `log` notes what is made, ended and fired. */
function startApp() {
  const { app } = window;
  const log = (window.log = []);
  const prefix = app.hasAttribute('hash') ? '#' : (app.getAttribute('base') ?? '');
  function make(heading, { signal, state }, content = '') {
    const page = Object.assign(document.createElement('phone-page'), { heading, appName: 'app', state });
    const links = ['/', '/a', '/b', '/mail/7', '/long', '/slow', '/broken', '/tiles'];
    page.innerHTML =
      content || `${links.map((to) => `<a href="${prefix}${to}">${to}</a> `).join('')}<input aria-label=draft>`;
    log.push(`make ${heading}`);
    signal.addEventListener('abort', () => log.push(`end ${heading}`));
    for (const type of ['phoneEnter', 'phoneLeave']) page.addEventListener(type, () => log.push(`${type} ${heading}`));
    return page;
  }
  window.current = () => app.querySelector('[data-phone-page]:not([inert]) > *');
  app.routes = {
    '/': (context) => make('home', context),
    '/:name': (context) => make(context.params.name, context),
    '/mail/:id': (context) => make(`mail ${context.params.id}`, context),
    '/slow': async (context) => (await new Promise((done) => (window.finish = done)), make('slow', context)),
    '/broken': () => Promise.reject(new Error('no such luck')),
    '/tiles': (context) =>
      make(
        'tiles',
        context,
        `<phone-tile-grid>${['a', 'b', 'c'].map((name) => `<phone-tile id=${name} label=${name} href=${prefix}/${name}></phone-tile>`).join('')}</phone-tile-grid>`,
      ),
    '/long'(context) {
      const page = make(
        'long',
        context,
        `<phone-pivot><phone-pivot-item header=one><div style="height: 3000px"></div></phone-pivot-item>
          <phone-pivot-item header=two><phone-list label=rows></phone-list></phone-pivot-item></phone-pivot>`,
      );
      const items = Array.from({ length: 5000 }, (_, value) => ({ value, href: `${prefix}/mail/${value}` }));
      // As from a server.
      requestAnimationFrame(() => requestAnimationFrame(() => (page.querySelector('phone-list').items = items)));
      return page;
    },
    ...window.moreRoutes?.(make),
  };
}

/** The site's options for `useBrowser`: it serves the app at every address that names no file. */
export function appSite() {
  const site = { html: '', fallback: () => site.html };
  return site;
}

export const appHtml = ({ attributes = '', content = '', ...options } = {}) =>
  pageOf(
    `<phone-frame id=app ${attributes}>${content}</phone-frame><script type=module>(${startApp})()</script>`,
    options,
  );

/** Makes a function that opens the app at a path. Its options are those of `appHtml` and of `session.open`. */
export const openerFor =
  (session, site) =>
  async (path = '/', options = {}) => {
    site.html = appHtml(options);
    const page = await session.open(path, { ...PHONE, media: STILL, ...options });
    await page.waitForFunction(() => window.log?.some((line) => line.startsWith('phoneEnter')));
    return page;
  };

/** For `peek`: the heading of the page in use, and the address. */
export const SEEN = '[window.current?.()?.heading, location.pathname + location.search + location.hash]';

/** Waits until page and address are these. */
export const shows = (page, heading, address) => comesTo(page, SEEN, [heading, address]);

/** Presses the current page's link to an address. */
export const follow = (page, address) => page.click(`[data-phone-page]:not([inert]) a[href$="${address}"]`);
