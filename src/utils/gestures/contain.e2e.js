import { PHONE, STILL, gives, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

const CONTENT = '<p id=text>text</p><div id=wide style="overflow: auto"><p style="width: 2000px">wide</p></div>';

// A sideways stroke that nothing takes or prevents is the browser's Back or Forward.
test.each([
  [
    'a locked pivot',
    `<phone-pivot locked style="height: 400px"><phone-pivot-item header=a>${CONTENT}</phone-pivot-item></phone-pivot>`,
  ],
  ['a flyout', `<phone-flyout open>${CONTENT}</phone-flyout>`],
])('%s keeps a sideways stroke from the browser, unless something in it scrolls', async (_, body) => {
  const page = await session.open(body, { ...PHONE, media: STILL });
  await page.evaluate(() =>
    addEventListener('wheel', (event) => (window.prevented ??= []).push(event.defaultPrevented)),
  );
  const expected = [];
  for (const [selector, delta, isPrevented] of [
    ['#text', { deltaY: 40 }, false],
    ['#text', { deltaX: -40 }, true],
    ['#wide', { deltaX: 40 }, false],
  ]) {
    await page.hover(selector);
    await page.mouse.wheel(delta);
    expected.push(isPrevented);
    await gives(page, 'window.prevented', expected);
  }
});
