// `npm run storybook`: the stories show the built library, so it is built first.
import { installAndBuild } from './install.js';
import { npm } from './run.js';

installAndBuild();
npm([
  'exec',
  '--',
  'storybook',
  'dev',
  '--host',
  '127.0.0.1',
  '--port',
  '6006',
  '--no-open',
  '--no-version-updates',
  ...process.argv.slice(2),
]);
