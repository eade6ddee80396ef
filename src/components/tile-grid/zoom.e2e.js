import { GRID, grid } from '../../../test/harness/controls/tile-grid.js';
import {
  BROWSERS,
  PHONE,
  STILL,
  gives,
  historyOf,
  restsAt,
  run,
  travel,
  useBrowser,
} from '../../../test/harness/index.js';

const session = useBrowser();

test.each(BROWSERS)('Back and Escape zoom in, and the page hears of it, %s', async (_, head) => {
  const page = await session.open(grid('a b c'), { ...PHONE, media: STILL, head });
  const { index } = await historyOf(page);
  await page.evaluate(() => addEventListener('phoneZoomedChange', ({ detail }) => (window.heard = detail)));
  for (const end of [() => travel(page), () => page.keyboard.press('Escape')]) {
    await run(page, `window.heard = undefined; void (${GRID}.zoomed = true)`);
    await restsAt(page, index + 1);
    await end();
    await gives(page, `[${GRID}.zoomed, window.heard]`, [false, { zoomed: false }]);
    await restsAt(page, index);
  }
});
