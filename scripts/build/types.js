// The exporter's declarations, and file extensions in all declarations, which Node's resolution requires.
import { existsSync } from 'node:fs';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { glob } from 'tinyglobby';
import { node } from '../run.js';

const EMITTED = '.build/types';
const RELATIVE_IMPORT = /((?:from |import\(?\s?)['"])(\.{1,2}(?:\/[^'"]*)?)(?<!\.js|\.json)(['"])/g;

export async function addExtensions(folders) {
  for (const file of await glob(`${folders}/**/*.d.ts`)) {
    const complete = (path) => (existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`);
    const source = await readFile(file, 'utf8');
    await writeFile(
      file,
      source.replace(RELATIVE_IMPORT, (_, before, path, after) => before + complete(path) + after),
    );
  }
}

/** Those of the themes and utils that it imports come from Stencil. */
export async function buildTypes() {
  await rm(EMITTED, { recursive: true, force: true });
  node([
    'node_modules/typescript/bin/tsc',
    '-p',
    'tsconfig.export.json',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    EMITTED,
  ]);
  await addExtensions(EMITTED);
  await cp(`${EMITTED}/export`, 'dist/types/export', { recursive: true });
}
