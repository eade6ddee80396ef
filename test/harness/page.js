// What tests, benchmarks and pictures do with a Puppeteer page.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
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

/** Clicks an element once it shows and stands still, also if it arrives inside a shadow root. */
export async function clickWhenShown(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  await page.locator(selector).click();
}

/** @param features Media features, such as `{ 'prefers-reduced-motion': 'reduce', 'forced-colors': 'active' }`. */
export async function emulate(page, features) {
  page.mediaSession ??= await page.createCDPSession();
  await page.mediaSession.send('Emulation.setEmulatedMedia', {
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

/** A decoded screenshot: `width`, `height`, RGBA `data`, and `at(x, y)`. */
export async function pixels(pageOrElement, options) {
  const image = PNG.sync.read(Buffer.from(await pageOrElement.screenshot(options)));
  const at = (x, y) => {
    const start = (Math.floor(y) * image.width + Math.floor(x)) * 4;
    return [...image.data.subarray(start, start + 4)];
  };
  return Object.assign(image, { at });
}

/** What axe finds, as one line a fault. Rules about the page around the controls are off unless `wholePage`. */
export async function axeFindings(page, { wholePage = false } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  }
  const off = wholePage ? [] : ['region', 'landmark-one-main', 'page-has-heading-one'];
  return page.evaluate(
    async (rules) =>
      (await window.axe.run(document, { rules, resultTypes: ['violations'] })).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      ),
    Object.fromEntries(off.map((id) => [id, { enabled: false }])),
  );
}
