// The browser's own Back and Forward, which a page can tell from `history.back()`.
import { eventually } from './engines/eventually.js';
import { devtoolsOf } from './page.js';
import { BUILDS } from './site.js';

/** As Safari before 26.2. Tests can still read the entries, from `realNavigation`. */
export const NO_NAVIGATION =
  '<script>window.realNavigation = navigation; delete window.CloseWatcher; window.navigation = undefined</script>';

/** Each kind of browser, and the `head` that makes Chromium act as it. */
export const BROWSERS = [
  ['with the Navigation API', '<script>window.realNavigation = navigation</script>'],
  ['without it', NO_NAVIGATION],
];

/** Between them, these two cover both kinds of browser and both builds. */
export const SETUPS = BUILDS.map(([, script], i) => [...BROWSERS[i], script]);

/** As `page.evaluate`, which the page would count as a press. */
export async function peek(page, source) {
  const expression = typeof source === 'function' ? `(${source})()` : source;
  const devtools = await devtoolsOf(page);
  const answer = await devtools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
  if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
  return answer.result.value;
}

/** As `gives`, with no press. */
export const comesTo = (page, source, value) => eventually(async () => expect(await peek(page, source)).toEqual(value));

/** The tab's entries, and the index of the current one. */
export async function historyOf(page) {
  const { currentIndex, entries } = await (await devtoolsOf(page)).send('Page.getNavigationHistory');
  return { index: currentIndex, entries };
}

/** Waits until the tab is on the entry that has this index. */
export const restsAt = (page, index) => eventually(async () => expect((await historyOf(page)).index).toBe(index));

/** Presses Back, or Forward with 1, or leaps as from the button's menu. Returns whether there was an entry to go to. */
export async function travel(page, steps = -1) {
  // A layer holds Back 50 ms after it opens. A timer of that length which starts later also ends later.
  await peek(page, 'new Promise((done) => setTimeout(done, 50))').catch(() => {});
  const { index, entries } = await historyOf(page);
  const entry = entries[index + steps];
  if (entry) await (await devtoolsOf(page)).send('Page.navigateToHistoryEntry', { entryId: entry.id });
  return entry !== undefined;
}
