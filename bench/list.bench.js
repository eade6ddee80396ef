// The long list beside two virtualizers, with 100,000 rows of uneven height: first paint, a fast scroll, and leaks.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled, gzippedSize } from '../scripts/sizes.js';
import { PHONE, openPage, startSite } from '../test/harness/index.js';
import { contenders } from './list/contenders.js';
import { inTurns, median } from './sampling.js';

const ROWS = 100_000;
const THROTTLE = 4;
/** A first paint varies by a fifth from run to run, which is more than the lists differ by. */
const RUNS = Number(process.env.RUNS ?? 21);
const SCROLL_RUNS = 5;
/** In px and px a second. */
const SCROLL = { distance: 6000, speed: 3000 };
/** In ms. */
const LONG_TASK = 50;
const SETTLE = 500;
const MOST_ROWS = 100;
const MOUNTS = 1000;
/** In bytes. A list that stayed would hold far more. */
const MOST_KEPT_PER_MOUNT = 500;

const PAGE = `<style>* { box-sizing: border-box } body { margin: 0 } main { height: 100vh } .row { min-height: 32px }</style>
  <p style="position: absolute; opacity: 0">Loads the <b>fonts</b></p><main></main>`;

/** Gives the page `items`, `drawRow` and `isCovered`. */
function prepare(count) {
  window.items = Array.from({ length: count }, (_, i) => ({
    value: `id${i}`,
    label: `Note ${i}`,
    lines: 1 + ((i * 7) % 5),
  }));
  window.drawRow = ({ label, lines }) => {
    const row = Object.assign(document.createElement('div'), { className: 'row' });
    row.append(
      Object.assign(document.createElement('b'), { textContent: label }),
      ' and some more words.'.repeat(lines * 2 - 1),
    );
    return row;
  };
  /** Whether rows fill the window, but for their padding. */
  window.isCovered = () => {
    const boxes = [...document.querySelectorAll('.row')].map((row) => row.getBoundingClientRect());
    let reached = 0;
    for (const { top, bottom } of boxes.sort((a, b) => a.top - b.top))
      if (top < reached + 14) reached = Math.max(reached, bottom);
    return reached > innerHeight - 14;
  };
}

/** From the start of a frame to the end of the first in which rows fill the window, in ms. */
async function firstPaint() {
  const painted = () =>
    new Promise((done) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => done(performance.now());
        port2.postMessage(0);
      }),
    );
  const start = await painted();
  window.mounted = window.mount(document.querySelector('main'), window.items);
  for (;;) {
    const end = await painted();
    if (window.isCovered()) return end - start;
  }
}

/** The browser has shown a scroll position by the time that it tells script, so the check comes before the list's turn. */
async function watchScroll() {
  const scroller = await window.mounted;
  window.seen = { frames: 0, blank: 0, rows: 0 };
  const look = () => {
    window.seen.frames++;
    if (!window.isCovered()) window.seen.blank++;
    window.seen.rows = Math.max(window.seen.rows, document.querySelectorAll('.row').length);
  };
  scroller.parentNode.addEventListener('scroll', look, true);
}

const resolveDir = join(root, 'bench');
const [browser, site] = await Promise.all([launchChrome(), startSite()]);
const cases = await Promise.all(
  Object.entries(contenders).map(async ([name, { imports, mount }], i) => {
    const address = site.add(`/list-${i}.js`, await bundled(imports, resolveDir), 'text/javascript');
    return [name, `<script type="module" src="${address}"></script>`, mount];
  }),
);

async function open(script, mount, count) {
  const page = await openPage(browser, site, PAGE, { script, ...PHONE, touch: true });
  await page.evaluate(prepare, count);
  await page.evaluate(`window.mount = ({ ${mount} }).mount`);
  await setTimeout(SETTLE);
  return page;
}

async function measurePaint(throttle, _, script, mount) {
  const page = await open(script, mount, ROWS);
  await page.emulateCPUThrottling(throttle);
  const before = await page.metrics();
  const paint = await page.evaluate(firstPaint);
  await setTimeout(SETTLE);
  const busy = ((await page.metrics()).TaskDuration - before.TaskDuration) * 1000;
  await page.close();
  return { paint, busy };
}

async function measureScroll(throttle, name, script, mount) {
  const page = await open(script, mount, ROWS);
  await page.evaluate(firstPaint);
  await page.evaluate(watchScroll);
  await setTimeout(SETTLE);
  await page.emulateCPUThrottling(throttle);
  const devtools = await page.createCDPSession();
  await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  const gesture = { x: 180, y: 320, yDistance: -SCROLL.distance, speed: SCROLL.speed, gestureSourceType: 'mouse' };
  await devtools.send('Input.synthesizeScrollGesture', gesture);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const main = traceEvents.find((event) => event.name === 'EventDispatch');
  const tasks = traceEvents
    .filter((event) => event.name === 'RunTask' && event.pid === main.pid && event.tid === main.tid)
    .map(({ tdur = 0 }) => tdur / 1000);
  const { seen, scrolled } = await page.evaluate(async () => ({
    seen: window.seen,
    scrolled: (await window.mounted).scrollTop,
  }));
  if (scrolled < SCROLL.distance / 2) throw new Error(`${name} scrolled by only ${scrolled} px.`);
  await page.close();
  return { ...seen, longest: Math.max(...tasks) };
}

/** What is left of many lists that have been drawn, given a selection, and removed. */
async function measureLeak(_, script, mount) {
  const page = await open(script, mount, 1000);
  const devtools = await page.createCDPSession();
  async function after(mounts) {
    await page.evaluate(async (mounts) => {
      const main = document.querySelector('main');
      for (let done = 0; done < mounts; done += 20) {
        const mounting = Array.from({ length: 20 }, () => window.mount(main, window.items));
        for (const list of main.children) Object.assign(list, { selectable: true, values: ['id1'] });
        await Promise.all(mounting);
        if (!main.lastChild.querySelector('.row')) throw new Error('A list drew no rows.');
        main.replaceChildren();
      }
    }, mounts);
    await setTimeout(SETTLE);
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    return page.metrics();
  }
  const [before, later] = [await after(200), await after(MOUNTS)];
  await page.close();
  return ['Nodes', 'JSEventListeners', 'JSHeapUsedSize'].map((figure) => later[figure] - before[figure]);
}

const medians = (samples) =>
  Object.fromEntries(Object.keys(samples[0]).map((name) => [name, median(samples.map((sample) => sample[name]))]));

/** Measures every list at one speed, and prints the medians. */
async function measureAll(throttle) {
  const paints = await inTurns(cases, RUNS, (...each) => measurePaint(throttle, ...each));
  const scrolls = await inTurns(cases, SCROLL_RUNS, (...each) => measureScroll(throttle, ...each));
  const results = cases.map((_, i) => ({ ...medians(paints[i]), ...medians(scrolls[i]) }));
  console.log(
    `| ${throttle}x CPU throttle | First paint, ms | Main thread until idle, ms | Longest task in a scroll, ms | Blank frames | Rows in the DOM |`,
  );
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const [i, { paint, busy, longest, blank, frames, rows }] of results.entries()) {
    const times = [paint, busy, longest].map((ms) => ms.toFixed(0)).join(' | ');
    console.log(`| ${cases[i][0]} | ${times} | ${blank} of ${frames} | ${rows} |`);
  }
  const [ours, ...peers] = results;
  const ratio = ours.paint / Math.min(...peers.map(({ paint }) => paint));
  console.log(`\nFirst paint is ${ratio.toFixed(2)} of the faster peer's.\n`);
  return { ...ours, ratio, mostBlank: Math.max(...scrolls[0].map(({ blank }) => blank)) };
}

try {
  console.log(`${await browser.version()}, ${ROWS} rows, median of ${RUNS} paints and ${SCROLL_RUNS} scrolls\n`);
  const ours = await measureAll(1);
  const throttled = await measureAll(THROTTLE);
  for (const [name, { imports }] of Object.entries(contenders))
    console.log(`${name}: ${await gzippedSize(imports, resolveDir)} bytes gzipped.`);
  const [nodes, listeners, bytes] = await measureLeak(...cases[0]);
  console.log(`${MOUNTS} mounts left ${nodes} nodes, ${listeners} listeners and ${bytes} bytes of heap.`);

  const targets = {
    'first paint no slower than the faster peer': ours.ratio <= 1,
    [`no task of ${LONG_TASK} ms`]: ours.longest < LONG_TASK,
    'no blank frame': ours.mostBlank === 0 && throttled.mostBlank === 0,
    [`under ${MOST_ROWS} rows`]: Math.max(ours.rows, throttled.rows) < MOST_ROWS,
    'no leak': nodes < MOUNTS && listeners < MOUNTS && bytes < MOUNTS * MOST_KEPT_PER_MOUNT,
  };
  for (const [target, isMet] of Object.entries(targets)) {
    if (isMet) continue;
    console.error(`Missed: ${target}.`);
    process.exitCode = 1;
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
