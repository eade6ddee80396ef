// Chromium reads the pwa preset, as it would from a site.
import { useBrowser } from '../../../test/harness/index.js';
import { exportTiles } from '../index';
import { decode, shareBeyondAntiAliasing } from '../../../test/harness/export/pictures.js';
import { MARK, PLAIN, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const session = useBrowser();
const scratch = useScratch();

const TYPES = { png: 'image/png', ico: 'image/x-icon', svg: 'image/svg+xml', json: 'application/json' };

async function publish(tile) {
  await exportTiles({ out: scratch.path(), preset: 'pwa', tiles: [{ name: 'a', ...tile }] });
  for (const file of scratch.list('a')) {
    session.site.add(`/${file}`, scratch.read(`a/${file}`), TYPES[file.split('.').at(-1)] ?? 'text/html', {
      'cache-control': 'no-store',
    });
  }
}

test('a site with the manifest icons and the head can be installed, and every picture loads at its size', async () => {
  await publish({ icon: PLAIN });
  const { icons } = JSON.parse(scratch.read('a/manifest.icons.json'));
  const manifest = { name: 'mail', start_url: '/', display: 'standalone', icons };
  session.site.add('/app.webmanifest', JSON.stringify(manifest), 'application/manifest+json');
  const head = `${scratch.read('a/head.html')}<link rel="manifest" href="/app.webmanifest">`;
  const page = await session.open('', { head, script: '', theme: null });
  const devtools = await page.createCDPSession();
  const parsed = await devtools.send('Page.getAppManifest');
  expect([parsed.errors, parsed.manifest.icons.length]).toEqual([[], 6]);
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);

  const widths = await page.evaluate(
    (sources) => {
      const links = [...document.querySelectorAll('link[rel*=icon]')].map(({ href }) => href);
      return Promise.all(
        [...sources, ...links].map(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          return image.naturalWidth;
        }),
      );
    },
    icons.map(({ src }) => src),
  );
  expect(widths).toEqual([...icons.map(({ sizes }) => parseInt(sizes)), 48, expect.any(Number), 180]);
});

const BADGE = svg(`<style>path{fill:#fc0}</style><circle cx="40" cy="30" r="50" fill="#d00"/>${MARK}`);

test.each([
  ['a silhouette', { icon: PLAIN, iconColor: 'amber' }],
  ['a cut-out', { icon: BADGE }],
  ['art in its own colours, with a style sheet', { icon: BADGE, iconColor: 'original' }],
])('favicon.svg of %s is the picture of the PNGs', async (_, tile) => {
  await publish({ ...tile, padding: 12.5 });
  const body = '<img src="/favicon.svg" width="192" height="192" style="position:fixed;inset:0">';
  const page = await session.open(body, { script: '', theme: null, width: 192, height: 192 });
  const shown = decode(await page.screenshot());
  expect(shareBeyondAntiAliasing(shown, decode(scratch.read('a/icon-192.png')))).toBeLessThan(0.001);
});
