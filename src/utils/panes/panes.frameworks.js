import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { bundled } from '../../../scripts/sizes.js';
import { root } from '../../../scripts/run.js';
import { LIBRARIES, appScript } from '../../../test/frameworks/bundle.js';
import { PHONE, choose, leftOf, ready, swipe, useBrowser } from '../../../test/harness/index.js';
import { markup, rested } from '../../../test/harness/controls/panes.js';

const session = useBrowser(LIBRARIES);

test.each(['PhonePivot', 'PhonePanorama'])('React controls the value of %s', async (name) => {
  const script = `<script>location.hash = '${name}'</script>${await appScript(session.site, 'panes.jsx')}`;
  const page = await session.open('<style>body { margin: 0 }</style><main></main>', { ...PHONE, touch: true, script });
  await page.waitForSelector('#it[hydrated]');
  await ready(page);
  await choose(page, '#a-city', 'Lima');
  for (const across of [-150, -150]) await swipe(page, across);
  await page.waitForFunction('heard.length === 2 && it.value === "b"');
  expect([await rested(page), await leftOf(page, '#b')]).toEqual(['b', 0]);
  await page.evaluate('setState({ names: ["a", "c", "d", "e"], value: "e" })');
  await page.waitForSelector('#e[hydrated]');
  expect([await rested(page), await leftOf(page, '#e')]).toEqual(['e', 0]);
  expect([await page.evaluate('heard'), page.consoleErrors]).toEqual([['b', 'c'], []]);
});

test.each(['phone-pivot', 'phone-panorama'])('%s keeps its place through a Turbo morph', async (tag) => {
  const head = `<meta name="turbo-refresh-method" content="morph">
    <script type="module" src="/libraries/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>`;
  const page = await session.open(markup(tag, ['a', 'b', 'c']), { ...PHONE, touch: true, head });
  await swipe(page, -150);
  await page.evaluate(
    () =>
      new Promise((morphed) => {
        addEventListener('turbo:morph', () => morphed());
        window.Turbo.visit(location.href, { action: 'replace' });
      }),
  );
  expect([await rested(page), await leftOf(page, '#b')]).toEqual(['b', 0]);
  expect(await page.evaluate('b.firstChild.checkVisibility({ visibilityProperty: true })')).toBe(true);
  await swipe(page, -150);
  expect(await rested(page)).toBe('c');
});

test.each(['jsdom', 'happy-dom'])('in %s both mount, and a test chooses a tab by role', async (library) => {
  const cwd = join(root, 'test/frameworks');
  const page = await bundled(
    `import '../../dist/define/pivot.js'; import '../../dist/define/panorama.js'; import { within } from '@testing-library/dom';
    document.body.innerHTML = ${JSON.stringify(markup('phone-pivot', ['a', 'b']) + markup('phone-panorama', ['x', 'y']))};
    const [pivot, panorama] = document.querySelectorAll('phone-pivot, phone-panorama');
    await Promise.all([pivot, panorama].map(async (each) => { while (!each.value) await new Promise((next) => setTimeout(next)); }));
    within(pivot.shadowRoot).getByRole('tab', { name: 'b' }).click();
    console.log(pivot.value, within(pivot.shadowRoot).getByRole('tab', { selected: true }).textContent, panorama.value);`,
    cwd,
  );
  const input = `import { builtinEnvironments } from 'vitest/runtime';
    await builtinEnvironments['${library}'].setup(globalThis, {});
    console.error = console.log;
    await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(page)}`)});
    process.exit();`;
  const said = execFileSync(process.execPath, ['--input-type=module'], {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(said.trim()).toBe('b b x');
});
