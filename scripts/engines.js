// Finds Firefox and WebKit for `npm run test:engines`, or installs Debian's packages.
import { existsSync, readdirSync } from 'node:fs';
import { aptInstall, onPath } from './system-packages.js';

const PACKAGES = ['firefox-esr', 'webkit2gtk-driver', 'xvfb'];

/** WebKitGTK keeps its browser off the PATH, in a folder named for the architecture and the API version. */
const miniBrowser = () =>
  [
    '/usr/libexec',
    '/usr/lib',
    ...(existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`) : []),
  ]
    .flatMap((folder) =>
      ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((api) => `${folder}/${api}/MiniBrowser`),
    )
    .find((file) => existsSync(file));

const findEngines = () => ({
  firefox: process.env.FIREFOX_PATH || onPath('firefox-esr') || onPath('firefox'),
  WebKitWebDriver: onPath('WebKitWebDriver'),
  MiniBrowser: miniBrowser(),
  Xvfb: onPath('Xvfb'),
});

const missing = () => Object.entries(findEngines()).flatMap(([name, path]) => (path ? [] : name));

/** The paths of the programs that the two engines need. */
export function ensureEngines() {
  if (missing().length) aptInstall(PACKAGES);
  if (missing().length) {
    throw new Error(`Not found: ${missing().join(', ')}. On Debian, run: sudo apt-get install ${PACKAGES.join(' ')}`);
  }
  return findEngines();
}
