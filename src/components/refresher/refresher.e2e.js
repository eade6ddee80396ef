/* global refresher, jobs, list, make, scroller, pivot, heard */
import { axeFindings, frames, run, swipe, touch, useBrowser } from '../../../test/harness/index.js';
import { LIST, openList } from '../../../test/harness/controls/list.js';

const session = useBrowser();

/** Each refresh waits for its entry in `jobs`. */
const open = (content, around = (html) => `<div style="height: 100vh">${html}</div>`) =>
  openList(session, around(`<phone-refresher id=refresher>${content}</phone-refresher>`), () => {
    window.jobs = [];
    refresher.addEventListener('phoneRefresh', ({ detail }) =>
      detail.waitUntil(new Promise((resolve, reject) => jobs.push({ resolve, reject }))),
    );
    addEventListener('touchmove', (event) => (window.wasKept = event.defaultPrevented));
  });

const pull = (page, down = 120) => swipe(page, 0, { x: 180, y: 200, down });

/** How many refreshes there have been, how far down the content is, and whether the clock turns. */
async function state(page) {
  await frames(page);
  return page.evaluate(() => {
    const [content, spinner] = ['content', 'spinner'].map((part) =>
      refresher.shadowRoot.querySelector(`[part=${part}]`),
    );
    return [jobs.length, content.getBoundingClientRect().top - refresher.getBoundingClientRect().top, spinner.active];
  });
}

async function finish(page, how = 'resolve') {
  await page.evaluate((how) => jobs.at(-1)[how](new Error('offline')), how);
  await page.waitForFunction(() => !refresher.shadowRoot.querySelector('[part=spinner]').active);
}

test('a pull refreshes a full, a short and an empty list, and the browser never gets it', async () => {
  const page = await open(LIST);
  for (const [i, count] of [500, 1, 0].entries()) {
    await run(page, (count) => void (list.items = make(count)), count);
    await pull(page);
    expect([await state(page), await page.evaluate('wasKept')]).toEqual([[i + 1, 60, true], true]);
    await finish(page);
    expect(await state(page)).toEqual([i + 1, 0, false]);
  }
  expect((await page.evaluate(() => heard)).filter((each) => each !== 'end')).toEqual([]);
});

test('the content follows the finger; a short, cancelled, disabled or scrolled pull does nothing', async () => {
  const page = await open(LIST);
  await run(page, () => void (list.items = make(500)));
  const finger = await touch(page, 180, 200);
  await finger.by(0, 58);
  expect(await state(page)).toEqual([0, 50, true]);
  await finger.by(0, 100);
  await finger.cancel();
  await pull(page, 60);
  await run(page, () => void (refresher.disabled = true));
  await pull(page);
  await run(page, () => ((refresher.disabled = false), void (scroller().scrollTop = 300)));
  await pull(page);
  expect([await state(page), await page.evaluate(() => scroller().scrollTop < 300)]).toEqual([[0, 0, false], true]);
});

test('in a pivot, a pull is not a swipe and a swipe is not a pull', async () => {
  const page = await open(
    LIST,
    (html) => `<phone-page><phone-pivot id=pivot><phone-pivot-item header=a>${html}</phone-pivot-item>
      <phone-pivot-item header=b></phone-pivot-item></phone-pivot></phone-page>`,
  );
  await swipe(page, -130, { y: 200, down: 200 });
  expect([(await state(page))[0], await page.evaluate(() => pivot.value)]).toEqual([1, 'a']);
  await page.evaluate(() => jobs[0].resolve());
  await swipe(page, -200, { y: 300, down: 130 });
  expect([(await state(page))[0], await page.evaluate(() => pivot.value)]).toEqual([1, 'b']);
});

test('on plain content in a plain page: a mouse pulls, a second pull joins, and a rejection ends it', async () => {
  const page = await open('<p style="height: 2000px; margin: 0">weather</p>', String);
  await page.mouse.move(180, 200);
  await page.mouse.down();
  await page.mouse.move(180, 320, { steps: 4 });
  await page.mouse.up();
  await pull(page);
  expect(await state(page)).toEqual([1, 60, true]);
  expect([
    await page.$eval('#refresher >>> [role=status]', (status) => status.textContent),
    await axeFindings(page),
  ]).toEqual(['refreshing', []]);
  await finish(page, 'reject');
  expect([await state(page), page.consoleErrors]).toEqual([[1, 0, false], [expect.stringContaining('refresh failed')]]);
  await run(page, () => scrollTo(0, 400));
  await pull(page);
  expect([(await state(page))[0], await page.evaluate(() => scrollY < 400)]).toEqual([1, true]);
});

test('refresh() shows the same spinner, joins, and settles with the last promise; the property fires nothing', async () => {
  const page = await open('<p style="height: 2000px; margin: 0">weather</p>');
  await page.evaluate(() => {
    refresher.addEventListener('phoneRefresh', ({ detail }) => detail.waitUntil(Promise.reject(new Error('offline'))));
    window.outcomes = Promise.allSettled([refresher.refresh(), refresher.refresh()]);
  });
  expect([await state(page), await page.evaluate(() => refresher.refreshing), await axeFindings(page)]).toEqual([
    [1, 60, true],
    true,
    [],
  ]);
  await finish(page);
  expect(await page.evaluate(async () => (await window.outcomes).map(({ reason }) => reason.message))).toEqual([
    'offline',
    'offline',
  ]);
  await page.evaluate(() => ((refresher.refreshing = true), refresher.refresh()));
  expect(await state(page)).toEqual([1, 60, true]);
  await page.evaluate(() => void (refresher.refreshing = false));
  expect(await state(page)).toEqual([1, 0, false]);
});
