// What dragging one tile among 200 costs, beside gridstack.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled, gzippedSize } from '../scripts/sizes.js';
import { frames, openPage, startSite } from '../test/harness/index.js';
import { inTurns, median } from './sampling.js';

const TILES = 200;
const COLUMNS = 8;
const THROTTLE = Number(process.env.THROTTLE ?? 1);
const RUNS = Number(process.env.RUNS ?? 5);
/** In ms. */
const LONG_TASK = 50;
const SETTLE = 600;
/** Long enough to start editing, which is measured too. */
const HOLD = 600;
/** The mouse goes through these points, in px, with this many moves between each two. */
const ROUTE = [
  [100, 100],
  [700, 100],
  [700, 500],
  [300, 300],
  [500, 500],
];
const MOVES = 20;

const SPANS = { small: [1, 1], medium: [2, 2], wide: [4, 2] };
const PATTERN = ['medium', 'medium', 'wide', 'small', 'small', 'small', 'small', 'medium', 'medium', 'medium'];
const each = (markup) => Array.from({ length: TILES }, (_, i) => markup(i, PATTERN[i % PATTERN.length])).join('');
const ICON = '/art/icons/mail.svg';

const resolveDir = join(root, 'bench');
const gridstackCss = readFileSync(join(resolveDir, 'node_modules/gridstack/dist/gridstack.min.css'), 'utf8');
const ours = (attributes = '') =>
  `<phone-tile-grid editable columns=${COLUMNS} ${attributes}>${each(
    (i, size) => `<phone-tile id=t${i} href=#${i} label="Tile ${i}" icon=${ICON} size=${size}></phone-tile>`,
  )}</phone-tile-grid>`;
const OURS = "import '../dist/define/tile-grid.js'; import '../dist/define/tile.js';";
const CONTENDERS = [
  ['flatphone', OURS, ours()],
  ['flatphone, with a wallpaper', OURS, ours('wallpaper=/art/photos/dusk.svg')],
  [
    'gridstack',
    `import { GridStack } from 'gridstack'; GridStack.init({ column: ${COLUMNS}, cellHeight: 100, margin: 5, disableResize: true });`,
    `<style>${gridstackCss} .grid-stack-item-content { background: #0050ef url(${ICON}) center / 35% no-repeat }</style>
      <div class="grid-stack">${each(
        (i, size) =>
          `<div id=t${i} class="grid-stack-item" gs-w=${SPANS[size][0]} gs-h=${SPANS[size][1]}><div class="grid-stack-item-content">Tile ${i}</div></div>`,
      )}</div>`,
  ],
];

const [browser, site] = await Promise.all([launchChrome(), startSite()]);

async function drag(page) {
  await page.mouse.move(...ROUTE[0]);
  await page.mouse.down();
  await setTimeout(HOLD);
  for (const [leg, [toX, toY]] of ROUTE.slice(1).entries()) {
    const [x, y] = ROUTE[leg];
    for (let i = 1; i <= MOVES; i++) {
      await Promise.all([page.mouse.move(x + ((toX - x) * i) / MOVES, y + ((toY - y) * i) / MOVES), setTimeout(16)]);
    }
  }
  await page.mouse.up();
  await setTimeout(SETTLE);
}

/** The main thread's tasks from the press until all is at rest, in ms of its CPU time. */
async function measure(name, imports, markup) {
  const address = site.add('/grid.js', await bundled(imports, resolveDir), 'text/javascript');
  const script = `<script type="module" src="${address}"></script>`;
  const page = await openPage(browser, site, `<style>body { margin: 0 }</style>${markup}`, { script, height: 800 });
  await setTimeout(SETTLE);
  await frames(page);
  await page.emulateCPUThrottling(THROTTLE);
  await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await drag(page);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const { x, y } = await (await page.$('#t0')).boundingBox();
  if (x < 200 || y < 200) throw new Error(`${name} left the dragged tile at ${x}, ${y}.`);
  await page.close();
  const main = traceEvents.find((event) => event.name === 'EventDispatch' && event.args.data.type === 'mouseup');
  const tasks = traceEvents
    .filter((event) => event.name === 'RunTask' && event.pid === main.pid && event.tid === main.tid)
    .map(({ tdur = 0 }) => tdur / 1000);
  return { longest: Math.max(...tasks), total: tasks.reduce((a, b) => a + b) };
}

try {
  const samples = await inTurns(CONTENDERS, RUNS, measure);
  const figure = (i, name) => median(samples[i].map((sample) => sample[name]));
  const peer = figure(CONTENDERS.length - 1, 'total');
  console.log(
    `${await browser.version()}, ${THROTTLE}x CPU throttle, ${TILES} tiles, ${MOVES * (ROUTE.length - 1)} moves, median of ${RUNS}\n`,
  );
  console.log('| Drag | Longest task, ms | Main thread, ms | Of gridstack |\n| --- | --- | --- | --- |');
  for (const [i, [name, imports]] of CONTENDERS.entries()) {
    const [longest, total] = [figure(i, 'longest'), figure(i, 'total')];
    console.log(`| ${name} | ${longest.toFixed(0)} | ${total.toFixed(0)} | ${(total / peer).toFixed(2)} |`);
    if (imports === OURS && (longest >= LONG_TASK || total > peer)) process.exitCode = 1;
  }
  const sizes = ["import '../dist/define/tile-grid.js';", CONTENDERS.at(-1)[1]].map((code) =>
    gzippedSize(code, resolveDir),
  );
  console.log(`\nGzipped bytes: the grid ${await sizes[0]}, gridstack ${await sizes[1]} without its stylesheet`);
  if (process.exitCode) console.error(`Missed: no task of ${LONG_TASK} ms, and no more time than gridstack.`);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
