import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../../scripts/run.js';
import { bundled } from '../../../../scripts/sizes.js';
import { LIBRARIES, appScript } from '../../../../test/frameworks/bundle.js';
import { frames, gives, press, ready, useBrowser } from '../../../../test/harness/index.js';
import { GRID, FOUR_COLUMNS, edit, grid, isEditing, lift, shows } from '../../../../test/harness/controls/tile-grid.js';

const session = useBrowser(LIBRARIES);

const define = {
  __VUE_OPTIONS_API__: 'false',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

async function open(app, setup = '') {
  const script = `<script>${setup}</script>${await appScript(session.site, app, { define })}`;
  const page = await session.open('<main></main>', { ...FOUR_COLUMNS, touch: true, script });
  await page.waitForSelector('phone-tile-grid[hydrated]');
  await ready(page);
  return page;
}

test.each(['start-react.jsx', 'start-vue.js'])('%s renders again in the middle of a drag', async (app) => {
  const page = await open(app);
  const finger = await lift(page, 'a');
  await finger.by(189);
  await page.evaluate("void rerender(['a', 'b', 'c', 'd'])");
  await shows(page, 'b a c d');
  // The dragged tile's own element is moved among its siblings.
  await page.evaluate("void rerender(['b', 'c', 'd', 'a'])");
  await finger.by(-189, 189);
  await finger.lift();
  await shows(page, 'b c a d');
  await page.tap('>>> .resize');
  await page.evaluate("void rerender(['d', 'c', 'b', 'a'])");
  await frames(page);
  await shows(page, 'b c a:small d');
  expect(await page.evaluate('[layout.tiles.map(({ name }) => name).join(), location.hash]')).toEqual(['b,c,a,d', '']);
  await page.tap('>>> .done');
  await isEditing(page, false);
  await page.tap('[name=c]');
  await gives(page, 'location.hash', '#/c');
  expect([page.warnings, page.consoleErrors]).toEqual([[], []]);
});

test('React undoes an edit that the app refuses', async () => {
  const page = await open('start-react.jsx');
  await edit(page, 'a');
  await press(page, 'Delete', 'Delete');
  await shows(page, 'b c');
});

test("React's first layout does not write over a stored one", async () => {
  const stored = '{"version":1,"tiles":[{"name":"c"}]}';
  const page = await open('start-react.jsx', `storageKey = 'start'; localStorage.start = '${stored}'`);
  await page.evaluate("void rerender(['a', 'b', 'c', 'd'])");
  await shows(page, 'c a b d');
  expect(await page.evaluate('localStorage.start')).toBe(stored);
});

test("a stored layout outlasts a Turbo morph, and Turbo follows a pin's link", async () => {
  const head = `${FOUR_COLUMNS.head}<meta name="turbo-refresh-method" content="morph">
    <script type="module" src="/libraries/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
    <script>localStorage['start:pins'] = '{"version":1,"pins":[{"href":"/settings.html","label":"p"}]}'</script>`;
  const page = await session.open(grid('a b c', 'editable storage-key=start'), { ...FOUR_COLUMNS, head });
  await edit(page, 'c');
  await press(page, 'Shift+ArrowUp', 'Tab', 'Tab', 'Enter', 'ArrowRight', 'Delete', 'Escape');
  await shows(page, 'c:small b p');
  await page.evaluate(`new Promise((morphed) => {
    addEventListener('turbo:morph', () => morphed());
    Turbo.visit(location.href, { action: 'replace' });
  })`);
  await frames(page);
  await shows(page, 'c:small b p');
  await page.evaluate(
    "addEventListener('turbo:before-visit', (event) => (event.preventDefault(), (document.title = event.detail.url)))",
  );
  await page.click('>>> [part=pin]');
  await gives(page, 'document.title', `${session.site.origin}/settings.html`);
});

test.each(['jsdom', 'happy-dom'])('in %s a test edits a grid by its buttons', async (library) => {
  const cwd = join(root, 'test/frameworks');
  const app = await bundled(
    `import '../../dist/define/tile-grid.js'; import '../../dist/define/tile.js'; import { createPins } from '../../dist/define/pins.js';
    import { within } from '@testing-library/dom';
    createPins('start').pin({ href: '/p', label: 'p' });
    document.body.innerHTML = ${JSON.stringify(grid('a b', 'editing storage-key=start'))};
    const grid = ${GRID};
    while (!grid.shadowRoot.querySelector('[part=bar]')) await new Promise((next) => setTimeout(next));
    for (const name of ['later', 'resize', 'unpin', 'done']) within(grid.shadowRoot).getByRole('button', { name }).click();
    console.log(localStorage.getItem('start'));`,
    cwd,
  );
  const input = `import { builtinEnvironments } from 'vitest/runtime';
    await builtinEnvironments['${library}'].setup(globalThis, {});
    console.error = console.log;
    await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(app)}`)});
    process.exit();`;
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(JSON.parse(output).tiles).toEqual([
    { name: 'b', size: 'medium', pinned: true },
    { name: 'a', size: 'small', pinned: false },
    { name: '/p', size: 'medium', pinned: true },
  ]);
});
