// Packs the package once, before any test runs: some versions of npm rebuild dist/ as they pack.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

export default function pack() {
  mkdirSync(join(root, '.build'), { recursive: true });
  const output = execSync('npm pack --silent --ignore-scripts --pack-destination .build', {
    cwd: root,
    encoding: 'utf8',
  });
  process.env.FLATPHONE_TARBALL = join(root, '.build', output.trim().split('\n').at(-1));
}
