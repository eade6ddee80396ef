// Finds Chrome or Chromium for tests, benchmarks and pictures, or gets one.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { aptInstall, onPath } from './system-packages.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

function findChrome() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(
      `CHROME_PATH is "${chosen}", but there is no such file. Point it at Chrome or Chromium, or unset it.`,
    );
  }
  return chosen || COMMANDS.map(onPath).find(Boolean) || PLACES.find((place) => existsSync(place));
}

async function downloadChrome() {
  const { Browser, getInstalledBrowsers, install } = await import('@puppeteer/browsers');
  const { PUPPETEER_REVISIONS } = await import('puppeteer-core/internal/revisions.js');
  const cacheDir = join(homedir(), '.cache', 'puppeteer');
  const cached = (await getInstalledBrowsers({ cacheDir })).find(({ browser }) => browser === Browser.CHROME);
  return (cached ?? (await install({ browser: Browser.CHROME, buildId: PUPPETEER_REVISIONS.chrome, cacheDir })))
    .executablePath;
}

/** The browser's path: CHROME_PATH, an installed one, Debian's package, or Puppeteer's download, in that order. */
export async function ensureChrome() {
  const found = findChrome() ?? (aptInstall(['chromium']) ? findChrome() : undefined);
  if (found) return found;
  try {
    return await downloadChrome();
  } catch (cause) {
    throw new Error(
      `No Chrome or Chromium was found, and the download failed (${cause.message}).\n` +
        'Install one (Debian: sudo apt-get install chromium; elsewhere: https://www.google.com/chrome/), or set CHROME_PATH to its executable.',
      { cause },
    );
  }
}

export async function launchChrome(options = {}) {
  const { launch } = await import('puppeteer-core');
  return launch({
    executablePath: await ensureChrome(),
    ...options,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...(options.args ?? []),
    ],
  });
}
