/* global list, update, mounted, topOf, rows, refresher, make, uneven, seen, Turbo */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../scripts/run.js';
import { bundled } from '../../../scripts/sizes.js';
import { LIBRARIES, appScript } from '../../../test/frameworks/bundle.js';
import { about, frames, run, swipe, useBrowser } from '../../../test/harness/index.js';
import { LIST, openList } from '../../../test/harness/controls/list.js';

const session = useBrowser(LIBRARIES);
const here = join(root, 'test/frameworks');

test('in React, rows have context and keep their state, and values are controlled', async () => {
  const script = await appScript(session.site, 'list.jsx');
  const page = await openList(session, '<main style="height: 100vh"></main>', () => {}, { script });
  const set = async (changes) => {
    await run(page, (changes) => update(changes), changes);
    await frames(page);
  };
  await page.locator('#b2').click();
  await set({ word: 'second', from: 1 });
  expect(await page.$eval('#b2', (button) => [button.textContent, button.matches(':focus')])).toEqual([
    'second row2 1',
    true,
  ]);

  await run(page, () => list.scrollToItem(500));
  await set({ from: -20 });
  expect(await page.evaluate(() => [topOf(500), mounted.size - rows().length, mounted.has(2)])).toEqual([
    about(0),
    1,
    true,
  ]);

  for (const y of [20, 110]) await page.mouse.click(8, y);
  await frames(page);
  expect(await page.evaluate(() => [list.values, list.selecting])).toEqual([['500'], true]);
  await set({ values: [] });
  expect(await page.evaluate(() => list.selecting)).toBe(false);

  await run(page, () => list.scrollToItem(-20));
  await swipe(page, 0, { x: 300, y: 200, down: 120 });
  await page.waitForFunction(() => refresher.refreshing);
  await set({ refreshing: false, shown: false });
  expect(await page.evaluate(() => [Boolean(refresher.refreshing), mounted.size])).toEqual([false, 0]);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});

test("rows outlast a Turbo morph, and Turbo follows a row's link", async () => {
  const head = `<meta name="turbo-refresh-method" content="morph">
    <script type="module" src="/libraries/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>`;
  const setUp = () =>
    Object.assign(list, { items: make(500, 0, () => ({ href: '/next.html' })), renderItem: uneven }).scrollToItem(200);
  session.site.add('/next.html', `<!doctype html><head>${head}</head><h1>next</h1>`, 'text/html');
  const html = `<phone-refresher>${LIST.replace('><', '><div slot=empty>none</div><')}</phone-refresher>`;
  const page = await openList(session, html, setUp, { head });
  const before = await page.evaluate(() => [seen(), list.textContent.length]);
  await run(
    page,
    () =>
      new Promise((morphed) => {
        addEventListener('turbo:morph', () => morphed());
        Turbo.visit(location.href, { action: 'replace' });
      }),
  );
  expect(await page.evaluate(() => [seen(), list.textContent.length])).toEqual(before);
  await run(page, () => void (list.renderItem = undefined));
  await page.mouse.click(200, 20);
  await page.waitForSelector('h1');
  expect(await page.evaluate('heard')).toEqual(['200']);
});

test.each(['jsdom', 'happy-dom'])('in %s a test finds rows by role, selects and refreshes', async (library) => {
  const page = await bundled(
    `import '../../dist/define/list.js'; import '../../dist/define/refresher.js'; import { within } from '@testing-library/dom';
    document.body.innerHTML = '<phone-refresher><phone-list selectable jump-list></phone-list></phone-refresher>';
    const [refresher, list] = document.querySelectorAll('phone-refresher, phone-list');
    list.items = Array.from({ length: 500 }, (_, i) => ({ value: i, label: 'row ' + i, href: '/' + i }));
    await list.scrollToItem(300);
    const inside = within(list.shadowRoot.querySelector('[part=scroller]'));
    inside.getByRole('checkbox', { name: 'row 301' }).click();
    refresher.addEventListener('phoneRefresh', (event) => event.detail.waitUntil(console.log('refreshed')));
    await refresher.refresh();
    console.log(String(list.values), inside.getByRole('link', { name: 'row 300' }).getAttribute('href'));`,
    here,
  );
  const input = `import { builtinEnvironments } from 'vitest/runtime';
    await builtinEnvironments['${library}'].setup(globalThis, {});
    console.error = console.log;
    await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(page)}`)});
    process.exit();`;
  const said = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: here,
    input,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(said.trim()).toBe('refreshed\n301 /300');
});
