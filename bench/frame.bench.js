// The frame beside Ionic's router: Back to a page of 5,000 rows, what many moves leave behind, and its size.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled, gzippedSize } from '../scripts/sizes.js';
import { PHONE, STILL, devtoolsOf, openPage, startSite } from '../test/harness/index.js';
import { contenders } from './frame/contenders.js';
import { inTurns, median } from './sampling.js';

const ROWS = 5000;
const RUNS = Number(process.env.RUNS ?? 9);
/** In ms. */
const SETTLE = 300;
const MOVES = 200;
/** Enough for the browser's history and the frame's notes of it to be full. */
const WARM_UP = 120;
/** In bytes. A page that stayed would hold far more. */
const MOST_KEPT_PER_MOVE = 500;
const MOST_ADDED = 8000;
const APPS = {
  'an app': ['page', 'pivot', 'list', 'app-bar', 'flyout', 'message-box'],
  'a page alone': ['page'],
};

const STYLE = '<style>p.row { margin: 0; padding: 12px 0; font: 16px/20px sans-serif }</style>';

/** Gives the page `drawRows` and `drawList`, and `painted`. */
function prepare(count) {
  const items = Array.from({ length: count }, (_, i) => ({ value: `Note ${i}` }));
  const drawRow = ({ value }) => Object.assign(document.createElement('p'), { className: 'row', textContent: value });
  window.drawRows = () => {
    window.content = document.createElement('div');
    window.content.append(...items.map(drawRow));
    return window.content;
  };
  window.drawList = () =>
    (window.content = Object.assign(document.createElement('phone-list'), { items, renderItem: drawRow }));

  /** Resolves at the end of the next frame, to the time and to whether that frame showed the rows. */
  window.painted = () =>
    new Promise((done) => {
      // This is called after a frame's scripts and layout, and before its paint.
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        const hasRows = window.content?.querySelector('.row')?.checkVisibility({ opacityProperty: true }) === true;
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => (port1.close(), done({ time: performance.now(), hasRows }));
        port2.postMessage(0);
      });
      observer.observe(document.body);
    });
  window.untilRows = async (areWanted) => {
    for (;;) {
      const { time, hasRows } = await window.painted();
      if (hasRows === areWanted) return time;
    }
  };
}

/** From Back, at the end of a frame, to the end of the first frame that shows the rows, in ms. */
async function timeBack() {
  const { content } = window;
  const start = await window.untilRows(false);
  history.back();
  return { ms: (await window.untilRows(true)) - start, isKept: window.content === content };
}

const resolveDir = join(root, 'bench');
const [browser, interpreter, site] = await Promise.all([
  launchChrome(),
  // For memory: the heap would grow by optimised code, and Chromium ignores a page that changes its history too often.
  launchChrome({ args: ['--js-flags=--jitless', '--disable-ipc-flooding-protection'] }),
  startSite({ '/ionic': 'bench/node_modules/@ionic/core/css' }),
]);
const cases = await Promise.all(
  Object.entries(contenders).map(async ([name, contender], i) => {
    const address = site.add(`/frame-${i}.js`, await bundled(contender.imports, resolveDir), 'text/javascript');
    return [{ ...contender, name, script: `<script type="module" src="${address}"></script>` }];
  }),
);

async function open(browser, { script, head = '', option, start }, count) {
  const page = await openPage(browser, site, '', { ...PHONE, script, head: head + STYLE, media: STILL });
  await page.evaluate(prepare, count);
  await page.evaluate(`window.go = ({ ${start} }).start(${JSON.stringify(option)})`);
  await page.evaluate(() => window.untilRows(true));
  return page;
}

async function measureBack(contender) {
  const page = await open(browser, contender, ROWS);
  await page.evaluate(() => window.go('/note/1'));
  await setTimeout(SETTLE);
  const result = await page.evaluate(timeBack);
  await page.close();
  return result;
}

/** These run in the page. Each page that they open has a list. */
const WALKS = {
  async 'pushes and Backs'(count) {
    const frame = document.querySelector('phone-frame');
    for (let i = 0; i < count; i++) {
      if (!(await frame.navigate(`/list/${i}`))) throw new Error('A push failed.');
      await window.untilRows(true);
      const arrived = new Promise((done) => frame.addEventListener('phoneNavigate', done, { once: true }));
      history.back();
      await arrived;
    }
  },
  async pushes(count) {
    const frame = document.querySelector('phone-frame');
    for (let i = 0; i < count; i++) {
      if (!(await frame.navigate(`/list/${i}`))) throw new Error('A push failed.');
      await window.untilRows(true);
    }
  },
};

/** How many more nodes, listeners and bytes of heap there are after a walk. */
async function measureGrowth(name) {
  const page = await open(interpreter, cases[0][0], 100);
  const devtools = await devtoolsOf(page);
  async function after(count) {
    await page.evaluate(`({ ${WALKS[name]} })['${name}'](${count})`);
    await setTimeout(SETTLE);
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    return page.metrics();
  }
  const [before, later] = [await after(WARM_UP), await after(MOVES)];
  await page.close();
  return ['Nodes', 'JSEventListeners', 'JSHeapUsedSize'].map((figure) => later[figure] - before[figure]);
}

const sizeOf = (names) => gzippedSize(names.map((name) => `export * from 'flatphone/${name}';`).join(''));

function expectTarget(target, isMet) {
  if (isMet) return;
  console.error(`Missed: ${target}.`);
  process.exitCode = 1;
}

try {
  console.log(`${await browser.version()}, no animation, median of ${RUNS}\n`);
  const samples = await inTurns(cases, RUNS, measureBack);
  const backs = samples.map((each) => median(each, ({ ms }) => ms));
  const [ours, , ...peers] = backs;
  const fasterPeer = Math.min(...peers.map(({ ms }) => ms));
  console.log(`| Back to ${ROWS} rows | The page is | To the painted frame, ms | Ratio |\n| --- | --- | --- | --- |`);
  for (const [i, { ms, isKept }] of backs.entries()) {
    const figures = `${ms.toFixed(0)} | ${(ms / fasterPeer).toFixed(2)}`;
    console.log(`| ${cases[i][0].name} | ${isKept ? 'kept' : 'made again'} | ${figures} |`);
  }
  expectTarget("Back to a kept page no slower than Ionic's", ours.isKept && ours.ms <= fasterPeer);

  console.log('\n| Growth over | Nodes | Listeners | Heap, bytes |\n| --- | --- | --- | --- |');
  for (const name of Object.keys(WALKS)) {
    const [nodes, listeners, bytes] = await measureGrowth(name);
    console.log(`| ${MOVES} ${name} | ${nodes} | ${listeners} | ${bytes} |`);
    expectTarget(`no growth over ${name}`, nodes <= 0 && listeners <= 0 && bytes < MOVES * MOST_KEPT_PER_MOVE);
  }

  console.log('\n| Gzipped bytes | Without the frame | With it | Added |\n| --- | --- | --- | --- |');
  for (const [name, entries] of Object.entries(APPS)) {
    const [without, withFrame] = [await sizeOf(entries), await sizeOf([...entries, 'frame'])];
    console.log(`| ${name} | ${without} | ${withFrame} | ${withFrame - without} |`);
    if (name === 'an app') expectTarget(`at most ${MOST_ADDED} bytes added`, withFrame - without <= MOST_ADDED);
  }
} finally {
  await Promise.all([browser.close(), interpreter.close(), site.close()]);
}
