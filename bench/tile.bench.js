// What live tiles cost: scrolling 500, leaving them off screen, fetching a cycle's pictures, and removing 1,000.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChrome } from '../scripts/chrome.js';
import { frames, openPage, ready, startSite } from '../test/harness/index.js';
import { busyShare } from './sampling.js';

const PHOTOS = ['sea', 'dunes', 'forest', 'city', 'balloons', 'dusk', 'aurora'].map(
  (name) => `/art/photos/${name}.svg`,
);
const PHONE = { width: 390, height: 800 };
const LONG_TASK = 50;

/** Tiles that all turn, every 1 to 2 s: five times as often as they do by default. */
const liveTiles = (count) =>
  Array.from({ length: count }, (_, i) => {
    const shared = `href="#${i}" label="Tile ${i}" count=${i % 120} interval=${1000 + ((i * 379) % 1000)}`;
    return i % 10 === 9
      ? `<phone-tile ${shared} template=cycle size=wide>${PHOTOS.map((src) => `<img loading=lazy src=${src}>`).join('')}</phone-tile>`
      : `<phone-tile ${shared} icon=/art/icons/mail.svg back-content="News number ${i}" effect=${['flip', 'slide', 'fade'][i % 3]}></phone-tile>`;
  }).join('');

/** Keeps `timers`, the set of those that are waiting. */
const countTimers = (page) =>
  page.evaluateOnNewDocument(() => {
    const { setTimeout, clearTimeout } = window;
    const timers = (window.timers = new Set());
    window.setTimeout = (run, delay) => {
      const id = setTimeout(() => (timers.delete(id), run()), delay);
      return (timers.add(id), id);
    };
    window.clearTimeout = (id) => (timers.delete(id), clearTimeout(id));
  });

const countTurns = (page) =>
  page.evaluate(() => {
    window.turns = 0;
    document.addEventListener('phoneFaceChange', () => window.turns++);
  });

/** The most CPU time, in ms, that one task took on a page's main thread. Unlike its length, a busy machine barely changes this. */
function costliestTask(trace) {
  const { traceEvents } = JSON.parse(Buffer.from(trace));
  const main = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(({ pid, tid }) => `${pid} ${tid}`),
  );
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === 'RunTask' && main.has(`${pid} ${tid}`));
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

async function scrolling(open, wallpaper) {
  const page = await open(
    `<phone-tile-grid ${wallpaper ? `wallpaper=${PHOTOS[5]}` : ''}>${liveTiles(500)}</phone-tile-grid>`,
  );
  await page.waitForNetworkIdle({ idleTime: 200 });
  await countTurns(page);
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  const input = await page.createCDPSession();
  const scroll = (distance, speed) =>
    input.send('Input.synthesizeScrollGesture', { x: 3, y: 400, yDistance: -distance, speed });
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline'] });
  const before = await page.metrics();
  // Slowly enough for tiles to turn on the way, then flung to the end.
  await scroll(1500, 300);
  await scroll(await page.evaluate(() => document.body.offsetHeight - scrollY - innerHeight), 12_000);
  const after = await page.metrics();
  const cpu = costliestTask(await page.tracing.stop());
  const { longTasks, turns, scrolled } = await page.evaluate(() => ({
    longTasks: window.longTasks,
    turns: window.turns,
    scrolled: Math.round(scrollY),
  }));
  const busy = 100 * busyShare(before, after);
  return [
    `Scrolling 500 live tiles${wallpaper ? ' with a wallpaper' : ''}`,
    `${longTasks.length} long tasks over ${scrolled} px and ${turns} turns; costliest task ${cpu.toFixed(0)} ms of CPU; main thread ${busy.toFixed(0)}% busy`,
    `no task over ${LONG_TASK} ms`,
    !longTasks.length && turns > 0 && scrolled > 40_000,
  ];
}

async function offScreen(open) {
  const page = await open(`<phone-tile-grid style="margin-top:10000px">${liveTiles(500)}</phone-tile-grid>`);
  await page.waitForNetworkIdle({ idleTime: 1000 });
  const before = await page.metrics();
  await sleep(3000);
  const after = await page.metrics();
  const [script, styles, layouts] = ['ScriptDuration', 'RecalcStyleCount', 'LayoutCount'].map(
    (name) => after[name] - before[name],
  );
  const { timers, photos } = await page.evaluate(() => ({
    timers: window.timers.size,
    photos: performance.getEntriesByType('resource').filter(({ name }) => name.includes('/photos/')).length,
  }));
  return [
    '500 live tiles off screen for 3 s',
    `${(script * 1000).toFixed(1)} ms of script, ${styles} style passes, ${layouts} layouts, ${timers} timers, ${photos} pictures fetched`,
    'none of each',
    script + styles + layouts + timers + photos === 0,
  ];
}

async function cycling(open) {
  const page = await open('<phone-tile template=cycle paused></phone-tile>');
  let requests = 0;
  page.on('request', (request) => (requests += request.url().includes('/photos/')));
  await page.$eval('phone-tile', (tile, images) => void (tile.images = images), PHOTOS);
  const counts = [];
  for (let turn = 0; turn < 4; turn++) {
    await page.waitForNetworkIdle({ idleTime: 200 });
    counts.push(requests);
    await page.$eval('phone-tile', (tile) => tile.next());
  }
  return [
    `Requests by a cycle of ${PHOTOS.length} pictures after 0 to 3 turns`,
    counts.join(', '),
    '1, 2, 3, 4',
    counts.join() === '1,2,3,4',
  ];
}

async function removing(open) {
  const page = await open(`<phone-tile-grid wallpaper=${PHOTOS[5]}></phone-tile-grid>`);
  const devtools = await page.createCDPSession();
  async function addAndRemove(count) {
    await page.$eval('phone-tile-grid', (grid, html) => grid.insertAdjacentHTML('beforeend', html), liveTiles(count));
    await ready(page);
    // They go while some are in mid-turn.
    await page.evaluate(
      () => new Promise((done) => document.addEventListener('phoneFaceChange', () => done(), { once: true })),
    );
    await page.evaluate(() => document.querySelector('phone-tile-grid').replaceChildren());
    await page.waitForNetworkIdle({ idleTime: 500 });
    for (let pass = 0; pass < 3; pass++) {
      await frames(page);
      await devtools.send('HeapProfiler.collectGarbage');
    }
    return page.metrics();
  }
  // The first tiles bring in the code, and the scheduler's two listeners, which stay.
  const before = await addAndRemove(20);
  const after = await addAndRemove(1000);
  const [nodes, listeners] = ['Nodes', 'JSEventListeners'].map((name) => after[name] - before[name]);
  const timers = await page.evaluate(() => window.timers.size);
  return [
    'Left after adding and removing 1,000 tiles',
    `${nodes} nodes, ${listeners} listeners, ${timers} timers`,
    'none of each',
    nodes <= 0 && listeners <= 0 && !timers,
  ];
}

const [browser, site] = await Promise.all([launchChrome(), startSite()]);
try {
  console.log('| Tiles | Measured | Target | Met |\n| --- | --- | --- | --- |');
  for (const measure of [
    (open) => scrolling(open, false),
    (open) => scrolling(open, true),
    offScreen,
    cycling,
    removing,
  ]) {
    let page;
    const [name, result, target, met] = await measure(
      async (body) => (page = await openPage(browser, site, body, { ...PHONE, before: countTimers })),
    );
    await page.close();
    console.log(`| ${name} | ${result} | ${target} | ${met ? 'yes' : 'NO'} |`);
    if (!met) process.exitCode = 1;
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
