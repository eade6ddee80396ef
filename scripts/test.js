// `npm test` and `npm run test:engines`: from a fresh clone to the test results. Other arguments go to Jest.
import { ensureChrome } from './chrome.js';
import { ensureEngines } from './engines.js';
import { installAndBuild } from './install.js';
import { npm } from './run.js';

const args = process.argv.slice(2).filter((arg) => arg !== '--engines');
const engines = process.argv.includes('--engines');

installAndBuild();
try {
  process.env.CHROME_PATH = await ensureChrome();
  if (engines) ensureEngines();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
npm(['run', '--silent', 'jest', '--', ...args, engines ? '--selectProjects' : '--ignoreProjects', 'engines']);
