// Prints what each entry costs a page: bundled alone, minified and gzipped, runtime included.
// With --write, it also puts the table in docs/performance.md.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { readEntries } from './components.js';
import { root } from './run.js';

/**
 * Bytes by entry, which test/sizes.slow.js holds the build to. A budget only catches accidents: it stands about 10%
 * above what the entry weighs, and rises when clear code needs it to.
 */
export const BUDGETS = {
  flatphone: 126_000,
  'flatphone/app-bar': 18_700,
  'flatphone/context-menu': 19_000,
  'flatphone/controls.css': 3_000,
  'flatphone/date-picker': 26_000,
  'flatphone/flyout': 19_300,
  'flatphone/frame': 29_700,
  'flatphone/icon': 8_700,
  'flatphone/links': 1_750,
  'flatphone/list': 33_300,
  'flatphone/list-picker': 35_000,
  'flatphone/message-box': 17_100,
  'flatphone/motion': 3_400,
  'flatphone/page': 11_900,
  'flatphone/panorama': 15_500,
  'flatphone/pins': 2_100,
  'flatphone/pivot': 14_400,
  'flatphone/progress-indicator': 9_800,
  'flatphone/refresher': 13_700,
  'flatphone/tile': 16_900,
  'flatphone/tile-grid': 29_300,
  'flatphone/time-picker': 26_300,
  'flatphone/toast': 9_500,
  'flatphone/wait-spinner': 9_500,
};

/** A script (or with the `css` loader, a stylesheet) and its imports, as one minified module. */
export async function bundled(contents, resolveDir = root, loader = 'js') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

export const gzippedSize = async (...source) => gzipSync(await bundled(...source), { level: 9 }).length;

/** The size of an entry with everything that it exports. */
export const sizeOf = (entry) =>
  entry.endsWith('.css') ? gzippedSize(`@import '${entry}';`, root, 'css') : gzippedSize(`export * from '${entry}';`);

async function sizeTable() {
  const sheets = ['controls.css'].filter((name) => existsSync(join(root, 'dist', name)));
  const names = [...readEntries().map(({ name }) => name), ...sheets];
  const figure = (bytes) => bytes?.toLocaleString('en') ?? '';
  let table = '| Entry | Bytes | Budget |\n| --- | --- | --- |\n';
  for (const entry of [...names.map((name) => `flatphone/${name}`), 'flatphone']) {
    table += `| \`${entry}\` | ${figure(await sizeOf(entry))} | ${figure(BUDGETS[entry])} |\n`;
  }
  return table;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const table = await sizeTable();
  process.stdout.write(table);
  if (process.argv.includes('--write')) {
    const page = join(root, 'docs/performance.md');
    writeFileSync(page, readFileSync(page, 'utf8').replace(/^\| Entry \|.*\r?\n(\|.*\r?\n)+/m, table));
  }
}
