// How the library arrives in a page: late, twice, or under a strict policy.
import { readEntries, sampleOf } from '../scripts/components.js';
import { BUILDS, choose, frames, pixels, ready, useBrowser } from './harness/index.js';

const session = useBrowser({ '/copy': 'dist' });

const CONTROLS = readEntries().filter(({ tags }) => tags.length);
/** The controls that these tests operate. They come first, where no sample covers them. */
const OPERATED = [
  '<phone-list-picker id=city label=city mode=full><option>Oslo</option><option>Lima</option></phone-list-picker>',
  '<phone-tile id=tile label=mail icon=/art/sample-icon.svg plate-color=red back-content=hello paused></phone-tile>',
  '<phone-wait-spinner active></phone-wait-spinner>',
];
const EVERYTHING = [...OPERATED, ...CONTROLS.map(sampleOf)].join('<hr>') + '<hr>';

const load = (page, script) => page.evaluate((src) => import(src).then(() => {}), /src="(.*?)"/.exec(script)[1]);

async function expectWorking(page) {
  await choose(page, '#city', 'Lima');
  expect(await page.$eval('#city', (picker) => picker.value)).toBe('Lima');
  expect((await pixels(await page.$('#tile'))).at(5, 5)).toEqual([229, 20, 0, 255]);
  const face = await page.$eval(
    '#tile',
    (tile) =>
      new Promise(
        (turned) => (tile.addEventListener('phoneFaceChange', (event) => turned(event.detail.face)), tile.next()),
      ),
  );
  expect(face).toBe('back');
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
}

test.each(CONTROLS)('the sample of $name has each of its tags', (entry) => {
  expect(sampleOf(entry).match(/(?<=<)phone-[\w-]+/g)).toEqual(expect.arrayContaining(entry.tags));
});

describe.each(BUILDS)('the %s build', (_, script) => {
  test.each([360, 1280])('upgrades at %i px without moving the page in any frame', async (width) => {
    const page = await session.open(EVERYTHING, { script: '', wait: false, width });
    await page.evaluate(async () => {
      await document.fonts.ready;
      window.layouts = new Set();
      (function record() {
        window.layouts.add(
          String([...document.querySelectorAll('hr')].map((rule) => Math.round(rule.getBoundingClientRect().top))),
        );
        requestAnimationFrame(record);
      })();
    });
    await load(page, script);
    await ready(page);
    expect(await page.evaluate(() => [...window.layouts])).toHaveLength(1);
  });

  test('keeps properties that were set before it loaded', async () => {
    const page = await session.open(EVERYTHING, { script: '', wait: false });
    const early = {
      '#tile': { size: 'wide', transparent: true },
      'phone-wait-spinner': { label: 'early', accent: true },
      '#city': { value: 'Lima' },
    };
    for (const [selector, properties] of Object.entries(early))
      await page.$eval(selector, (element, set) => void Object.assign(element, set), properties);
    await load(page, script);
    await ready(page);
    for (const [selector, properties] of Object.entries(early)) {
      expect(
        await page.$eval(selector, (element, names) => names.map((name) => element[name]), Object.keys(properties)),
      ).toEqual(Object.values(properties));
    }
    expect(await page.$('::-p-aria(early)')).not.toBeNull();
  });

  test.each(BUILDS)('is not harmed by a second, %s copy', async (_, second) => {
    const page = await session.open(EVERYTHING, { script });
    await load(page, second.replace('/dist/', '/copy/'));
    await frames(page);
    await expectWorking(page);
  });

  test('runs under a strict Content-Security-Policy', async () => {
    const policy =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; require-trusted-types-for 'script'";
    const page = await session.open(EVERYTHING, {
      script,
      headers: { 'content-security-policy': policy },
      before: (page) =>
        page.evaluateOnNewDocument(() => {
          window.refused = [];
          addEventListener('securitypolicyviolation', (event) => window.refused.push(event.effectiveDirective));
        }),
    });
    await expectWorking(page);
    expect(await page.evaluate('refused')).toEqual([]);
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await page.waitForFunction(() => window.refused.includes('style-src-attr'));
  });
});
