// Prints what each entry costs a page: bundled alone, minified and gzipped, runtime included.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './run.js';

/** In bytes. test/sizes.test.js holds the build to them. */
export const BUDGETS = {
  'flatphone/wait-spinner': 9_000,
  'flatphone/tile': 14_000,
  'flatphone/list-picker': 20_000,
  flatphone: 30_000,
};

export async function gzippedSize(contents, resolveDir = root) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const tags = ['wait-spinner', 'progress-indicator', 'icon', 'tile', 'tile-grid', 'list-picker'].filter((tag) =>
    existsSync(join(root, `dist/define/${tag}.js`)),
  );
  for (const entry of [...tags.map((tag) => `flatphone/${tag}`), 'flatphone']) {
    const size = await gzippedSize(`import '${entry}';`);
    console.log(
      `${entry.padEnd(30)}${String(size).padStart(6)} bytes${entry in BUDGETS ? ` of ${BUDGETS[entry]}` : ''}`,
    );
  }
}
