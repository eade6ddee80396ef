import { readFileSync } from 'node:fs';
import { SAMPLE, looks } from '../harness/controls/native.js';
import { CONTROLS_LINK, axeFindings, pixels, useBrowser } from '../harness/index.js';
import { LIBRARIES, example } from './bundle.js';
import { compile } from './node_modules/tailwindcss/dist/lib.mjs';

const session = useBrowser(LIBRARIES);

const STYLED = 'form :is(h2, a, button, input, textarea, progress, label, fieldset)';
const BOOTSTRAP = '<link rel=stylesheet href=/libraries/bootstrap/dist/css/bootstrap.css>';

/** Both resets change the font of running text, which a link follows. */
const open = (head, more = '') =>
  session.open(`<main style="--phone-font:serif;font:1rem/1.5 serif">${SAMPLE}</main>${more}`, {
    head,
    width: 400,
    height: 1500,
  });
const alone = async () => (await open(CONTROLS_LINK)).evaluate(looks, STYLED);
const styleOf = (page, selector, ...names) =>
  page.$eval(selector, (element, names) => names.map((name) => getComputedStyle(element)[name]), names);

test.each([
  ['', `${BOOTSTRAP}${CONTROLS_LINK}`],
  [', reboot alone', `${BOOTSTRAP.replace('bootstrap.css', 'bootstrap-reboot.css')}${CONTROLS_LINK}`],
])('after Bootstrap%s, a form looks as it does without', async (_, head) => {
  const expected = await alone();
  const page = await open(head);
  expect(await page.evaluate(looks, STYLED)).toEqual(expected);
  expect(await axeFindings(page)).toEqual([]);
});

test("Bootstrap's classes win, and its own controls do not change by a pixel", async () => {
  const page = await open(
    BOOTSTRAP + CONTROLS_LINK,
    `<button id=mine class="bg-danger fs-6 m-0">a</button>
    <div id=theirs class="p-2 text-black bg-white font-monospace">
      <div class=input-group><span class=input-group-text>@</span><input class=form-control><button class="btn btn-primary">a</button></div>
      <div class=form-check><input class=form-check-input type=checkbox checked><label class=form-check-label>a</label></div>
      <div class="form-check form-switch"><input class=form-check-input type=checkbox role=switch checked></div>
      <select class=form-select><option>a</select><input class=form-range type=range><button class=btn-close></button>
    </div>`,
  );
  expect(await styleOf(page, '#mine', 'backgroundColor', 'fontSize', 'margin')).toEqual([
    'rgb(220, 53, 69)',
    '16px',
    '0px',
  ]);
  const theirs = await page.$('#theirs');
  await page.$eval('main', (main) => main.remove());
  await page.$eval('#mine', (button) => button.remove());
  const withSheet = await pixels(theirs);
  await page.$eval('link[href$="controls.css"]', (link) => link.remove());
  expect((await pixels(theirs)).data.equals(withSheet.data)).toBe(true);
});

test("imported into Tailwind 4 as the manual says, it outranks preflight and Tailwind's classes win", async () => {
  const fileOf = (id) =>
    id === 'tailwindcss' ? 'test/frameworks/node_modules/tailwindcss/index.css' : id.replace('flatphone', 'dist');
  const tailwind = await compile(example('docs/controls.md', 'css'), {
    loadStylesheet: (id) => ({ base: '', content: readFileSync(fileOf(id), 'utf8') }),
  });
  const classes = ['bg-[#800]', 'text-xs', 'h-8', 'rounded-sm'];
  const expected = await alone();
  const page = await open(
    `<style>${tailwind.build(classes)}</style>`,
    `<button id=mine class="${classes.join(' ')}">a</button>`,
  );
  expect(await page.evaluate(looks, STYLED)).toEqual(expected);
  expect(await styleOf(page, '#mine', 'backgroundColor', 'fontSize', 'height', 'borderRadius')).toEqual([
    'rgb(136, 0, 0)',
    '12px',
    '32px',
    '4px',
  ]);
});
