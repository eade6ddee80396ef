import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { readComponents, readEntries } from '../../scripts/components.js';
import { root } from '../../scripts/run.js';
import { useBrowser } from '../harness/index.js';
import { TSC, useConsumer } from '../harness/consumer.js';

const TAGS = readComponents()
  .map(({ tag }) => tag)
  .sort();
const ENTRIES = readEntries();
/** An entry's own tags, and those that they render. */
const tagsOf = ({ components }) =>
  TAGS.filter((tag) =>
    components.some((each) => each.tag === tag || Object.values(each.dependencyGraph).flat().includes(tag)),
  );
const ICON = join(root, 'node_modules/@mdi/svg/svg/home.svg');
const definedTags = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);

describe('installed whole', () => {
  const consumer = useConsumer();
  const session = useBrowser({ '/app': consumer.folder });
  const installed = (name) => readFileSync(consumer.path(`node_modules/flatphone/${name}`), 'utf8');

  test('a plain script tag gives every tag, and loads only those in use', async () => {
    const dist = '/app/node_modules/flatphone/dist';
    const requests = [];
    const page = await session.open('<phone-tile label="mail"></phone-tile>', {
      theme: null,
      script: `<link rel="stylesheet" href="${dist}/theme.css"><script type="module" src="${dist}/flatphone/flatphone.esm.js"></script>`,
      before: (page) => page.on('request', (request) => requests.push(request.url())),
    });
    expect(await definedTags(page)).toEqual(TAGS);
    expect(await page.$eval('phone-tile', (tile) => [tile.offsetWidth, tile.shadowRoot.textContent])).toEqual([
      168,
      expect.stringContaining('mail'),
    ]);
    expect(requests.filter((url) => url.endsWith('.entry.js'))).toHaveLength(1);
    expect(page.consoleErrors).toEqual([]);
  });

  test.each([['flatphone', TAGS], ...ENTRIES.map((entry) => [`flatphone/${entry.name}`, tagsOf(entry)])])(
    "a bundled import of '%s' registers %j",
    async (entry, tags) => {
      const src = session.site.add('/bundle.js', await consumer.bundle(`import '${entry}';`), 'text/javascript');
      const page = await session.open(tags.length ? `<${tags[0]} label="x"></${tags[0]}>` : '', {
        script: `<script type="module" src="${src}"></script>`,
      });
      expect(await definedTags(page)).toEqual(tags);
    },
  );

  test('the stylesheets bundle, with their fonts', async () => {
    const css = await consumer.bundle('', {
      stdin: {
        contents: "@import 'flatphone/theme.css'; @import 'flatphone/fonts.css';",
        loader: 'css',
        resolveDir: consumer.folder,
      },
      loader: { '.woff2': 'dataurl' },
    });
    expect(css).toContain('--phone-accent');
    expect(css).toContain('data:font/woff2');
  });

  test('`accents` bundles without the colour parser', async () => {
    const code = await consumer.bundle("import { accents } from 'flatphone/theme'; console.log(accents);", {
      minify: true,
    });
    expect(code).toContain('#0050ef');
    expect(code.length).toBeLessThan(1000);
  });

  test('the command exports tiles', async () => {
    cpSync(ICON, consumer.path('icon.svg'));
    await consumer.run('npx flatphone export icon.svg --out tiles --label home');
    expect(PNG.sync.read(readFileSync(consumer.path('tiles/icon/medium.png')))).toMatchObject({
      width: 336,
      height: 336,
    });
  });

  test('it describes every tag to editors and tools', () => {
    const manifest = JSON.parse(installed(JSON.parse(installed('package.json')).customElements));
    expect(
      manifest.modules.flatMap((module) => module.declarations.flatMap(({ tagName }) => tagName ?? [])).sort(),
    ).toEqual(TAGS);
    expect(
      JSON.parse(installed('dist/vscode.html-custom-data.json'))
        .tags.map(({ name }) => name)
        .sort(),
    ).toEqual(TAGS);
  });

  test('no file names the folder it was built in', () => {
    const files = readdirSync(consumer.path('node_modules/flatphone/dist'), { recursive: true }).filter((name) =>
      /\.(js|ts|json|css)$/.test(name),
    );
    expect(files.length).toBeGreaterThan(50);
    expect(files.filter((name) => installed(`dist/${name}`).includes(root))).toEqual([]);
  });

  test('the types need nothing else installed, and reject a wrong value', async () => {
    consumer.write(
      'check.ts',
      `import 'flatphone/list-picker';
      import type { TileSpec } from 'flatphone';
      import { accents, contrastColor } from 'flatphone/theme';
      const valid: boolean = document.createElement('phone-list-picker').checkValidity();
      const tracked: Promise<number> = document.createElement('phone-wait-spinner').track(Promise.resolve(1));
      // @ts-expect-error There is no such size.
      const tile: TileSpec = { size: 'huge', plateColor: contrastColor(accents.lime) };`,
    );
    expect((await consumer.run(`${TSC} --strict --noEmit --module nodenext check.ts`)).stdout).toBe('');
  });
});

describe('installed without native packages', () => {
  const consumer = useConsumer({ flags: '--omit=optional' });

  test('every import loads in Node', async () => {
    expect(existsSync(consumer.path('node_modules/sharp'))).toBe(false);
    const entries = ['', '/theme', '/export', '/jsx', ...ENTRIES.map(({ name }) => `/${name}`)];
    consumer.write(
      'load.js',
      `${entries.map((entry) => `import 'flatphone${entry}';`).join('\n')} console.log('loaded');`,
    );
    expect((await consumer.run('node load.js')).stdout.trim()).toBe('loaded');
  });

  test.each(['index', 'dist/define/tile.js', 'dist/components/phone-tile.js', '../components/phone-tile'])(
    'flatphone/%s is private',
    async (path) => {
      consumer.write('private.js', `import 'flatphone/${path}';`);
      await expect(consumer.run('node private.js')).rejects.toThrow(
        /ERR_(PACKAGE_PATH_NOT_EXPORTED|MODULE_NOT_FOUND|INVALID_MODULE_SPECIFIER)/,
      );
    },
  );

  test('the command says what to install', async () => {
    cpSync(ICON, consumer.path('icon.svg'));
    await expect(consumer.run('npx flatphone export icon.svg --out tiles')).rejects.toThrow(
      /npm install.*(sharp|optional)/,
    );
  });
});

test.each([
  ['publint', 'publint run --strict', /All good/],
  // It cannot find the entries behind a pattern by itself. Stylesheets have no types, and the package is ESM only.
  [
    'Are The Types Wrong',
    `attw --profile esm-only --include-entrypoints ${ENTRIES.map(({ name }) => name).join(' ')} --exclude-entrypoints theme.css fonts.css --no-color --`,
    /node16 \(from ESM\)/,
  ],
])(
  '%s passes',
  (_, command, report) => {
    expect(execSync(`npx ${command} "${process.env.FLATPHONE_TARBALL}"`, { cwd: root, encoding: 'utf8' })).toMatch(
      report,
    );
  },
  120_000,
);
