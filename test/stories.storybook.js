import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readEntries } from '../scripts/components.js';
import { root } from '../scripts/run.js';
import { STILL, axeFindings, pixels, ready, useBrowser } from './harness/index.js';

const BUILD = '.build/storybook';
const CONTROLS = readEntries().filter(({ tags }) => tags.length);
const SLOW = 400_000;
const session = useBrowser({ '/storybook': BUILD });
let entries;

beforeAll(async () => {
  await promisify(exec)('npm run build:storybook', { cwd: root, env: { ...process.env, NODE_ENV: 'production' } });
  entries = Object.values(JSON.parse(readFileSync(join(root, BUILD, 'index.json'), 'utf8')).entries);
}, SLOW);

async function openStory(id, { query = '', ...options } = {}) {
  const page = await session.open(`/storybook/iframe.html?id=${id}${query}`, { wait: false, ...options });
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  await ready(page);
  return page;
}

test(
  'every story shows a control, with no console error and no axe finding',
  async () => {
    const stories = entries.filter(({ type }) => type === 'story');
    const faults = [];
    for (const { id, tags } of stories) {
      const page = await openStory(id);
      // Contrast is judged at rest, not halfway through an entrance.
      await page.evaluate(() => {
        for (const { shadowRoot } of document.querySelectorAll('[hydrated]')) {
          for (const each of shadowRoot.getAnimations())
            if (each.effect.getComputedTiming().endTime < Infinity) each.finish();
        }
      });
      const shown = tags.includes('no-control') ? '.stage *' : '.stage [hydrated]';
      const empty = (await page.$(shown)) ? [] : ['no control'];
      faults.push(...[...empty, ...(await axeFindings(page)), ...page.consoleErrors].map((fault) => `${id}: ${fault}`));
      await page.close();
    }
    expect(stories.length).toBeGreaterThan(CONTROLS.length);
    expect(faults).toEqual([]);
  },
  SLOW,
);

test.each(CONTROLS.map(({ name, components }) => [name, components[0]]))(
  '%s has a docs page with its properties',
  async (entry, { props }) => {
    const id = `controls-${entry}--docs`;
    const page = await session.open(`/storybook/iframe.html?id=${id}&viewMode=docs`, { wait: false });
    const table = await (
      await page.waitForSelector('.sbdocs .docblock-argstable')
    ).evaluate((rows) => rows.textContent);
    expect(props.map(({ name }) => name).filter((name) => !table.includes(name))).toEqual([]);
    expect(page.consoleErrors).toEqual([]);
  },
);

test('the toolbar switches theme and accent, and a control changes the live element', async () => {
  const page = await session.open('/storybook/index.html?path=/story/controls-wait-spinner--spinner', {
    wait: false,
    width: 1280,
    height: 800,
  });
  const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
  await frame.waitForSelector('phone-wait-spinner[hydrated]');
  for (const [menu, item] of [
    ['Theme', 'light'],
    ['Accent', 'emerald'],
  ]) {
    await page.locator(`button[aria-label^="${menu}"]`).click();
    await page.locator(`::-p-aria(${item}[role="option"])`).click();
  }
  await page.locator('label[for$="accent"]').click();
  await frame.waitForFunction(() => {
    const axis = document
      .querySelector('[data-phone-theme=light] phone-wait-spinner')
      ?.shadowRoot.querySelector('[part=axis]');
    return axis && getComputedStyle(axis).backgroundColor === 'rgb(0, 138, 0)';
  });
  expect(page.consoleErrors).toEqual([]);
});

test('right to left, the controls start from the right', async () => {
  const page = await openStory('accessibility-user-settings--right-to-left');
  const [first, second] = await page.$$eval('phone-tile', (tiles) =>
    tiles.map((tile) => tile.getBoundingClientRect().x),
  );
  expect(first).toBeGreaterThan(second);
  const [host, face] = await Promise.all(
    ['phone-wait-spinner', 'phone-wait-spinner >>> [part=face]'].map(async (selector) =>
      (await page.$(selector)).boundingBox(),
    ),
  );
  expect(face.x + face.width).toBeCloseTo(host.x + host.width);
});

test('in forced colours, tiles keep an edge and icons stay visible', async () => {
  const page = await openStory('accessibility-user-settings--forced-colors', {
    height: 800,
    media: { 'forced-colors': 'active' },
  });
  const tile = await pixels(await page.$('phone-tile'));
  expect(tile.at(0, 100)).not.toEqual(tile.at(10, 100));
  const icon = await pixels(await page.$('phone-icon'));
  expect(new Set(icon.data).size).toBeGreaterThan(10);
});

test('under reduced motion, nothing moves but life still shows', async () => {
  const page = await openStory('accessibility-user-settings--reduced-motion', {
    height: 800,
    media: STILL,
  });
  await page.click('phone-list-picker >>> [role=combobox]');
  await page.waitForSelector('phone-list-picker >>> [role=option]', { visible: true });
  const animated = await page.$$eval('[hydrated]', (controls) => {
    controls.forEach((control) => control.next?.());
    return new Promise((done) =>
      requestAnimationFrame(() =>
        requestAnimationFrame(() =>
          done(
            controls
              .flatMap(({ shadowRoot }) => shadowRoot.getAnimations())
              .flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys)),
          ),
        ),
      ),
    );
  });
  expect(animated).toContain('opacity');
  expect(animated.filter((property) => /transform|translate|rotate|scale/.test(property))).toEqual([]);
});
