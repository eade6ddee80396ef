// `npm test` and `npm run test:<suite>`: from a fresh clone to a suite's results. Further arguments go to Jest.
import { ensureChrome } from './chrome.js';
import { ensureEngines } from './engines.js';
import { installAndBuild, installMissing } from './install.js';
import { node } from './run.js';

/** Each suite's projects in jest.config.js, and what it needs besides the build and Chrome. `sourceOnly` needs neither. */
const SUITES = {
  unit: { projects: ['unit'], sourceOnly: true },
  quick: { projects: ['unit', 'built', 'browser'] },
  slow: { projects: ['slow', 'repeats'] },
  demo: { projects: ['demo'] },
  package: { projects: ['package'] },
  storybook: { projects: ['storybook'] },
  engines: { projects: ['engines'], prepare: ensureEngines },
  frameworks: { projects: ['frameworks'], prepare: () => installMissing('test/frameworks') },
};

const JEST = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(SUITES, name)) {
  console.error(`There is no suite "${name}". The suites are: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(1);
}
const { projects, prepare, sourceOnly } = SUITES[name];

try {
  if (sourceOnly) installMissing();
  else {
    installAndBuild();
    process.env.CHROME_PATH = await ensureChrome();
  }
  prepare?.();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
node([...JEST, ...args, '--selectProjects', ...projects]);
