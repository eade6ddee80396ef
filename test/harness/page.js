// Opens a Puppeteer page, and waits for it.
import { pageOf } from './site.js';

/** Waits for two animation frames: Stencil renders in the first. */
export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Waits until every control in the document has rendered and its fonts have loaded. */
export async function ready(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')].every(
      (node) => !node.localName.startsWith('phone-') || node.hasAttribute('hydrated'),
    ),
  );
  await frames(page);
  await page.evaluate(() => document.fonts.ready.then(() => {}));
}

/** Runs in the page. */
async function untilStill() {
  // What lasts longer is not a transition: it is a live tile's drift, or turns for ever.
  const LONGEST_TRANSITION = 2000;
  const isTransition = ({ playState, effect }) =>
    playState === 'running' && effect.getComputedTiming().endTime < LONGEST_TRANSITION;
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) =>
      node.shadowRoot ? [node, ...elementsIn(node.shadowRoot)] : node,
    );
  const isLoading = (node) => node.localName.startsWith('phone-') && !node.hasAttribute('hydrated');

  for (let stillFrames = 0; stillFrames < 2; stillFrames++) {
    await new Promise(requestAnimationFrame);
    const elements = elementsIn(document);
    const roots = [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    const moving = roots.flatMap((root) => root.getAnimations()).filter(isTransition);
    for (const animation of moving) animation.finish();
    if (moving.length || elements.some(isLoading)) stillFrames = -1;
  }
}

/**
 * Waits for the controls to render, and takes their motion to its end.
 * @param isDone Runs in the page with `args`, if there is more to wait for.
 */
export async function settle(page, isDone, ...args) {
  do await page.evaluate(untilStill);
  while (isDone && !(await page.evaluate(isDone, ...args)));
}

/** A DevTools session of the page's own. */
export const devtoolsOf = (page) => (page.devtools ??= page.createCDPSession());

/** @param features Media features, such as `{ 'prefers-reduced-motion': 'reduce', 'forced-colors': 'active' }`. */
export async function emulate(page, features) {
  await (
    await devtoolsOf(page)
  ).send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

/**
 * Opens a page and waits for its controls. It collects `page.errors` (uncaught), `page.warnings` and `page.consoleErrors`.
 * @param source The body's HTML, or a path such as '/settings'.
 * @param options Those of `pageOf`, and `width`, `height`, `scale`, `touch`, `media`, `headers`, `wait` and `before(page)`.
 */
export async function openPage(browser, site, source, options = {}) {
  const { width = 800, height = 600, scale = 1, touch = false, media, headers, wait = true, before } = options;
  const page = Object.assign(await browser.newPage(), { errors: [], warnings: [], consoleErrors: [] });
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) =>
    ({ warn: page.warnings, error: page.consoleErrors })[message.type()]?.push(message.text()),
  );
  await page.setViewport({ width, height, deviceScaleFactor: scale, hasTouch: touch });
  if (media) await emulate(page, media);
  await before?.(page);
  await page.goto(source.startsWith('/') ? site.origin + source : site.addPage(pageOf(source, options), headers));
  if (wait) await ready(page);
  return page;
}

/**
 * Opens a page without the library, then loads it, and gives what `measure` finds in the page at each stage: with
 * no script, with the tags defined but their code yet to arrive, and upgraded.
 */
export async function acrossUpgrade(session, body, measure, options) {
  const page = await session.open(body, { ...options, script: '', wait: false });
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  const before = await page.evaluate(measure);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setCacheEnabled(false);
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url().endsWith('.entry.js')) await released;
    await request.continue();
  });
  await page.evaluate(() => {
    import('/dist/flatphone/flatphone.esm.js');
    return customElements.whenDefined('phone-tile-grid').then(() => {});
  });
  await frames(page);
  const defined = await page.evaluate(measure);
  release();
  await ready(page);
  return { before, defined, after: await page.evaluate(measure) };
}
