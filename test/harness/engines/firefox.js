import { launch } from 'puppeteer-core';

/** Firefox through Puppeteer, with the interface that webkit.js has too. */
export async function startFirefox({ firefox }, viewport) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: firefox,
    defaultViewport: viewport,
    args: ['--remote-allow-system-access'],
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (action, ...args) => page.evaluate(action, ...args),
    async travel(way) {
      // WebDriver's own Back stops at entries that the button skips, so this presses the button.
      const { result } = await browser.connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
      const expression = `document.getElementById('Browser:${way < 0 ? 'Back' : 'Forward'}').doCommand()`;
      const target = { context: result.contexts.at(-1).context };
      const answer = await browser.connection.send('script.evaluate', { expression, target, awaitPromise: false });
      if (answer.result.type !== 'success') throw new Error(answer.result.exceptionDetails.text);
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
