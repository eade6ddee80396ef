import {
  PHONE,
  STILL,
  axeFindings,
  frames,
  leftOf,
  mouseDrag,
  pixels,
  ready,
  stroke,
  swipe,
  tapAt,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { markup, noteValues, rested, rows } from '../../../test/harness/controls/panes.js';

const session = useBrowser();
const HUB = ['a', 'b', 'c', 'd'];

async function open(names = HUB, { attributes = '', ...parts } = {}, options = {}) {
  const source = markup('phone-panorama', names, { attributes: `${attributes} class=full heading=photos`, ...parts });
  const page = await session.open(source, { ...PHONE, touch: true, media: STILL, ...options });
  await noteValues(page);
  return page;
}

/** The value, and the left edge of each section that is in the window. */
async function state(page) {
  const value = await rested(page);
  const places = await page.$$eval('#it > *', (items) =>
    items
      .map((item) => [item.id, item.getBoundingClientRect()])
      .filter(([, { left, right }]) => right > 1 && left < innerWidth - 1)
      .sort(([, a], [, b]) => a.left - b.left)
      .map(([id, { left }]) => `${id}@${Math.round(left)}`),
  );
  return `${value}: ${places.join(' ')}`;
}

test('sections follow a finger, and the title and picture follow more slowly', async () => {
  const page = await open(HUB, {}, { media: {} });
  expect(await state(page)).toBe('a: a@0 b@324');
  const finger = await (await touch(page, 280, 400)).by(-100);
  const lefts = await Promise.all(['#a', '#it >>> h1', '#it >>> [part=image]'].map((each) => leftOf(page, each)));
  expect(lefts).toEqual([-100, -43, -35]);
  await finger.lift();
  expect(await state(page)).toBe('a: a@0 b@324');
  await swipe(page, -60, { ms: 60 });
  expect(await state(page)).toBe('b: b@0 c@324');
});

test('it wraps both ways by finger, mouse and trackpad, and a wide section has two stops', async () => {
  const page = await open(['a', 'b', 'c'], { extra: { c: 'wide' } });
  await swipe(page, 150);
  expect(await state(page)).toBe('c: c@-324 a@324');
  await mouseDrag(page, 60, 400, 150);
  expect(await state(page)).toBe('c: c@0');
  await swipe(page, -150);
  await stroke(page, [[70], [70], [60], [50], [40]]);
  expect(await state(page)).toBe('a: a@0 b@324');
  expect(await page.evaluate('phoneChange')).toEqual(['c', 'a']);
});

test.each(['ltr', 'rtl'])('title and picture have no seam where it wraps, %s', async (dir) => {
  const ramp = `<svg xmlns="http://www.w3.org/2000/svg" width="552" height="640"><linearGradient id="g"><stop stop-color="red"/>
    <stop offset="1" stop-color="blue"/></linearGradient><path fill="url(#g)" d="M0 0h552v640H0z"/></svg>`;
  session.site.add('/ramp.svg', ramp, 'image/svg+xml');
  const page = await open(HUB, { attributes: 'image=/ramp.svg' }, { dir });
  await page.waitForFunction(
    '[...it.shadowRoot.querySelectorAll("img")].every((each) => getComputedStyle(each).opacity === "1")',
  );
  const back = dir === 'ltr' ? 1 : -1;
  const title = () =>
    page.$$eval('#it >>> h1 span', (spans) => spans.map((span) => Math.round(span.getBoundingClientRect().left)));
  const [first] = await title();
  const finger = await (await touch(page, 180 - back * 150, 400)).by(back * 300);
  expect((await title())[1]).toBeCloseTo(first + back * 128, -0.5);
  const shot = await pixels(page);
  const reds = Array.from({ length: 360 }, (_, x) => shot.at(x, 600)[0]);
  expect(Math.max(...reds) - Math.min(...reds)).toBeGreaterThan(60);
  expect(Math.max(...reds.slice(1).map((red, x) => Math.abs(red - reds[x])))).toBeLessThan(5);
  await finger.lift();
  expect(await state(page)).toBe(dir === 'ltr' ? 'd: d@0 a@324' : 'd: a@-288 d@36');
});

test('a glide across the end keeps the sections together in every frame', async () => {
  const page = await open(HUB, { attributes: 'value=d' }, { media: {} });
  const gaps = await page.evaluate(() => {
    window.it.value = 'a';
    const animations = [...document.getAnimations(), ...window.it.shadowRoot.getAnimations()];
    return [0, 20, 60, 150, 400, 799].map((time) => {
      for (const animation of animations) animation.currentTime = time;
      const [d, a] = [window.d, window.a].map((item) => item.getBoundingClientRect());
      return [Math.round(a.left), Math.abs(Math.round(a.left - d.right))];
    });
  });
  expect(gaps.map(([, gap]) => gap)).toEqual([0, 0, 0, 0, 0, 0]);
  expect([gaps[0][0], gaps[2][0] > 100, gaps[5][0]]).toEqual([324, true, 0]);
});

test('the picture does not jump at the end of a lap where it takes several to come round', async () => {
  const page = await open(['a', 'b']);
  const lefts = [];
  for (let i = 0; i < 4; i++) {
    await swipe(page, -150);
    lefts.push(await leftOf(page, '#it >>> [part=image]'));
  }
  expect(lefts).toEqual([-114, -228, -342, 0]);
});

test('one section stays put, and each of two peeks in after the other', async () => {
  const one = await open(['a']);
  await swipe(one, -150);
  expect(await state(one)).toBe('a: a@0');
  const two = await open(['a', 'b']);
  await swipe(two, -150);
  expect(await state(two)).toBe('b: b@0 a@324');
});

test('a section scrolls without turning it, and keeps its place while it is skipped', async () => {
  const page = await open([...HUB, 'e', 'f', 'g', 'h'], { content: { a: rows(100) } });
  const place = () => page.$eval('#a >>> [part=content]', ({ scrollTop }) => scrollTop);
  await swipe(page, -130, { y: 600, down: -300 });
  expect(await rested(page)).toBe('a');
  const before = await place();
  expect(before).toBeGreaterThan(200);
  await page.evaluate('it.value = "e"');
  await page.waitForFunction('!a.firstChild.checkVisibility({ contentVisibilityAuto: true })');
  await page.evaluate('it.value = "a"');
  await page.waitForFunction('a.firstChild.checkVisibility({ contentVisibilityAuto: true })');
  expect(await place()).toBe(before);
});

test('sections come and go, mid-swipe too, and a value waits for its section', async () => {
  const page = await open(HUB, { attributes: 'value=late', extra: { b: 'hidden' } });
  expect(await state(page)).toBe('late: a@0 c@324');
  await page.evaluate(
    `b.hidden = false; it.insertAdjacentHTML('beforeend', '<phone-panorama-item id=late name=late>')`,
  );
  await ready(page);
  expect(await state(page)).toBe('late: late@0 a@324');
  const finger = await (await touch(page, 280, 400)).by(-80);
  await page.evaluate('a.remove()');
  expect(await state(page)).toBe('late: late@-80 b@244');
  await (await finger.by(-80)).lift();
  expect(await state(page)).toBe('b: b@0 c@324');
  await page.evaluate('b.remove(); c.header = "seen"');
  expect(await state(page)).toBe('c: c@0 d@324');
  expect(await page.evaluate('phoneChange')).toEqual(['b', 'c']);
  expect(await page.$('::-p-aria(seen[role="heading"])')).not.toBeNull();
});

test('phoneReveal names each section once, as its edge comes into view', async () => {
  const head = '<script>seen = []; addEventListener("phoneReveal", (event) => seen.push(event.detail.value))</script>';
  const page = await open(HUB, {}, { head });
  expect(await page.evaluate('seen')).toEqual(['a', 'b']);
  for (const across of [-150, 150]) await swipe(page, across);
  expect(await page.evaluate('seen')).toEqual(['a', 'b', 'c']);
});

test('Tab goes through in source order and brings each into view, as do arrows and a press on the edge', async () => {
  const content = { b: '<button id=near>near</button><button id=far style="float: right">far</button>' };
  const page = await open(['a', 'b', 'c'], { content, extra: { b: 'wide' } });
  const seen = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft']) {
    await page.keyboard.press(key);
    seen.push(`${await page.evaluate('document.activeElement.id')} in ${(await state(page)).split(' ')[1]}`);
  }
  expect(seen).toEqual([
    ...['a in a@0', 'b in b@0', 'near in b@0', 'far in b@-324', 'far in b@-324'],
    ...['c in c@0', 'a in a@0', 'c in c@0', 'b in b@-324'],
  ]);
  await tapAt(page, 345, 400);
  await page.waitForFunction('it.value === "c"');
  expect(await page.evaluate('[scrollX, it.scrollLeft]')).toEqual([0, 0]);
});

test('a desktop shows as many sections as fit, and follows a change of size or direction', async () => {
  const page = await open(HUB, {}, { width: 1280, touch: false });
  expect(await state(page)).toBe('a: a@0 b@400 c@800 d@1200');
  await page.mouse.click(600, 400);
  await mouseDrag(page, 1100, 400, -750);
  expect(await state(page)).toBe('c: c@0 d@400 a@844 b@1244');
  await page.setViewport({ width: 1700, height: 640 });
  await frames(page);
  expect(await state(page)).toBe('c: a@0 b@400 c@800 d@1200');
  await page.evaluate('document.dir = "rtl"');
  expect(await state(page)).toBe('c: d@100 c@500 b@900 a@1300');
});

test('at 320 px and 200% text the page does not grow sideways, and with no height it fits its content', async () => {
  const source = markup('phone-panorama', HUB, { attributes: 'heading=photos', content: { a: rows(20) } });
  const page = await session.open(source, { width: 320, head: '<style>html { font-size: 200% }</style>' });
  expect(await state(page)).toBe('a: a@0 b@282');
  expect(await page.evaluate('[document.documentElement.scrollWidth, it.offsetHeight > 1000]')).toEqual([320, true]);
});

test('a missing picture is reported once, and leaves no mark', async () => {
  const page = await open();
  await page.evaluate(
    'failed = []; it.addEventListener("phoneImageError", (event) => failed.push(event.detail.src)); it.image = "/none.png"',
  );
  await page.waitForFunction('failed.length');
  await frames(page);
  expect([await page.evaluate('failed'), (await pixels(page)).at(5, 5)]).toEqual([['/none.png'], [0, 0, 0, 255]]);
});

test.each(['dark', 'light'])('axe finds nothing in the %s theme', async (theme) => {
  const page = await open(HUB, { attributes: 'image=/art/photos/dusk.svg', content: { a: rows(50) } }, { theme });
  expect(await axeFindings(page)).toEqual([]);
});
