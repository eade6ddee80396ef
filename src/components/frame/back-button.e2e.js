// Where a page's back button stands.
import { PHONE, boxOf, middleOf, ready, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();
const BACK = 'phone-page >>> [part=back]';

/** Opens a frame on a page that is not its first, and so has a back button. */
async function open(markup, { textSize = '100%', ...options } = {}) {
  const page = await session.open(
    `<phone-frame back-button=always><template route="*">${markup}</template></phone-frame>`,
    { ...PHONE, head: `<style>html { font-size: ${textSize} }</style>`, ...options },
  );
  await page.waitForSelector(BACK, { visible: true });
  await ready(page);
  return page;
}

const lettersOf = (page) =>
  page.$eval('phone-page >>> h1', (heading) => {
    const range = new Range();
    range.selectNodeContents(heading);
    return range.getBoundingClientRect().toJSON();
  });

describe.each(['heading', 'app-name'])('beside the %s', (name) => {
  test.each([
    ['ltr', 'inbox', '100%'],
    ['ltr', 'بريد', '200%'],
    ['rtl', 'inbox', '200%'],
    ['rtl', 'بريد', '100%'],
  ])('it comes first and is level, in a page that is %s with "%s" at %s', async (dir, text, textSize) => {
    const page = await open(`<phone-page ${name}="${text}"></phone-page>`, { dir, textSize });
    const [button, letters] = [await boxOf(page, BACK), await lettersOf(page)];
    expect(dir === 'ltr' ? letters.left - button.right : button.left - letters.right).toBeGreaterThan(0);
    expect(Math.abs(button.y + button.height / 2 - (letters.y + letters.height / 2))).toBeLessThan(8);
  });
});

test.each(['100%', '200%'])("it stands on a panorama's picture, above the title, with text at %s", async (textSize) => {
  const page = await open(
    `<phone-page><phone-panorama heading=photos><phone-panorama-item header=all></phone-panorama-item>
      </phone-panorama></phone-page>`,
    { textSize },
  );
  expect((await boxOf(page, 'phone-panorama >>> [part=image]')).top).toBe(0);
  expect((await boxOf(page, 'phone-panorama >>> h1')).top).toBeGreaterThanOrEqual((await boxOf(page, BACK)).bottom);
  await page.mouse.move(...(await middleOf(page, BACK)));
  expect(await page.$eval(BACK, (button) => button.matches(':hover'))).toBe(true);
});
