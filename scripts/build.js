// Builds dist/. `npm run build -- controls` runs the named steps only, over what is already there.
import { rm } from 'node:fs/promises';
import { buildControls } from './build/controls.js';
import { buildFonts } from './build/fonts.js';
import { buildModules } from './build/modules.js';
import { buildReact } from './build/react.js';
import { buildTypes } from './build/types.js';
import { root } from './run.js';

const steps = {
  controls: buildControls,
  fonts: buildFonts,
  modules: buildModules,
  react: buildReact,
  types: buildTypes,
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(steps, name));
if (unknown) {
  console.error(`There is no build step "${unknown}". The steps are: ${Object.keys(steps).join(', ')}.`);
  process.exit(1);
}

process.chdir(root);
if (!asked.length) await rm('dist', { recursive: true, force: true });
for (const [name, step] of Object.entries(steps)) {
  if (!asked.length || asked.includes(name)) await step();
}
