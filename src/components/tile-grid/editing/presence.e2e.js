import { gives, press, useBrowser } from '../../../../test/harness/index.js';
import { FOUR_COLUMNS, GRID, edit, grid, isEditing } from '../../../../test/harness/controls/tile-grid.js';

const session = useBrowser();

const PIVOT = `<phone-pivot id=pivot style="height:600px">
  <phone-pivot-item id=first header=a>${grid('a b')}<div style="height:3000px"></div></phone-pivot-item>
  <phone-pivot-item header=b></phone-pivot-item></phone-pivot>`;

/** Runs in the page. A phone's Back goes to a live watcher, which a desktop has no way to show. */
function countWatchers() {
  window.watchers = new Set();
  window.CloseWatcher = class extends window.CloseWatcher {
    constructor() {
      super();
      window.watchers.add(this);
    }
    destroy() {
      super.destroy();
      window.watchers.delete(this);
    }
  };
}

describe.each([
  ['with CloseWatcher', countWatchers, 'watchers.size > 0'],
  ['with no CloseWatcher', 'delete window.CloseWatcher', 'navigation.currentEntry.index > appEntry'],
])('%s, a grid that is being edited gives up Escape and Back when its pivot turns', (_, setUp, holdsBack) => {
  test.each([
    ['on screen', 0],
    ['scrolled off screen', 2000],
  ])('%s', async (_, scrollTop) => {
    const page = await session.open(PIVOT, { ...FOUR_COLUMNS, before: (page) => page.evaluateOnNewDocument(setUp) });
    await page.evaluate(() => {
      history.pushState(null, '', '#second');
      window.appEntry = window.navigation.currentEntry.index;
      window.heard = [];
      addEventListener('phoneEditingChange', ({ detail }) => window.heard.push(detail.editing));
      addEventListener('keydown', ({ key, defaultPrevented }) => window.heard.push([key, defaultPrevented]));
    });
    await edit(page, 'a');
    await gives(page, holdsBack, true);

    await page.evaluate(`first.scrollTop = ${scrollTop}`);
    // By the time this observer reports, so have the grid's own.
    const isOnScreen = await page.$eval(
      'phone-tile-grid',
      (grid) => new Promise((seen) => new IntersectionObserver(([entry]) => seen(entry.isIntersecting)).observe(grid)),
    );
    expect([isOnScreen, await page.evaluate(`${GRID}.editing`)]).toEqual([scrollTop === 0, true]);

    await page.evaluate("pivot.value = 'b'");
    await isEditing(page, false);
    await gives(page, holdsBack, false);
    await press(page, 'Escape');
    expect(await page.evaluate('[heard, location.hash]')).toEqual([[true, false, ['Escape', false]], '#second']);
    await page.evaluate('history.back()');
    await gives(page, 'location.hash', '');
  });
});
