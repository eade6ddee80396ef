// What the tests of tiles and grids do with a page.
import { frames, ready } from '../../../test/harness/browser.js';

export const COBALT = [0, 80, 239, 255];
export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];

/** Page options under which a pixel is a tile unit and the first tile is at the origin. */
export const UNITS = { height: 720, head: '<style>body{margin:0;--phone-tile-size:336px}</style>' };

export const svg = (fill, width = 10, height = 10) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><rect width="${width}" height="${height}" fill="${fill}"/></svg>`;

/** The URL of a picture of one colour. */
export const flat = (...args) => `data:image/svg+xml,${encodeURIComponent(svg(...args))}`;

/** Waits until every picture within a control has loaded or failed, and is painted. */
export async function artSettled(page) {
  await frames(page);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')]
      .flatMap((node) => [...(node.shadowRoot?.querySelectorAll('img') ?? [])])
      .every((image) => image.complete && image.hasAttribute('art')),
  );
  await frames(page);
}

export async function set(page, properties, selector = 'phone-tile') {
  await page.$eval(selector, (element, properties) => void Object.assign(element, properties), properties);
  await frames(page);
}

/** Collects the details of an event, and returns a function that reads them. */
export async function record(page, type) {
  const details = await page.evaluateHandle((type) => {
    const details = [];
    document.addEventListener(type, ({ detail }) => details.push(detail));
    return details;
  }, type);
  return () => details.jsonValue();
}

/** The box around the pixels of a screenshot that pass `test`, or null if none does. */
export function boundsOf(image, test, [left, top, right, bottom] = [0, 0, image.width, image.height]) {
  const box = [Infinity, Infinity, -1, -1];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (!test(image.at(x, y))) continue;
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
    }
  }
  return box[2] < 0 ? null : box;
}

export const is = (color) => (pixel) => color.every((channel, i) => Math.abs(channel - pixel[i]) < 24);

/** Stops the animation clock, for `seek` to drive. */
export async function freeze(page) {
  await (await page.createCDPSession()).send('Animation.setPlaybackRate', { playbackRate: 0 });
}

/** On a frozen page, starts a turn. */
export async function startTurn(page, selector = 'phone-tile') {
  const tile = await page.$(selector);
  await tile.evaluate((tile) => void (tile.turn = tile.next()));
  await page.waitForFunction((tile) => tile.shadowRoot.getAnimations().some((a) => !a.animationName), {}, tile);
  await frames(page);
}

/** Moves a turn to a share of its length. At 1, waits for it to end. */
export async function seek(page, share, selector = 'phone-tile') {
  await page.$eval(
    selector,
    async (tile, share) => {
      for (const animation of tile.shadowRoot.getAnimations().filter((a) => !a.animationName)) {
        if (share === 1) animation.finish();
        else animation.currentTime = share * animation.effect.getTiming().duration;
      }
      if (share === 1) await tile.turn;
    },
    share,
  );
  await frames(page);
}

/** For `before`: timers run only when `clock.advance(ms)` says so, and `clock.timers` holds those that are set. */
export const fakeClock = (page) =>
  page.evaluateOnNewDocument(() => {
    let now = 0;
    let lastId = 0;
    const timers = new Map();
    performance.now = () => now;
    window.setTimeout = (run, delay = 0) => (timers.set(++lastId, { run, due: now + delay }), lastId);
    window.clearTimeout = (id) => timers.delete(id);
    window.clock = {
      timers,
      advance(ms) {
        now += ms;
        for (const [id, { run, due }] of [...timers]) if (due <= now && timers.delete(id)) run();
      },
    };
  });

export const timerCount = (page, count) =>
  page.waitForFunction((count) => window.clock.timers.size === count, {}, count);

/** The names of the page's links, as assistive technology has them. */
export async function linkNames(page) {
  const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
  return nodes.filter(({ role, ignored }) => !ignored && role.value === 'link').map(({ name }) => name.value.trim());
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

/** Waits until something in the first tile's shadow root matches. */
export const untilInside = (page, selector) =>
  page.waitForFunction(
    (selector) => !!document.querySelector('phone-tile').shadowRoot.querySelector(selector),
    {},
    selector,
  );
