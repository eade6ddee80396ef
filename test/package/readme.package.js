// Follows the README. Its git install builds the last commit, so these tests do not see uncommitted source.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.js';
import { choose, useBrowser } from '../harness/index.js';
import { useConsumer } from '../harness/consumer.js';

const snippets = [...readFileSync(join(root, 'README.md'), 'utf8').matchAll(/^```\w+\r?\n([^]*?)^```/gm)].map(
  (match) => match[1],
);
const [tags, commands, install, bundled, react, exporting, ...untested] = snippets;

const source = /^npm install (\S+)/.exec(install)[1].replace('file:///path/to/flatphone', pathToFileURL(root));
const consumer = useConsumer({ source, packages: ['react@19', 'react-dom@19'] });
const session = useBrowser({ '/app': consumer.folder });

async function openBundle(contents, options) {
  consumer.write('bundle.js', await consumer.bundle(contents));
  return session.open('<div id="root"></div>', {
    script: '<script type="module" src="/app/bundle.js"></script>',
    ...options,
  });
}

test('every snippet is tested here, and the commands exist', () => {
  expect(untested).toEqual([]);
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(Object.keys(scripts)).toEqual(
    expect.arrayContaining(
      commands
        .trim()
        .split('\n')
        .map((line) => /^npm (?:run )?(\S+)/.exec(line)[1]),
    ),
  );
});

test('the tags work in a plain page', async () => {
  consumer.write('index.html', tags);
  const page = await session.open('/app/index.html');
  await choose(page, 'phone-list-picker', 'Lima');
  expect(await page.$eval('phone-list-picker', (picker) => picker.value)).toBe('Lima');
  expect(await page.$eval('phone-tile >>> [part=plate]', (plate) => getComputedStyle(plate).backgroundColor)).toBe(
    'rgb(216, 0, 115)',
  );
  expect(await page.evaluate(() => document.compatMode)).toBe('CSS1Compat');
  expect(await page.$('::-p-aria(loading)')).not.toBeNull();
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});

test('the bundled spinner follows its request', async () => {
  const before = (page) =>
    page.evaluateOnNewDocument(() => (window.fetch = () => new Promise((answer) => (window.answer = answer))));
  const page = await openBundle(bundled, { before });
  await page.waitForSelector('phone-wait-spinner[active]');
  await page.evaluate('answer()');
  expect(await page.waitForSelector('phone-wait-spinner:not([active])')).not.toBeNull();
});

test('the React component keeps its tile in step with its picker', async () => {
  consumer.write('weather.jsx', react);
  const page = await openBundle(`import { createRoot } from 'react-dom/client'; import Weather from './weather.jsx';
    createRoot(document.getElementById('root')).render(<Weather />);`);
  await page.waitForSelector('phone-list-picker[hydrated]');
  await choose(page, 'phone-list-picker', 'Lima');
  expect(await page.$eval('phone-tile', (tile) => tile.label)).toBe('Lima');
});

test('the export command writes all three presets', async () => {
  cpSync(join(root, 'www/art/sample-icon.svg'), consumer.path('icon.svg'));
  await consumer.run(exporting);
  const files = ['medium.png', 'MedTile.scale-100.png', 'browserconfig.xml'];
  expect(files.filter((name) => existsSync(consumer.path(`tiles/icon/${name}`)))).toEqual(files);
});
