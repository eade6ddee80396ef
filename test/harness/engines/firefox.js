import { launch } from 'puppeteer-core';

/** Firefox through Puppeteer, with the interface that webkit.js has too. */
export async function startFirefox({ firefox }, viewport) {
  const browser = await launch({ browser: 'firefox', executablePath: firefox, defaultViewport: viewport });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (action, ...args) => page.evaluate(action, ...args),
    async travel(way) {
      // It waits for a navigation, which a page that keeps Back never makes.
      page[way < 0 ? 'goBack' : 'goForward']({ timeout: 1000 }).catch(() => {});
    },
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    async mouse(steps) {
      for (const step of steps) await (Array.isArray(step) ? page.mouse.move(...step) : page.mouse[step]());
    },
    async pressWithShift(key) {
      await page.keyboard.down('Shift');
      await page.keyboard.press(key);
      await page.keyboard.up('Shift');
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
