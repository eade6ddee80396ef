import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureEngines } from '../../../scripts/engines.js';
import { root } from '../../../scripts/run.js';
import { pageOf, pixels, startSite } from '../index.js';
import { eventually } from './eventually.js';
import { startFirefox } from './firefox.js';
import { startWebKit } from './webkit.js';

export const ENGINES = { firefox: startFirefox, webkit: startWebKit };

const SHOTS = join(root, '.build/engines');

/** In each page: `errors`, and `all(selector)` and `one(selector)`, where `>>>` steps into a shadow root. */
const HEAD = `<style>body { margin: 0 }</style><script>
  window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
  window.all = (selector) => {
    const [outer, inner] = selector.split('>>>');
    return [...(inner ? document.querySelector(outer).shadowRoot.querySelectorAll(inner) : document.querySelectorAll(outer))];
  };
  window.one = (selector) => all(selector)[0];
</script>`;

/** Gives the tests around the call one engine, with real pointer and key input. */
export function useEngine(name) {
  let driver;
  const engine = {
    evaluate: (action, ...args) => driver.evaluate(action, ...args),
    /** Takes the mouse through steps: `[x, y]`, `'down'` or `'up'`. It stays as they leave it. */
    mouse: (...steps) => driver.mouse(steps),
    pressWithShift: (key) => driver.pressWithShift(key),
    press: (key) => driver.press(key),
    /** Presses the browser's own Back with -1, or Forward with 1. */
    travel: (way) => driver.travel(way),
    /** Waits until `action`, run in the page, gives `expected`. */
    gives: (action, expected) => eventually(async () => expect(await driver.evaluate(action)).toEqual(expected)),
    /** Opens a body's HTML, or a path of the demo app, and waits for its controls. */
    async open(source, { site = engine.site, ...options } = {}) {
      await driver.goto(
        source.startsWith('/') ? site.origin + source : site.addPage(pageOf(source, { ...options, head: HEAD })),
      );
      const waiting = () =>
        [...document.querySelectorAll(':not([hydrated])')].some((node) => node.localName.startsWith('phone-'));
      await engine.gives(waiting, false);
    },
    /** Clicks the first match that has `text`, once it has stopped moving. */
    async click(selector, text = '') {
      const centre = (selector, text) => {
        const target = window.all(selector).find((node) => node.textContent.includes(text));
        const moving = target
          .getRootNode()
          .getAnimations()
          .some((each) => each.playState === 'running');
        const { x, y, width, height } = target.getBoundingClientRect();
        if (moving || !height) throw new Error(`${selector} is not at rest`);
        return [x + width / 2, y + height / 2];
      };
      await driver.click(...(await eventually(() => driver.evaluate(centre, selector, text))));
    },
    /** Waits until `check` passes on a screenshot, which is kept in .build/engines to be looked at. */
    shows: (title, check) =>
      eventually(async () => {
        const png = await driver.screenshot();
        writeFileSync(join(SHOTS, `${title}.${name}.png`), png);
        check(await pixels({ screenshot: () => png }));
      }),
  };
  beforeAll(async () => {
    mkdirSync(SHOTS, { recursive: true });
    engine.site = await startSite();
    driver = await ENGINES[name](ensureEngines(), { width: 800, height: 700 });
  }, 120_000);
  afterEach(async () => expect(await driver.evaluate(() => window.errors ?? [])).toEqual([]));
  afterAll(() => Promise.all([driver?.close(), engine.site?.close()]));
  return engine;
}
