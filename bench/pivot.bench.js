// What a swipe costs with long lists in every item, beside Ionic's segment view.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled, gzippedSize } from '../scripts/sizes.js';
import { PHONE, openPage, startSite, touch } from '../test/harness/index.js';
import { inTurns, median } from './sampling.js';

const ROWS = 1000;
const NAMES = ['all', 'unread', 'flagged', 'urgent'];
const THROTTLE = 4;
const RUNS = Number(process.env.RUNS ?? 5);
/** In ms. */
const LONG_TASK = 50;
const SETTLE = 1500;
/** A swipe is this many pushes, of four moves each. */
const PUSHES = 6;
/** A few are needed to start and end the drag, swap the items and come to rest. One a frame would be 24 or more. */
const MOST_LAYOUTS = 12;

const each = (markup) => NAMES.map(markup).join('');
const rows = (name) => Array.from({ length: ROWS }, (_, i) => `<p>Message ${i + 1} in ${name}</p>`).join('');
const ionic = (
  tag,
) => `import { defineCustomElement as ${tag.replaceAll('-', '_')} } from '@ionic/core/components/${tag}.js';
  ${tag.replaceAll('-', '_')}();`;

const STYLE = '<style>body { margin: 0 } p { margin: 0; height: 44px }</style>';
const pivot = `<phone-pivot style="height: 100vh">${each((name) => `<phone-pivot-item header="${name}">${rows(name)}</phone-pivot-item>`)}</phone-pivot>`;
/** As the manual advises for a long list. */
const inGroups = (markup) =>
  markup.replace(
    /(<p>[^<]*<\/p>){50}/g,
    '<div style="content-visibility: auto; contain-intrinsic-size: auto 2200px">$&</div>',
  );
const OURS = "import '../dist/define/pivot.js';";
const CONTENDERS = [
  ['flatphone', OURS, pivot],
  ['flatphone, rows in groups', OURS, inGroups(pivot)],
  [
    'Ionic',
    `import { initialize } from '@ionic/core/components'; initialize();
      ${['ion-segment', 'ion-segment-button', 'ion-segment-view', 'ion-segment-content'].map(ionic).join('')}`,
    `<ion-segment value="all">${each((name) => `<ion-segment-button value="${name}" content-id="${name}">${name}</ion-segment-button>`)}</ion-segment>
      <ion-segment-view style="height: 590px">${each((name) => `<ion-segment-content id="${name}">${rows(name)}</ion-segment-content>`)}</ion-segment-view>`,
  ],
];

const resolveDir = join(root, 'bench');
const [browser, site] = await Promise.all([launchChrome(), startSite()]);

/** The layouts that an action causes, and the main thread's tasks, in ms of its CPU time. */
async function traced(page, action) {
  await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await action();
  await setTimeout(SETTLE);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const main = traceEvents.find(({ name }) => name === 'EventDispatch');
  const named = (wanted) =>
    traceEvents.filter(({ name, pid, tid }) => name === wanted && pid === main.pid && tid === main.tid);
  const tasks = named('RunTask').map(({ tdur = 0 }) => tdur / 1000);
  return { layouts: named('Layout').length, longest: Math.max(...tasks), total: tasks.reduce((a, b) => a + b) };
}

async function swipeTo(page, name, across) {
  const cost = await traced(page, async () => {
    const finger = await touch(page, 180 - across / 2, 400);
    for (let i = 0; i < PUSHES; i++) await finger.by(across / PUSHES, 0, 64);
    await finger.lift();
  });
  const value = await page.$eval('phone-pivot, ion-segment', (control) => control.value);
  if (value !== name) throw new Error(`A swipe to "${name}" ended on "${value}".`);
  return cost;
}

async function measure(_, imports, markup) {
  const address = site.add('/tabs.js', await bundled(imports, resolveDir), 'text/javascript');
  const script = `<script type="module" src="${address}"></script>`;
  const page = await openPage(browser, site, STYLE + markup, { script, ...PHONE, touch: true });
  await setTimeout(SETTLE);
  await page.emulateCPUThrottling(THROTTLE);
  const costs = [await swipeTo(page, 'unread', -240), await swipeTo(page, 'all', 240)];
  await page.close();
  return costs;
}

try {
  const samples = await inTurns(CONTENDERS, RUNS, measure);
  console.log(
    `${await browser.version()}, ${THROTTLE}x CPU throttle, ${NAMES.length} items of ${ROWS} rows, ${4 * PUSHES} moves a swipe, median of ${RUNS}\n`,
  );
  console.log(
    '| Swipe | Layouts | Longest task, ms | Main thread, ms | Gzipped bytes |\n| --- | --- | --- | --- | --- |',
  );
  for (const [i, [name, imports]] of CONTENDERS.entries()) {
    const bytes = await gzippedSize(imports, resolveDir);
    for (const [visit, label] of ['to a new item', 'back'].entries()) {
      const [layouts, longest, total] = ['layouts', 'longest', 'total'].map((figure) =>
        median(samples[i].map((costs) => costs[visit][figure])),
      );
      console.log(`| ${name}, ${label} | ${layouts} | ${longest.toFixed(0)} | ${total.toFixed(0)} | ${bytes} |`);
      if (imports === OURS && (layouts > MOST_LAYOUTS || longest >= LONG_TASK)) process.exitCode = 1;
    }
  }
  if (process.exitCode)
    console.error(`Missed: at most ${MOST_LAYOUTS} layouts a swipe, and no task of ${LONG_TASK} ms.`);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
