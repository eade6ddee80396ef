// Runs a step of the build, and tells whether its last run is still good, from the contents of all that it read and wrote.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { write } from './write.js';

/** What every step reads. */
const TOOLS = [
  'scripts/build/**',
  'scripts/{build.js,components.js,folders.cjs,run.js}',
  'package*.json',
  'tsconfig*.json',
  'stencil.config.ts',
];

const stampFile = (name) => `.build/stamps/${name}`;

function digest(globs) {
  const hash = createHash('sha256');
  for (const file of globSync(globs).sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const inputDigest = ({ reads }) => digest([...TOOLS, ...reads]);

export const isUpToDate = (name, step) =>
  existsSync(stampFile(name)) &&
  readFileSync(stampFile(name), 'utf8') === `${inputDigest(step)} ${digest(step.writes)}`;

/** Removes what the step last wrote, but for what it `keeps`, so that nothing stale outlives it. */
export async function runStep(name, step) {
  // Taken first, so that an edit made during the step counts as a change.
  const inputs = inputDigest(step);
  for (const file of [stampFile(name), ...globSync(step.writes, { ignore: step.keeps })]) rmSync(file, { force: true });
  await step.run();
  await write(stampFile(name), `${inputs} ${digest(step.writes)}`);
}
