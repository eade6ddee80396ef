// Main-thread time and bytes of 100 running spinners, beside the peers' spinners.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled, gzippedSize } from '../scripts/sizes.js';
import { openPage, startSite } from '../test/harness/index.js';
import { busyShare, median } from './sampling.js';

const COUNT = 100;
const SAMPLES = 5;
/** Main-thread ms a second. */
const TARGET = 5;

const OURS = `import '${join(root, 'dist/define/wait-spinner.js').replaceAll('\\', '/')}';`;
const SPINNERS = [
  ['flatphone', OURS, '<phone-wait-spinner active></phone-wait-spinner>'],
  ['flatphone, stopped', OURS, '<phone-wait-spinner></phone-wait-spinner>'],
  [
    'Material Web',
    "import '@material/web/progress/circular-progress.js';",
    '<md-circular-progress indeterminate></md-circular-progress>',
  ],
  [
    'Web Awesome',
    "import '@awesome.me/webawesome/dist/components/spinner/spinner.js';",
    '<wa-spinner style="font-size: 50px"></wa-spinner>',
  ],
  [
    'Ionic',
    "import { defineCustomElement } from '@ionic/core/components/ion-spinner.js'; defineCustomElement();",
    '<ion-spinner></ion-spinner>',
  ],
];

const resolveDir = join(root, 'bench');
const [browser, site] = await Promise.all([launchChrome(), startSite()]);

async function measure([name, contents, tag]) {
  const code = await bundled(contents, resolveDir);
  const script = `<script type="module" src="${site.add('/spinner.js', code, 'text/javascript')}"></script>`;
  const page = await openPage(browser, site, tag.repeat(COUNT), { script });
  await setTimeout(1500);
  const animations = await page.$$eval(
    'body > *',
    (all) => all.flatMap((each) => each.shadowRoot.getAnimations()).length,
  );
  const samples = [];
  for (let i = 0; i < SAMPLES; i++) {
    const before = await page.metrics();
    await setTimeout(2000);
    samples.push(1000 * busyShare(before, await page.metrics()));
  }
  await page.close();
  return {
    name,
    animations,
    time: median(samples),
    bytes: await gzippedSize(contents, resolveDir),
  };
}

try {
  const results = [];
  for (const spinner of SPINNERS) results.push(await measure(spinner));
  const [ours, stopped] = results;
  console.log(
    `${await browser.version()}\n\n| ${COUNT} spinners | Animations | Main thread, ms a second | Ratio | Gzipped bytes |\n| --- | --- | --- | --- | --- |`,
  );
  for (const { name, animations, time, bytes } of results) {
    console.log(`| ${name} | ${animations} | ${time.toFixed(1)} | ${(time / ours.time).toFixed(1)} | ${bytes} |`);
  }
  if (!ours.animations || ours.time >= TARGET || stopped.animations) {
    console.error(
      `Missed: running spinners must cost under ${TARGET} ms a second, and stopped ones must run no animation.`,
    );
    process.exitCode = 1;
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
