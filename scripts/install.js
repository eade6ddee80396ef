import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { node, npm, root } from './run.js';

/** Installs a folder's locked dependencies, unless the ones there came from the same lock file. */
export function installMissing(path = '.') {
  const folder = resolve(root, path);
  const stamp = join(folder, 'node_modules/.flatphone-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  npm(['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund', '--no-dry-run'], {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(stamp, lock);
}

/** Takes a fresh clone to a built library, with the tiles and icons that the demo app shows. */
export function installAndBuild() {
  installMissing();
  node(['scripts/build.js', '--if-changed']);
}
