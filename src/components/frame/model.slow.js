/* global app, current */
// Random moves against a simple model of history. FRAME_RUNS and FRAME_SEED look further.
import fc from 'fast-check';
import { SEEN, appSite, openerFor } from '../../../test/harness/controls/frame.js';
import {
  BROWSERS,
  BUNDLED_SCRIPT,
  comesTo,
  historyOf,
  peek,
  restsAt,
  travel,
  useBrowser,
} from '../../../test/harness/index.js';

const site = appSite();
const session = useBrowser({}, site);
const open = openerFor(session, site);
const { FRAME_RUNS = 8, FRAME_SEED = 20 } = process.env;

const name = fc.constantFrom('a', 'b', 'c');
const move = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('push'), name) },
  fc.tuple(fc.constant('replace'), name),
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('Back', 'Back', 'Forward', 'Forward', 'back()')) },
);
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ move, answer: fc.constantFrom(...Array(4), 'discard', 'keep editing') }) },
  { weight: 3, arbitrary: fc.record({ move: fc.tuple(fc.constantFrom('reload', 'remove', 'layer')) }) },
);

/** The entries, where the user is among them, and whether a layer is open. */
class Model {
  entries = [{ name: 'home' }];
  index = 0;
  hasLayer = false;

  get name() {
    return this.entries[this.index].name;
  }

  /** The index of the next page that Back or Forward would show, or -1. */
  neighbour(way) {
    const isPage = ({ removed }, i) => !removed && (i - this.index) * way > 0;
    return way > 0 ? this.entries.findIndex(isPage) : this.entries.findLastIndex(isPage);
  }

  /** A layer may take an entry, which drops those ahead. */
  forgetForward() {
    this.entries.length = this.index + 1;
  }

  /** What a move makes of it, unless the move means nothing here. */
  effectOf([kind, name]) {
    if (kind === 'push' || kind === 'replace') {
      if (name === this.name) return undefined;
      return () => {
        if (kind === 'push') this.entries.length = ++this.index;
        this.entries[this.index] = { name };
      };
    }
    const target = this.neighbour(kind === 'Forward' ? 1 : -1);
    return target < 0 ? undefined : () => (this.index = target);
  }
}

const ACTS = {
  push: (page, name) => peek(page, `void app.navigate('/${name}')`),
  replace: (page, name) => peek(page, `void app.navigate('/${name}', { replace: true })`),
  Back: (page) => travel(page),
  Forward: (page) => travel(page, 1),
  'back()': (page) => peek(page, 'void app.back()'),
};

describe.each(BROWSERS.map((browser, i) => [...browser, i === 0]))('%s', (_, head, hasNavigation) => {
  test.each([
    ['at once', undefined],
    ['while they turn', {}],
  ])(
    'page and address always agree, and no press is wasted, with pages that change %s',
    async (_, media) => {
      const played = new Set();

      async function play(steps) {
        const page = await open('/', { head, script: BUNDLED_SCRIPT, attributes: 'keep=2', ...(media && { media }) });
        const model = new Model();
        const { index: first } = await historyOf(page);

        async function check() {
          const { name, index, hasLayer, entries } = model;
          const pathOf = (name) => (name === 'home' ? '/' : `/${name}`);
          const behind = entries.slice(0, index).flatMap((entry) => (entry.removed ? [] : pathOf(entry.name)));
          await comesTo(page, SEEN, [name, pathOf(name)]);
          await restsAt(page, first + index + Number(hasLayer && (index === 0 || !hasNavigation)));
          await comesTo(
            page,
            `Promise.all([app.getBackStack(), document.querySelectorAll('[open]').length, app.children.length <= 3])`,
            [behind, Number(hasLayer), true],
          );
        }

        async function guarded(act, answer) {
          await peek(page, 'current().unsaved = true');
          await act();
          await comesTo(page, `document.querySelector('phone-message-box[open] :focus')?.value`, 'keep editing');
          await comesTo(page, `${SEEN}[1].slice(1) || 'home'`, model.name);
          await page.evaluate((answer) => {
            current().unsaved = false;
            document.querySelector(`phone-message-box[open] [value="${answer}"]`).click();
          }, answer);
        }

        async function take({ move: [kind, name], answer }) {
          const effect = kind in ACTS && model.effectOf([kind, name]);
          if (kind === 'layer' && !model.hasLayer) {
            // With a press, as a user would open it.
            await page.keyboard.press('x');
            await page.evaluate(() => current().insertAdjacentHTML('beforeend', '<phone-flyout open></phone-flyout>'));
            model.hasLayer = true;
            model.forgetForward();
          } else if (kind === 'Back' && model.hasLayer) {
            await travel(page);
            model.hasLayer = false;
          } else if (kind === 'reload') {
            await page.reload();
            model.hasLayer = false;
          } else if (kind === 'remove' && model.neighbour(-1) >= 0) {
            await page.evaluate(() => app.removeBackEntry());
            model.entries[model.neighbour(-1)].removed = true;
          } else if (effect) {
            const act = () => ACTS[kind](page, name);
            const isAsked = answer !== undefined && !model.hasLayer;
            await (isAsked ? guarded(act, answer) : act());
            if (isAsked && kind !== 'Forward') model.forgetForward();
            if (!isAsked || answer === 'discard') effect();
            model.hasLayer = false;
            if (isAsked) played.add(answer);
          } else return;
          played.add(kind);
          await check();
        }

        try {
          for (const each of steps) await take(each);
        } finally {
          await page.close();
        }
      }

      await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 30, size: 'max' }), play), {
        seed: Number(FRAME_SEED),
        numRuns: media ? Math.ceil(FRAME_RUNS / 4) : Number(FRAME_RUNS),
        // Each failing run waits out its patience, so shrinking would take many minutes.
        endOnFailure: true,
        includeErrorInReport: true,
      });
      const everything = [...Object.keys(ACTS), 'reload', 'remove', 'layer', 'discard', 'keep editing'];
      expect([...played]).toEqual(expect.arrayContaining(media ? ['push', 'Back'] : everything));
    },
    600_000,
  );
});
