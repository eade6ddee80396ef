/* global flyout, bar, log, heard, route, messageBox */
// The user's Back and the app's own moves, with layers open. The browser's history is real throughout.
import { openLayers } from '../../../test/harness/controls/layers.js';
import { BROWSERS, BUNDLED_SCRIPT, click, comesTo, historyOf, peek, restsAt } from '../../../test/harness/index.js';
import { press, ready, run, settle, travel, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

const BODY = `<button id=go onclick="flyout.show()">go</button><form id=send></form>
  <phone-flyout id=flyout heading=filter><input id=draft aria-label=draft><a id=spot href=#terms>terms</a><p id=terms>terms</p>
    <phone-list-picker id=picker label=animal jump-list><option>ant</option><option>bee</option></phone-list-picker>
  </phone-flyout>
  <phone-list-picker id=inline label=size><option>small</option><option>large</option></phone-list-picker>
  <div style="height: 2000px"></div>
  <phone-app-bar id=bar><button slot=menu id=row>row</button></phone-app-bar>`;

/** Runs in the page: a router that notes all that it hears. */
function startRouter() {
  Object.assign(window, { log: [], heard: [] });
  window.route = (address, how = 'pushState') => history[how]({ address }, '', address);
  addEventListener('popstate', () => heard.push(location.search + location.hash));
  addEventListener('hashchange', () => heard.push('hashchange'));
  addEventListener('phoneHide', ({ target, detail }) => log.push(`${target.id} ${detail.reason}`));
}

const HERE = '[location.search + location.hash, history.state?.address, heard]';
const OPEN = `[flyout.open, picker.open, picker.shadowRoot.querySelector('.grid') !== null]`;

describe.each(BROWSERS)('%s', (browser, head) => {
  const hasNavigation = browser === BROWSERS[0][0];

  /** @param isFirst Whether it is the app's first page, whose Back leads to another document. */
  async function open(isFirst, body = BODY) {
    const page = await openLayers(session, body, { head, script: BUNDLED_SCRIPT });
    await page.evaluate(startRouter);
    await page.evaluate((isFirst) => (route('?one', 'replaceState'), isFirst || route('?two')), isFirst);
    const address = isFirst ? '?one' : '?two';
    return Object.assign(page, { address, start: (await historyOf(page)).index });
  }

  /** Waits for a layer to be ready for Back, which may take a spare entry. */
  const holdsBack = (page, needsSpare = page.address === '?one' || !hasNavigation) =>
    restsAt(page, page.start + Number(needsSpare));

  async function openFlyout(page) {
    await click(page, '#go');
    await holdsBack(page);
  }

  /** One more Back must leave the page, with no press wasted. */
  async function expectBackLeaves(page) {
    await travel(page);
    await comesTo(page, 'location.search', page.address === '?one' ? '' : '?one');
  }

  async function expectAsItWas(page, address = page.address) {
    await restsAt(page, page.start);
    await comesTo(page, HERE, [address, address, []]);
    await expectBackLeaves(page);
  }

  describe.each([
    ["on the app's first page", true],
    ['on a later page', false],
  ])('%s', (_, isFirst) => {
    test('Backs in a row close one layer each, unheard by the router, and then Back is as usual', async () => {
      const page = await open(isFirst);
      await openFlyout(page);
      await click(page, '#picker');
      await click(page, '#picker >>> [part=button]::-p-text(jump)');
      for (const left of [2, 1, 0]) {
        await travel(page);
        await comesTo(page, OPEN, [left > 0, left > 1, false]);
        if (left) await holdsBack(page, true);
      }
      await comesTo(page, 'log', ['picker back', 'flyout back']);
      await expectAsItWas(page);
    });

    test('a guard keeps its draft through Back after Back', async () => {
      const page = await open(isFirst);
      await page.evaluate(() =>
        flyout.addEventListener('phoneBeforeHide', async (event) => {
          event.preventDefault();
          if (await messageBox('discard?')) flyout.hide();
        }),
      );
      await openFlyout(page);
      const isAsking = `document.activeElement.value === 'ok'`;
      for (const asks of [true, false, true]) {
        await travel(page);
        await comesTo(page, `[flyout.open, ${isAsking}]`, [true, asks]);
        await holdsBack(page, true);
      }
      await press(page, 'Enter');
      await expectAsItWas(page);
    });

    test.each([
      ['Back', travel],
      ['Escape', (page) => press(page, 'Escape')],
    ])("a router's replace under a layer outlasts %s, with no extra entry", async (_, close) => {
      const page = await open(isFirst);
      await openFlyout(page);
      await page.evaluate(() => route('?filtered#/red', 'replaceState'));
      await close(page);
      await comesTo(page, 'flyout.open', false);
      await expectAsItWas(page, '?filtered#/red');
    });

    test('Back closes an inline picker, and leaves the page scrolled as it is', async () => {
      const page = await open(isFirst);
      await click(page, '#inline');
      await holdsBack(page);
      await peek(page, 'scrollTo(0, 40)');
      await travel(page);
      await comesTo(page, 'log', ['inline back']);
      await restsAt(page, page.start);
      await comesTo(page, '[scrollY, history.scrollRestoration]', [40, 'auto']);
    });

    test('a reload under a layer leaves no entry behind', async () => {
      const page = await open(isFirst);
      await openFlyout(page);
      await page.reload();
      await restsAt(page, page.start);
      await comesTo(page, '[location.search, history.state]', [page.address, { address: page.address }]);
    });

    test.each([
      ['a link', '<a slot=menu id=row href="?three">go</a>'],
      ["a router's link", `<a slot=menu id=row href=# onclick="route('?three'); return false">go</a>`],
      ['a button that sets the location', `<button slot=menu id=row onclick="location.search = 'three'">go</button>`],
      ['a ringed link', '<phone-app-bar-button id=row label=go href=?three></phone-app-bar-button>'],
      [
        'a submit button',
        '<phone-app-bar-button id=row label=go type=submit form=send name=three></phone-app-bar-button>',
      ],
    ])('%s in a menu navigates on the real click, and wastes no Back or Forward', async (_, row) => {
      const page = await open(isFirst, BODY.replace(/<button slot=menu.*?button>/, row));
      await page.evaluate(() => bar.addEventListener('click', (event) => (sessionStorage.isReal = event.isTrusted)));
      await click(page, '#bar >>> [part=more]');
      await holdsBack(page);
      await page.evaluate(() => delete sessionStorage.isReal);
      await page.click('#row');
      await comesTo(page, `[location.search.startsWith('?three'), sessionStorage.isReal]`, [true, 'true']);
      await travel(page);
      await comesTo(page, 'location.search', page.address);
      await ready(page);
      await expectBackLeaves(page);
      await travel(page, 1);
      await comesTo(page, '[location.search, history.state]', [page.address, { address: page.address }]);
      await travel(page, 1);
      await comesTo(page, `location.search.startsWith('?three')`, true);
    });
  });

  test('Back closes a layer that opened by itself after the last Back', async () => {
    const page = await open(false);
    await openFlyout(page);
    await travel(page);
    await comesTo(page, 'log', ['flyout back']);
    await restsAt(page, page.start);
    await peek(page, 'flyout.show()');
    await holdsBack(page, true);
    await travel(page);
    await comesTo(page, 'log', ['flyout back', 'flyout back']);
    await expectAsItWas(page);
  });

  test('a row that goes back leaves the page', async () => {
    const page = await open(false);
    await page.evaluate(() => (window.row.onclick = () => history.back()));
    await click(page, '#bar >>> [part=more]');
    await holdsBack(page);
    await page.click('#row');
    await comesTo(page, HERE, ['?one', '?one', ['?one']]);
  });

  test('Forward does not stop on the entry that was given back', async () => {
    const page = await open(true);
    await openFlyout(page);
    await press(page, 'Escape');
    await restsAt(page, page.start);
    await comesTo(page, 'log', ['flyout escape']);
    await travel(page, 1);
    await comesTo(page, 'heard', ['?one']);
    await restsAt(page, page.start);
  });

  test('a navigation as a layer closes is not undone, however soon or late it comes', async () => {
    const page = await open(true);
    // Without the Navigation API the app has to wait for `hide()`, or act in the same task.
    for (const delay of hasNavigation ? [undefined, 0, 28, 31, 34, 40] : [undefined]) {
      await page.evaluate(() => route('?one', 'replaceState'));
      await openFlyout(page);
      await page.evaluate(async (delay) => {
        flyout.open = false;
        if (delay !== undefined) await new Promise((done) => setTimeout(done, delay));
        route('?three');
      }, delay);
      await settle(page);
      await travel(page);
      await comesTo(page, '[location.search, heard.splice(0)]', ['?one', ['?one']]);
      await page.goto('about:blank');
      await page.goto((await historyOf(page)).entries[page.start].url);
      await ready(page);
      await page.evaluate(startRouter);
      page.start = (await historyOf(page)).index;
    }
  });

  test('a leap further back reaches the router, and closes every layer', async () => {
    const page = await open(false);
    await page.evaluate(() => route('?three'));
    page.start++;
    await openFlyout(page);
    await click(page, '#picker');
    await travel(page, page.start - 2 - (await historyOf(page)).index);
    await comesTo(page, `[${HERE}, flyout.open, picker.open, log[0]]`, [
      ['?one', '?one', ['?one']],
      false,
      false,
      'flyout navigation',
    ]);
  });

  test('a link to a spot in a layer leaves it open, and Back still closes it', async () => {
    const page = await open(false);
    await openFlyout(page);
    await click(page, '#spot');
    await comesTo(page, 'heard', ['?two#terms', 'hashchange']);
    await restsAt(page, page.start + (hasNavigation ? 1 : 3));
    await travel(page);
    await comesTo(page, '[log, location.hash]', [['flyout back'], '#terms']);
  });

  test('a move that a router undoes closes nothing, and its question stays until it is answered', async () => {
    const page = await open(false);
    await page.evaluate(() => {
      const block = async () => {
        history.forward();
        if (await messageBox('leave?')) history.back();
      };
      addEventListener('popstate', block, { once: true });
    });
    await travel(page);
    await comesTo(page, '[heard, document.activeElement.value]', [['?one', '?two'], 'ok']);
    await holdsBack(page);
    await press(page, 'Enter');
    await comesTo(page, '[location.search, log]', ['?one', [' button']]);
  });

  test('a router that asks before it undoes a move can still return', async () => {
    const page = await open(false);
    await page.evaluate(() => {
      addEventListener('popstate', () => messageBox('stay?').then(() => history.forward()), { once: true });
    });
    await travel(page);
    await comesTo(page, 'document.activeElement.value', 'ok');
    await press(page, 'Enter');
    await comesTo(page, HERE, ['?two', '?two', ['?one', '?two']]);
  });
});

test.each([
  ['first', true],
  ['later', false],
])("the app's own history.back() leaves its %s page, where the browser tells who moves", async (_, isFirst) => {
  const page = await openLayers(session, BODY);
  await page.evaluate((isFirst) => isFirst || history.pushState(null, '', '?two'), isFirst);
  await click(page, '#go');
  await page.evaluate(() => history.back());
  await comesTo(page, '[location.protocol, location.search, window.flyout?.open ?? false]', [
    isFirst ? 'about:' : 'http:',
    '',
    false,
  ]);
});

test('a link to a fragment that is followed as the spare entry goes is not undone', async () => {
  const page = await openLayers(session, BODY);
  const { index } = await historyOf(page);
  await click(page, '#go');
  await restsAt(page, index + 1);
  await page.evaluate(() => {
    const { back } = history;
    history.back = () => (back.call(history), (location.hash = 'terms'));
    window.navigation.addEventListener('navigateerror', () => (window.isStopped = true));
    flyout.hide();
  });
  await comesTo(page, '[window.isStopped, location.hash]', [true, '#terms']);
});

describe("another library's dialog", () => {
  const LIST = `<phone-list id=list label=mail selectable style="height: 100px"></phone-list>
    <div id=theirs role=dialog aria-modal=true hidden><button id=inside>ok</button></div>
    <script>document.addEventListener('keydown', ({ key }) => key === 'Escape' && (theirs.hidden = true))</script>`;

  test.each([
    ['has focus', () => window.inside.focus()],
    ['has lost focus', () => document.activeElement.blur()],
  ])('that %s gets Escape before a mode under it', async (_, placeFocus) => {
    const page = await openLayers(session, LIST);
    await run(page, () => void Object.assign(window.list, { items: ['a', 'b'], values: ['a'] }));
    await run(page, () => void (window.theirs.hidden = false));
    await run(page, placeFocus);
    const state = '[theirs.hidden, list.selecting]';
    await press(page, 'Escape');
    expect(await page.evaluate(state)).toEqual([true, true]);
    await press(page, 'Escape');
    expect(await page.evaluate(state)).toEqual([true, false]);
  });
});
