// What a stylesheet costs the rest of a page, which has none of its library's controls: its selectors are tried on
// every element, and some make the browser restyle the neighbours of each element that is added.
import { join } from 'node:path';
import { launchChrome } from '../scripts/chrome.js';
import { root } from '../scripts/run.js';
import { bundled } from '../scripts/sizes.js';
import { openPage, startSite } from '../test/harness/index.js';
import { inTurns, median } from './sampling.js';

const RUNS = 7;
const ROWS = 1000;
const CHANGES = 200;
/** The most that any of flatphone's may multiply the time of a change by. */
const MOST_FACTOR = 3;

const SHEETS = {
  'No stylesheet': [],
  'theme.css': ['../dist/theme.css'],
  "Ionic's bundle": ['./node_modules/@ionic/core/css/ionic.bundle.css'],
  'theme.css and controls.css': ['../dist/theme.css', '../dist/controls.css'],
  "Web Awesome's theme and native styles": [
    './node_modules/@awesome.me/webawesome/dist/styles/themes/default.css',
    './node_modules/@awesome.me/webawesome/dist/styles/native.css',
  ],
};

/** In the page: gives it `addRow`, which puts a row of a feed at the top. */
function prepare() {
  window.addRow = () =>
    document
      .querySelector('main')
      .insertAdjacentHTML(
        'afterbegin',
        '<article><h3><a href="#">Title</a></h3><div><p>Some <b>text</b></p><button>like</button></div></article>',
      );
}

function fill(count) {
  for (let i = 0; i < count; i++) window.addRow();
  return document.body.offsetHeight;
}

function change(count) {
  const main = document.querySelector('main');
  for (let i = 0; i < count; i++) {
    window.addRow();
    main.lastChild.remove();
    // It asks for styles, and no layout.
    if (!getComputedStyle(main.firstChild).color) throw new Error('A row has no style.');
  }
}

const [browser, site] = await Promise.all([launchChrome(), startSite()]);

/** The ms of style passes to show the rows, and then to replace some one by one. */
async function measure(address) {
  const page = await openPage(browser, site, address);
  await page.evaluate(prepare);
  const marks = [await page.metrics()];
  for (const [action, count] of [
    [fill, ROWS],
    [change, CHANGES],
  ]) {
    await page.evaluate(action, count);
    marks.push(await page.metrics());
  }
  await page.close();
  return [1, 2].map((i) => (marks[i].RecalcStyleDuration - marks[i - 1].RecalcStyleDuration) * 1000);
}

try {
  const pages = [];
  for (const files of Object.values(SHEETS)) {
    const css = await bundled(files.map((file) => `@import '${file}';`).join(''), join(root, 'bench'), 'css');
    const html = `<!doctype html><html data-phone-theme=dark><style>${css}</style><main></main>`;
    pages.push([new URL(site.add(`/sheets-${pages.length}.html`, html, 'text/html')).pathname]);
  }
  const samples = await inTurns(pages, RUNS, measure);
  const times = samples.map((runs) => [0, 1].map((i) => median(runs.map((run) => run[i]))));
  const [bare, theme, , controls] = times;
  console.log(`| Style passes, ms | Showing ${ROWS} rows | Replacing ${CHANGES}, one by one |\n| --- | --- | --- |`);
  for (const [i, name] of Object.keys(SHEETS).entries()) {
    const cells = times[i].map((time, j) => `${time.toFixed(0)} (${(time / bare[j]).toFixed(1)}x)`);
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
  if ([theme, controls].some(([, changing]) => changing > MOST_FACTOR * bare[1])) {
    console.error(`Missed: a change costs at most ${MOST_FACTOR} times what it does with no stylesheet.`);
    process.exitCode = 1;
  }
} finally {
  await Promise.all([browser.close(), site.close()]);
}
