/* global stack */
// Layers of every kind, opened, closed and removed in random order. LAYER_RUNS and LAYER_SEED look further.
import fc from 'fast-check';
import { BUNDLED_SCRIPT, LAZY_SCRIPT, NO_WATCHER, gives, travel, useBrowser } from '../../../test/harness/index.js';
import { openLayers } from '../../../test/harness/controls/layers.js';
import { BODY, KINDS, install } from './stack-page.js';

const session = useBrowser();
const { LAYER_RUNS = 6, LAYER_SEED = 13 } = process.env;

const action = fc.tuple(
  fc.constantFrom('open', 'open', 'open', 'open', 'close', 'remove'),
  fc.constantFrom(...KINDS, 'flyout', 'page'),
);
/** A key, or what the app does in one task. */
const step = fc.oneof(
  { weight: 3, arbitrary: fc.array(action, { minLength: 1, maxLength: 3 }) },
  { weight: 1, arbitrary: fc.constantFrom('Escape', 'Back') },
);
const script = fc.record({
  steps: fc.array(step, { minLength: 1, maxLength: 16, size: 'max' }),
  unwindWith: fc.constantFrom('Escape', 'Back'),
});

/** With the key hidden from the page, Escape is a bare close request, which is what a phone's Back sends. */
const HEAD = `<script>
  addEventListener('keydown', (event) => window.isBack && event.stopImmediatePropagation(), true);
  history.pushState({ route: 2 }, '', '?second');
</script>`;

/** How Back arrives, by the kind of browser. */
const BACKS = {
  async 'as a close request'(page) {
    await page.evaluate('isBack = true');
    await page.keyboard.press('Escape');
    await page.evaluate('isBack = false');
  },
  async 'as a move to cancel'(page) {
    await page.evaluate(
      'void (window.moved = new Promise((done) => navigation.addEventListener("navigateerror", done)))',
    );
    await travel(page);
    await page.evaluate('moved.then(() => {})');
  },
  'without CloseWatcher': (page) =>
    page.evaluate(
      () => new Promise((done) => ((window.navigation.oncurrententrychange = () => done()), history.back())),
    ),
};

test.each([
  ['as a close request', 'lazy', LAZY_SCRIPT, 1],
  ['as a move to cancel', 'bundled', BUNDLED_SCRIPT, 2],
  ['without CloseWatcher', 'bundled', BUNDLED_SCRIPT, 0],
])(
  'Escape, and Back %s, close the top layer only, and nothing is left behind (%s build)',
  async (back, _, build, seedOffset) => {
    const hasWatcher = back !== 'without CloseWatcher';
    const dismissed = new Set();
    let page;
    let atFirst;
    const look = () => page.evaluate(() => stack.look());

    async function load() {
      page = await openLayers(session, BODY, { script: build, media: {}, head: HEAD + (hasWatcher ? '' : NO_WATCHER) });
      await page.evaluate(install);
      await page.focus('#start');
      atFirst = await page.evaluate(() => stack.leftBehind());
    }

    async function dismiss(key, before) {
      await (key === 'Back' ? BACKS[back](page) : page.keyboard.press(key));
      const after = await look();
      const closed = before.shown.filter((name) => !after.shown.includes(name)).map((name) => name.split(' ')[0]);
      expect({ key, before, closed }).toEqual({
        key,
        before,
        closed: [before.top.find((name) => closed.includes(name)) ?? before.top[0]],
      });
      dismissed.add(closed[0]);
      return after;
    }

    async function play({ steps, unwindWith }) {
      let seen = await look();
      for (const each of steps) {
        if (Array.isArray(each)) {
          await page.evaluate((actions) => stack.act(actions), each);
          seen = await look();
        } else if (seen.shown.length) seen = await dismiss(each, seen);
      }
      await page.evaluate(() => (stack.putBack(), stack.closeToasts()));
      for (seen = await look(); seen.shown.length;) seen = await dismiss(unwindWith, seen);
      await gives(page, () => stack.leftBehind(), atFirst);
    }

    await load();
    const oneOfEach = KINDS.map((name) => [['open', name]]);
    await fc.assert(
      fc.asyncProperty(script, (each) =>
        play(each).catch(async (error) => {
          await page.close();
          await load();
          throw error;
        }),
      ),
      {
        seed: Number(LAYER_SEED) + seedOffset,
        numRuns: Number(LAYER_RUNS),
        interruptAfterTimeLimit: 100_000,
        markInterruptAsFailure: true,
        includeErrorInReport: true,
      },
    );
    for (const steps of oneOfEach) {
      const [[, name]] = steps;
      const outer = name === 'letters' ? 'page' : /^(in|date)/.test(name) && 'flyout';
      await play({ steps: [...(outer ? [[['open', outer]]] : []), steps], unwindWith: 'Back' });
    }
    // Each kind does open, and so can have been seen to close.
    expect([...dismissed].sort()).toEqual(KINDS.filter((name) => name !== 'toast').sort());
  },
  200_000,
);
