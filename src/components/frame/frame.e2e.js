/* global app, log, current, toast */
import { readFileSync } from 'node:fs';
import { appHtml, appSite, follow, openerFor, shows } from '../../../test/harness/controls/frame.js';
import { loadFunctions } from '../../../test/harness/controls/layers.js';
import { SETUPS, axeFindings, click, comesTo } from '../../../test/harness/index.js';
import {
  devtoolsOf,
  gives,
  historyOf,
  peek,
  ready,
  run,
  settle,
  travel,
  useBrowser,
} from '../../../test/harness/index.js';
import { eventually } from '../../../test/harness/engines/eventually.js';

const site = appSite();
const session = useBrowser({}, site);
const open = openerFor(session, site);

const logOf = (page) => page.evaluate(() => log.splice(0));
async function go(page, ...addresses) {
  for (const address of addresses) expect(await page.evaluate((address) => app.navigate(address), address)).toBe(true);
}

describe.each(SETUPS)('%s', (_, head, script) => {
  const start = (path, options) => open(path, { head, script, ...options });

  test('Back finds a page as it was left, and Forward makes the other again', async () => {
    const page = await start();
    await page.type('input', 'hello');
    await follow(page, '/mail/7');
    await shows(page, 'mail 7', '/mail/7');
    await gives(page, '[document.title, app.shadowRoot.textContent, document.activeElement === current().parentNode]', [
      'mail 7 - app',
      'mail 7 - app',
      true,
    ]);
    expect(await axeFindings(page)).toEqual([]);
    await travel(page);
    await shows(page, 'home', '/');
    await gives(page, '[document.title, document.querySelector("input").value, document.activeElement.pathname]', [
      'home - app',
      'hello',
      '/mail/7',
    ]);
    await travel(page, 1);
    await shows(page, 'mail 7', '/mail/7');
    const visit = ['make mail 7', 'phoneLeave home', 'phoneEnter mail 7'];
    await gives(page, 'log', [
      ...['make home', 'phoneEnter home', ...visit],
      ...['phoneLeave mail 7', 'end mail 7', 'phoneEnter home', ...visit],
    ]);
  });

  test('the same route twice is two pages, and a leap of two finds the first', async () => {
    const page = await start('/a');
    await page.type('input', 'first');
    await go(page, '/b', '/a');
    expect(await page.evaluate('Promise.all([document.querySelector("input").value, app.getBackStack()])')).toEqual([
      '',
      ['/a', '/b'],
    ]);
    await page.evaluate('history.go(-2)');
    await gives(page, '[current().heading, current().querySelector("input").value, app.children.length]', [
      'a',
      'first',
      1,
    ]);
  });

  test.each([
    ['a reload', (page) => page.reload()],
    ['more pages than it keeps', (page) => go(page, '/a', '/b').then(() => travel(page, -2))],
  ])('after %s, a page is made again at its place and with its state', async (_, lose) => {
    const page = await start('/long', { attributes: 'keep=1' });
    await page.waitForFunction(() => document.querySelector('phone-list').items);
    await run(page, async () => {
      document.querySelector('phone-pivot-item').scrollTop = 700;
      document.querySelector('phone-pivot').value = 'two';
      current().state.draft = { text: 'hi' };
    });
    await run(page, async () => {
      const list = document.querySelector('phone-list');
      await list.scrollToItem(3210);
      (await list.getScroller()).scrollTop += 17;
    });
    const PLACE = `(() => { const page = window.current?.(); return page && [
      page.querySelector('phone-pivot')?.value,
      Math.round(page.querySelector('phone-list')?.shadowRoot?.querySelector('[data-value="3212"]')?.getBoundingClientRect().top),
      page.state,
      page.isFirst ?? 'again',
    ] })()`;
    const before = await peek(page, PLACE);
    expect(before).toEqual(['two', expect.any(Number), { draft: { text: 'hi' } }, 'again']);
    await page.evaluate('current().isFirst = true');
    await lose(page);
    // A scroll position is in whole px, and rows are not.
    await comesTo(page, PLACE, before.with(1, expect.closeTo(before[1], -0.5)));
    await run(page, () => void (current().querySelector('phone-pivot').value = 'one'));
    expect(await page.evaluate(() => current().querySelector('phone-pivot-item').scrollTop)).toBe(700);
  });

  test("the page's back button mixes with the browser's, and from a deep link it goes to the top", async () => {
    const page = await start('/mail/7', { attributes: 'back-button=always' });
    const { index } = await historyOf(page);
    const pressBack = () => click(page, '[data-phone-page]:not([inert]) > * >>> [part=back]');
    await go(page, '/a', '/b');
    await pressBack();
    await shows(page, 'a', '/a');
    await travel(page);
    await shows(page, 'mail 7', '/mail/7');
    await pressBack();
    await shows(page, 'home', '/');
    expect([(await historyOf(page)).index, await page.$('::-p-aria(back)')]).toEqual([index, null]);
  });

  test('Back and Forward pass over a removed page, after a reload too, and a cleared stack leaves the app', async () => {
    const page = await start();
    await go(page, '/signin', '/a');
    await page.evaluate(() => app.removeBackEntry());
    expect(await page.evaluate('Promise.all([app.getBackStack(), log.at(-1)])')).toEqual([['/'], 'end signin']);
    await page.reload();
    await shows(page, 'a', '/a');
    await travel(page);
    await shows(page, 'home', '/');
    await travel(page, 1);
    await shows(page, 'a', '/a');
    expect(await logOf(page)).not.toContain('make signin');
    await page.evaluate(() => app.clearBackStack());
    await travel(page);
    await comesTo(page, 'location.href', 'about:blank');
  });

  test('a link in a menu opens its page with no entry between, and a page behind holds no layer', async () => {
    const page = await start();
    const { index } = await historyOf(page);
    await run(page, () => {
      current().insertAdjacentHTML(
        'beforeend',
        `<phone-list id=rows selectable style="height: 90px"></phone-list>
        <phone-app-bar slot=bar id=bar><a slot=menu id=row href=/a>a</a></phone-app-bar>`,
      );
      Object.assign(window.rows, { items: ['x'], values: ['x'] });
    });
    await click(page, '#bar >>> [part=more]');
    await page.click('#row');
    await shows(page, 'a', '/a');
    await settle(page);
    expect((await historyOf(page)).index).toBe(index + 1);
    await travel(page);
    await shows(page, 'home', '/');
    await gives(page, '[rows.selecting, bar.open]', [true, false]);
  });
});

test('a replace that changes only the query keeps the page, and any other takes its entry', async () => {
  const page = await open('/a', { media: {} });
  await page.evaluate(() =>
    app.addEventListener('phoneNavigate', ({ detail }) => log.push(`at ${detail.url.pathname}${detail.url.search}`)),
  );
  const { index } = await historyOf(page);
  await logOf(page);
  expect(
    await page.evaluate(() => app.navigate('?view=all', { replace: true }).then(() => app.getAnimations().length)),
  ).toBe(0);
  await page.evaluate(() => app.navigate('/b', { replace: true }));
  expect([await logOf(page), (await historyOf(page)).index]).toEqual([
    ['at /a?view=all', 'make b', 'phoneLeave a', 'end a', 'phoneEnter b', 'at /b'],
    index,
  ]);
});

test('a slow route leaves the page usable under the bar, and two taps or a change of mind open one page', async () => {
  const page = await open();
  await follow(page, '/slow');
  await page.waitForSelector('#app >>> [part=progress]', { visible: true });
  await follow(page, '/slow');
  await page.type('input', 'still here');
  await shows(page, 'home', '/');
  await page.evaluate('finish()');
  await shows(page, 'slow', '/slow');
  await page.waitForSelector('#app >>> [part=progress]', { hidden: true });
  await go(page, '/a');
  await follow(page, '/slow');
  await follow(page, '/b');
  await shows(page, 'b', '/b');
  await run(page, () => window.finish());
  await shows(page, 'b', '/b');
  expect(await page.evaluate(() => app.getBackStack())).toEqual(['/', '/slow', '/a']);
});

test('the second half of a double tap presses no link of the new page', async () => {
  const head = `<script>moreRoutes = (make) => ({ '/:name': (context) => make(context.params.name, context,
    '<a style="display: block" href=/' + context.params.name + 'x>on</a>') })</script>`;
  const page = await open('/x', { head });
  const link = await (await page.$('a')).boundingBox();
  await page.mouse.click(link.x + 5, link.y + 5);
  await shows(page, 'xx', '/xx');
  await settle(page);
  const devtools = await page.createCDPSession();
  const timestamp = (await page.evaluate('performance.timeOrigin + performance.now()')) / 1000;
  await page.evaluate(() => addEventListener('click', (event) => (window.second = event.detail)));
  for (const type of ['mousePressed', 'mouseReleased']) {
    // Stamped as early as the page allows, however slow the machine is.
    const at = { x: link.x + 5, y: link.y + 5, button: 'left', clickCount: 2, timestamp: timestamp - 60 };
    await devtools.send('Input.dispatchMouseEvent', { type, ...at });
  }
  await settle(page);
  expect(await page.evaluate('[second, location.pathname]')).toEqual([2, '/xx']);
});

test('a route that throws leaves page and address as they were, by a link or by Forward, and reports it', async () => {
  const page = await open();
  await page.evaluate(() =>
    app.addEventListener('phoneRouteError', ({ detail }) => log.push(`${detail.url.pathname} ${detail.error.message}`)),
  );
  expect(await page.evaluate(() => app.navigate('/broken'))).toBe(false);
  await go(page, '/a');
  await travel(page);
  await shows(page, 'home', '/');
  await page.evaluate(() => (app.routes = { ...app.routes, '/a': app.routes['/broken'] }));
  await travel(page, 1);
  await gives(page, () => log.filter((line) => line.includes('luck')), ['/broken no such luck', '/a no such luck']);
  await shows(page, 'home', '/');
  expect(await page.evaluate(() => app.navigate('/no/such/page'))).toBe(false);
  expect((await logOf(page)).at(-1)).toMatch(/No route matches "\/no\/such\/page". Add one/);
  for (const href of ['javascript:alert(1)', 'https://example.com/a', '//example.com'])
    await expect(page.evaluate((href) => app.navigate(href), href)).rejects.toThrow(/not an address of this app/);
  expect(page.consoleErrors).toHaveLength(3);
});

test('a route can redirect, and leaves no entry of its own', async () => {
  const head = `<script>moreRoutes = () => ({ '/private': () => void app.navigate('/signin', { replace: true }) })</script>`;
  const page = await open('/private', { head });
  await shows(page, 'signin', '/signin');
  await go(page, '/a');
  await page.evaluate(() => app.navigate('/private'));
  await shows(page, 'signin', '/signin');
  expect(await page.evaluate(() => app.getBackStack())).toEqual(['/signin', '/a']);
});

test('links work in tiles, rows and toasts', async () => {
  const page = await open('/tiles');
  await loadFunctions(page);
  await click(page, '#b');
  await shows(page, 'b', '/b');
  await go(page, '/long');
  await run(page, () => void (document.querySelector('phone-pivot').value = 'two'));
  await click(page, 'phone-list >>> [data-value="2"]');
  await shows(page, 'mail 2', '/mail/2');
  await page.evaluate(() => void toast({ message: 'news', href: '/a' }));
  await page.waitForFunction(() => document.querySelector('[data-phone-toast]').textContent);
  await click(page, '[data-phone-toast] >>> a');
  await shows(page, 'a', '/a');
  expect(await page.evaluate(() => app.getBackStack())).toEqual(['/tiles', '/b', '/long', '/mail/2']);
});

test('a modified click, a target, a download, another site and a path outside the base are left alone', async () => {
  const page = await open('/app/', { attributes: 'base=/app' });
  const taken = await page.evaluate(() => {
    const isTaken = ([attributes, modifiers]) => {
      current().insertAdjacentHTML('beforeend', `<a ${attributes}></a>`);
      let answer;
      addEventListener('click', (event) => ((answer = event.defaultPrevented), event.preventDefault()), { once: true });
      current().lastChild.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...modifiers }));
      return answer;
    };
    return [
      ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button'].map((key) => ['href=/app/a', { [key]: 1 }]),
      ...['target=_blank', 'download', 'rel=external'].map((attribute) => [`href=/app/a ${attribute}`]),
      ...['https://example.com/app/a', 'mailto:a@example.com', '/apple', '/app/no/such/page', '#spot'].map((href) => [
        `href=${href}`,
      ]),
      ['href=/app/mail/a%20b target=_self'],
    ].map(isTaken);
  });
  expect(taken).toEqual([...Array(13).fill(false), true]);
  await shows(page, 'mail a b', '/app/mail/a%20b');
  await go(page, '/a');
  await shows(page, 'a', '/app/a');
});

test.each([
  ['in the path', '', '/a', '/a#spot'],
  ['in the fragment', 'hash', '/#/a', '/#/a#spot'],
])(
  'with routes %s, a link to a spot keeps the page, and Back returns from it',
  async (_, attributes, start, atSpot) => {
    const page = await open(start, { attributes });
    await run(page, () =>
      current().insertAdjacentHTML(
        'beforeend',
        '<a id=jump href=#spot>jump</a><p id=spot style="margin-top: 2000px">spot</p>',
      ),
    );
    await click(page, '#jump');
    await shows(page, 'a', atSpot);
    await gives(page, 'spot.getBoundingClientRect().top < innerHeight', true);
    await go(page, '/b');
    expect(await page.evaluate(() => app.getBackStack())).toEqual(['/a#spot']);
    await travel(page);
    await shows(page, 'a', atSpot);
    await travel(page);
    await shows(page, 'a', start);
    expect((await logOf(page)).filter((line) => line.startsWith('make'))).toEqual(['make a', 'make b']);
  },
);

test('with `hash`, a fragment that is typed opens its page, and a template is a route', async () => {
  const content = '<template route=/about><phone-page heading=about page-title="About us"></phone-page></template>';
  const page = await open('/', { attributes: 'hash', content });
  await follow(page, '/mail/7');
  await shows(page, 'mail 7', '/#/mail/7');
  await page.evaluate(() => (location.hash = '/about'));
  await shows(page, 'about', '/#/about');
  await gives(page, 'document.title', 'About us');
  await page.reload();
  await ready(page);
  expect(await page.evaluate(() => app.getBackStack())).toEqual(['/', '/mail/7']);
});

describe('turning', () => {
  /** Starts a move, and gives what is playing as the page leaves: each element's id, and its delay. */
  const leaving = (page, move) =>
    page.evaluate(
      `new Promise((done) => {
        current().addEventListener('phoneLeave', () => done(document.getAnimations()
          .filter(({ effect }) => effect.getKeyframes().some(({ transform }) => transform?.includes('rotateY')))
          .map(({ effect }) => [effect.target.id, effect.getTiming().delay])
          .sort((a, b) => a[1] - b[1])));
        (${move})();
      })`,
    );

  test('a page turns whole, and Start feathers with the pressed tile last', async () => {
    const page = await open('/', { media: {} });
    expect(await leaving(page, () => app.navigate('/tiles'))).toEqual([['app', 0]]);
    await shows(page, 'tiles', '/tiles');
    await settle(page, () => !app.getAnimations().length);
    const feathers = await leaving(page, () => window.a.click());
    expect(feathers.map(([id]) => id)).toEqual(['b', 'c', 'a']);
  });

  test('nothing plays when the browser has animated the move', async () => {
    const head =
      '<script>Object.defineProperty(PopStateEvent.prototype, "hasUAVisualTransition", { value: true })</script>';
    const page = await open('/', { media: {}, head });
    await go(page, '/a');
    await settle(page, () => !app.getAnimations().length);
    expect(await leaving(page, () => history.back())).toEqual([]);
    await shows(page, 'home', '/');
    expect(await page.evaluate('document.getAnimations().length')).toBe(0);
  });

  test.each([
    ['leaving', 'phoneLeave'],
    ['entering', 'phoneEnter'],
  ])('Back in the middle of %s ends on the first page, usable and at rest', async (_, type) => {
    const page = await open('/', { media: {} });
    await page.evaluate((type) => app.addEventListener(type, () => history.back(), { once: true }), type);
    await follow(page, '/a');
    await gives(page, () => log.slice(2).includes('phoneEnter home'), true);
    await settle(page, () => !document.getAnimations().length);
    await shows(page, 'home', '/');
    await page.type('input', 'ok');
    expect(await page.evaluate('[app.children.length, document.querySelector("input").value]')).toEqual([1, 'ok']);
  });

  test('a swipe that ends after Back turns nothing on the page that is leaving', async () => {
    const page = await open('/', { media: {} });
    await go(page, '/long');
    await settle(page, () => !app.getAnimations().length);
    await page.evaluate(() => current().addEventListener('phoneChange', () => log.push('phoneChange')));
    await page.mouse.move(300, 400);
    await page.mouse.down();
    await page.mouse.move(60, 400, { steps: 4 });
    await page.evaluate(() => {
      current().addEventListener('phoneLeave', () => document.getAnimations().forEach((each) => each.pause()));
      history.back();
    });
    await gives(page, () => log.at(-1), 'phoneLeave long');
    await page.mouse.up();
    await run(page, () => document.getAnimations().forEach((each) => each.finish()));
    await shows(page, 'home', '/');
    expect(await logOf(page)).not.toContain('phoneChange');
  });
});

test('a page that was stored with version 1 opens whole', async () => {
  const notes = JSON.parse(readFileSync(new URL('fixtures/notes.v1.json', import.meta.url), 'utf8'));
  const page = await open();
  await page.evaluate((notes) => {
    for (const { key, index, address } of Object.values(notes)) {
      history[index ? 'pushState' : 'replaceState']({ 'phone-entry': { key, index } }, '', address);
      sessionStorage.setItem(`phone-frame:${key}`, JSON.stringify(notes[key]));
    }
  }, notes);
  await page.reload();
  const ofPage = Object.fromEntries(Object.entries(notes.k2.place).filter(([name]) => name.startsWith('phone-')));
  await page.waitForSelector('phone-list >>> [data-value="3211"]', { visible: true });
  await comesTo(page, 'current().getPlace()', ofPage);
  expect(await page.evaluate('Promise.all([current().state, app.getBackStack()])')).toEqual([notes.k2.state, ['/']]);
});

test('pages beyond `keep` are let go, though the app never goes back', async () => {
  const page = await open('/', { attributes: 'keep=1' });
  await go(page, '/a');
  await page.evaluate(() => void (window.oldPage = new WeakRef(current())));
  await go(page, '/b', '/c', '/d');
  await eventually(async () => {
    await (await devtoolsOf(page)).send('HeapProfiler.collectGarbage');
    expect(await page.evaluate(() => window.oldPage.deref() === undefined)).toBe(true);
  });
});

test('the live tiles of a page behind hold no timer', async () => {
  const head = `<script>
    const [start, stop, timers] = [setTimeout, clearTimeout, (window.timers = new Set())];
    setTimeout = (run, time, ...rest) => {
      const id = start(() => (timers.delete(id), run(...rest)), time);
      return timers.add(id), id;
    };
    clearTimeout = (id) => (timers.delete(id), stop(id));
  </script>`;
  const page = await open('/tiles', { media: {}, head });
  await page.evaluate(() => Object.assign(window.a, { backContent: 'news', interval: 600 }));
  await comesTo(page, 'timers.size', 1);
  await go(page, '/a');
  await comesTo(page, 'timers.size', 0);
  await travel(page);
  await comesTo(page, 'timers.size', 1);
});

test('routes that are set again, as by each render, do not run a slow or failed first route again', async () => {
  site.html = appHtml();
  for (const path of ['/slow', '/broken']) {
    const page = await session.open(path);
    await page.waitForFunction(() => app.routes);
    await run(page, () => void (app.routes = { '/slow': () => log.push('again'), '/broken': () => log.push('again') }));
    expect(await logOf(page)).toEqual([]);
  }
});

test('a state that is no JSON gives a warning, and the back stack outlasts a reload', async () => {
  const page = await open();
  await go(page, '/a');
  await page.evaluate(() => void (current().state.self = current().state));
  await go(page, '/b');
  await page.reload();
  await shows(page, 'b', '/b');
  expect(await page.evaluate(() => app.getBackStack())).toEqual(['/', '/a']);
  expect(page.warnings[0]).toMatch(/state of "\/a" will not outlast a reload/);
});
