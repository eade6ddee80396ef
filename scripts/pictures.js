// Redraws docs/images from the built library. Each file in scripts/pictures draws some; name files to run only those.
import { join } from 'node:path';
import sharp from 'sharp';
import { glob } from 'tinyglobby';
import { openPage, startSite } from '../test/harness/index.js';
import { launchChrome } from './chrome.js';
import { root } from './run.js';

const asked = process.argv.slice(2);
const files = asked.length
  ? asked.map((name) => `${name}.js`)
  : await glob('*.js', { cwd: join(root, 'scripts/pictures') });
const [browser, site] = await Promise.all([launchChrome(), startSite({}, { app: true })]);
try {
  for (const file of files) {
    const { default: draw } = await import(`./pictures/${file}`);
    await draw({
      site,
      open: (source, options) => openPage(browser, site, source, options),
      save: (name, png) =>
        sharp(png)
          .png({ palette: true })
          .toFile(join(root, 'docs/images', `${name}.png`)),
    });
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
