import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.js';
import { useConsumer } from './consumer.js';

// npm clones the last commit and builds it, so this does not see uncommitted work.
const consumer = useConsumer({ source: `git+${pathToFileURL(root)}` });

test('an install from a git URL is built, and works', async () => {
  expect(existsSync(consumer.path('node_modules/flatphone/dist/flatphone/flatphone.esm.js'))).toBe(true);
  expect(await consumer.bundle("import 'flatphone/tile';")).toContain('phone-tile');
  cpSync(join(root, 'www/art/sample-icon.svg'), consumer.path('icon.svg'));
  await consumer.run('npx flatphone export icon.svg --out tiles');
  expect(existsSync(consumer.path('tiles/icon/medium.png'))).toBe(true);
});
