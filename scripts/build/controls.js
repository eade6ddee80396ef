// The Stencil build, an entry that registers each tag, and theme.css.
import { readFile, readdir, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { transform } from 'esbuild';
import { node } from '../run.js';
import { expandCss } from './css-values.cjs';
import { write } from './write.js';

/** Outputs of Stencil's `dist` target that no entry of the package leads to. */
const UNUSED = ['cjs', 'esm', 'loader', 'index.js', 'index.cjs.js'];

const remove = (names) => Promise.all(names.map((name) => rm(`dist/${name}`, { recursive: true, force: true })));

async function writeEntries(names) {
  for (const name of names) {
    await write(
      `dist/define/${name}.js`,
      `import { defineCustomElement } from '../components/phone-${name}.js';\n\ndefineCustomElement();\n`,
    );
    await write(`dist/define/${name}.d.ts`, "import '../types/index.js';\n");
  }
  await write('dist/define/index.js', names.map((name) => `import './${name}.js';\n`).join(''));
  await write('dist/define/index.d.ts', "export type * from '../types/index.js';\n");
}

async function writeTheme(names) {
  const sheets = ['src/themes/theme.css', ...names.map((name) => `src/components/${name}/placeholder.css`)];
  const parts = await Promise.all(sheets.map(async (file) => expandCss(await readFile(file, 'utf8'), resolve(file))));
  const { code } = await transform(parts.join('\n'), { loader: 'css', minifyWhitespace: true });
  await write('dist/theme.css', code);
}

export async function buildControls() {
  await remove(['flatphone', 'types']);
  // Stencil checks the source against these before it writes them again, so stale ones fail the build.
  for (const path of ['src/components.d.ts', 'src/react/generated']) await rm(path, { recursive: true, force: true });
  // Stencil logs to standard output, where `npm pack --json` expects only its own.
  node(['node_modules/@stencil/core/bin/stencil', 'build'], { stdio: ['ignore', 2, 2] });
  await remove(UNUSED);
  const names = await readdir('src/components');
  await writeEntries(names);
  await writeTheme(names);
}
