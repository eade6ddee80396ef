// `npm run bench`: runs every benchmark, or those whose names contain an argument, one after another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { installAndBuild, installMissing } from '../scripts/install.js';
import { root } from '../scripts/run.js';

const folder = join(root, 'bench');
const all = readdirSync(folder).filter((name) => name.endsWith('.bench.js'));
const words = process.argv.slice(2);
const chosen = all.filter((name) => !words.length || words.some((word) => name.includes(word)));
if (!chosen.length) {
  console.error(`No benchmark matches "${words.join(' ')}". They are: ${all.join(', ')}.`);
  process.exit(1);
}

installAndBuild();
installMissing(folder);

console.log(`\n${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  if (spawnSync(process.execPath, [join(folder, name)], { cwd: root, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
