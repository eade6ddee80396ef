import { buildSync } from 'esbuild';
import { devtoolsOf, frames, touch, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();
const [{ text: code }] = buildSync({
  stdin: { contents: "export * from './hold'; export * from './drag';", resolveDir: 'src/utils/gestures' },
  bundle: true,
  globalName: 'gestures',
  write: false,
}).outputFiles;

/** Each row is 100 px high. The hold's timer waits for `elapse`, so a busy machine cannot turn a tap into a hold. */
async function open() {
  const page = await session.open(
    `<style>body{margin:0} #inner>*{display:block;height:100px;margin:0;box-sizing:border-box}</style>
    <div id="outer" style="height:3000px"><div id="inner">
      <a id="link" href="#followed">a link</a><p id="words">some words that a mouse could select</p>
      <p id="declined">declined</p><input id="field">
    </div></div>`,
    { touch: true, width: 360, script: '' },
  );
  await page.addScriptTag({ content: code });
  await page.evaluate(() => {
    const { followHolds, followDrags, HOLD_TIME } = window.gestures;
    const [outer, inner] = document.querySelectorAll('div');
    const log = (window.log = []);
    const { setTimeout: later } = window;
    const timers = new Map();
    window.setTimeout = (action, ms) => {
      if (ms !== HOLD_TIME) return later(action, ms);
      timers.set(action, action);
      return action;
    };
    window.clearTimeout = (timer) => timers.delete(timer);
    window.elapse = () => timers.forEach((action) => action());
    const held = (name) => (press) => log.push(`${name} ${press.element.id} ${press.pointer.pointerType}`);
    followHolds(inner, {
      accepts: ({ element }) => element.id !== 'declined',
      held: held('inner'),
      drag: { move: ({ clientY }) => (window.y = clientY), end: (event) => log.push(event ? 'dropped' : 'cancelled') },
    });
    followHolds(outer, { accepts: () => true, held: held('outer') });
    followDrags(outer, { accepts: () => true, start: () => log.push('swipe'), move() {}, end() {} });
    for (const type of ['click', 'contextmenu']) outer.addEventListener(type, () => log.push(type));
  });
  const elapse = () => page.evaluate(() => window.elapse());
  const log = async () => {
    await frames(page);
    return page.evaluate(() => window.log.splice(0));
  };
  return { page, elapse, log };
}

test('the innermost holder that accepts has the hold, no click follows, and the next tap is a tap', async () => {
  const { page, elapse, log } = await open();
  for (const [y, expected] of [
    [10, ['inner link touch', 'dropped']],
    [210, ['outer declined touch']],
    [350, ['click']],
  ]) {
    const finger = await touch(page, 20, y);
    await elapse();
    await finger.lift();
    expect(await log()).toEqual(expected);
  }
  expect(page.url()).not.toContain('#followed');
  await (await touch(page, 20, 10)).lift();
  await elapse();
  expect(await log()).toEqual(['click']);
});

test('a move, a scroll, a second finger and a cancel each give it up', async () => {
  const { page, elapse, log } = await open();
  const fingers = [20, 200].map((x) => ({ x, y: 150, id: x }));
  for (const disturb of [
    (finger) => finger.by(0, 20),
    () => page.evaluate(() => scrollBy(0, 5)),
    async () => (await devtoolsOf(page)).send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers }),
  ]) {
    const finger = await touch(page, 20, 150);
    await disturb(finger);
    await frames(page);
    await elapse();
    await finger.cancel();
  }
  await (await touch(page, 20, 150)).cancel();
  await elapse();
  expect(await log()).toEqual([]);
});

test('the same finger drags on, and neither scrolls nor swipes', async () => {
  const { page, elapse, log } = await open();
  const finger = await touch(page, 20, 180);
  await elapse();
  await finger.by(100, 0);
  await finger.by(0, -120);
  expect(await page.evaluate(() => [window.y, scrollY])).toEqual([60, 0]);
  await finger.cancel();
  expect(await log()).toEqual(['inner words touch', 'cancelled']);
});

test('a held mouse selects no text and drags no link, and a right click is left alone', async () => {
  const { page, elapse, log } = await open();
  for (const [y, id] of [
    [110, 'words'],
    [10, 'link'],
  ]) {
    await page.mouse.move(10, y);
    await page.mouse.down();
    await elapse();
    await page.mouse.move(200, y, { steps: 4 });
    await page.mouse.up();
    expect(await log()).toEqual([`inner ${id} mouse`, 'dropped']);
    expect(await page.evaluate(() => String(getSelection()))).toBe('');
  }
  await page.mouse.click(10, 110, { button: 'right' });
  await elapse();
  expect(await log()).toEqual(['contextmenu']);
});

test("a system's long press that comes first is the hold, and opens no menu", async () => {
  const { page, log } = await open();
  const finger = await touch(page, 20, 150);
  const menu = () => document.body.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  expect(await page.evaluate(menu)).toBe(false);
  await finger.lift();
  expect(await log()).toEqual(['inner words touch', 'dropped']);
});
