// The Stencil build, the entries and the stylesheets.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { readEntries } from '../components.js';
import { node } from '../run.js';
import { writeEntries, writeSourceIndex } from './entries.js';
import { writeStylesheets } from './stylesheets.js';
import { tagTypesChanged, tagTypesNow } from './tag-types.cjs';
import { addExtensions } from './types.js';

const STENCIL = ['node_modules/@stencil/core/bin/stencil', 'build'];

/** Outputs of Stencil's `dist` target that no entry of the package leads to. */
const UNUSED = ['cjs', 'esm', 'loader', 'index.js', 'index.cjs.js'].map((name) => `dist/${name}`);

/** Stencil logs to standard output, where `npm pack --json` expects only its own. */
const TO_STDERR = { stdio: ['ignore', 2, 2] };

function runStencil() {
  const before = tagTypesNow();
  // With no such file, Stencil compiles twice in one process, and its JSX keys then differ from those of a rebuild.
  if (!before) writeFileSync('src/components.d.ts', '');
  // What it says counts only if the tags' types turn out to have been right.
  const { status, stdout, stderr } = spawnSync(process.execPath, STENCIL, { encoding: 'utf8' });
  if (tagTypesChanged(before)) return node(STENCIL, TO_STDERR);
  process.stderr.write(stdout + stderr);
  if (status !== 0) process.exit(status ?? 1);
}

export async function buildControls() {
  await writeSourceIndex();
  runStencil();
  await Promise.all(UNUSED.map((path) => rm(path, { recursive: true, force: true })));
  const entries = readEntries();
  await writeEntries(entries);
  await writeStylesheets(entries);
  await addExtensions('dist/{components,types}');
}
