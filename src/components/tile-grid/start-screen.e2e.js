import { axeFindings, pixels, ready, useBrowser } from '../../../test/harness/browser.js';
import { COBALT, WHITE, artSettled } from '../tile/harness.js';

const session = useBrowser();

test('the demo opens on a Start screen whose switches work and are remembered', async () => {
  const page = await session.open('/index.html', {
    width: 1280,
    height: 1500,
    media: { 'prefers-reduced-motion': 'reduce' },
  });
  const colors = async () => {
    await artSettled(page);
    const image = await pixels(await page.$('phone-tile-grid'));
    return { plate: image.at(10, 10), gap: image.at(199, 10) };
  };
  expect((await colors()).plate).toEqual(COBALT);
  expect(await axeFindings(page, { wholePage: true })).toEqual([]);
  await page.click('[value=light]');
  await page.click('[value=lime]');
  const lime = [0xa4, 0xc4, 0, 255];
  expect(await colors()).toEqual({ plate: lime, gap: WHITE });
  await page.click('[value=dusk]');
  await page.reload();
  await ready(page);
  const { plate, gap } = await colors();
  expect([plate[2] > plate[1], gap]).toEqual([true, WHITE]);
  expect(await axeFindings(page, { wholePage: true })).toEqual([]);
  await page.setViewport({ width: 320, height: 600 });
  await ready(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect([page.warnings, page.consoleErrors]).toEqual([[], []]);
});
