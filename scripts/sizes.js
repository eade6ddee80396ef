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
  flatphone: 108_000,
  'flatphone/app-bar': 16_000,
  'flatphone/context-menu': 16_000,
  'flatphone/controls.css': 3_000,
  'flatphone/date-picker': 23_000,
  'flatphone/flyout': 13_500,
  'flatphone/frame': 28_000,
  'flatphone/links': 1_500,
  'flatphone/list': 29_000,
  'flatphone/list-picker': 29_000,
  'flatphone/message-box': 14_500,
  'flatphone/motion': 3_000,
  'flatphone/page': 10_500,
  'flatphone/pins': 2_500,
  'flatphone/pivot': 13_500,
  'flatphone/refresher': 13_000,
  'flatphone/tile': 17_000,
  'flatphone/tile-grid': 27_000,
  'flatphone/time-picker': 23_500,
  'flatphone/toast': 6_000,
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
