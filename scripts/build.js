// Builds dist/ from nothing. `npm run build -- controls` runs the named steps only, over what is already there.
// With --if-changed, it runs the steps that are out of date, and also makes what the demo app needs.
import { rm } from 'node:fs/promises';
import { isUpToDate, runStep } from './build/freshness.js';
import { DEMO_STEPS, STEPS } from './build/steps.js';
import { root } from './run.js';

const args = process.argv.slice(2);
const ifChanged = args.includes('--if-changed');
const steps = ifChanged ? { ...STEPS, ...DEMO_STEPS } : STEPS;
const asked = args.filter((arg) => arg !== '--if-changed');
const unknown = asked.find((name) => !Object.hasOwn(steps, name));
if (unknown) {
  console.error(`There is no build step "${unknown}". The steps are: ${Object.keys(steps).join(', ')}.`);
  process.exit(1);
}

process.chdir(root);
if (!args.length) {
  for (const path of ['dist', 'src/components.d.ts']) await rm(path, { recursive: true, force: true });
}
for (const [name, step] of Object.entries(steps)) {
  if (asked.length && !asked.includes(name)) continue;
  if (!ifChanged || !isUpToDate(name, step)) await runStep(name, step);
}
