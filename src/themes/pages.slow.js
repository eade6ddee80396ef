import { COBALT, WHITE, flat, frames, pixels, useBrowser } from '../../test/harness/index.js';
import { artSettled } from '../../test/harness/controls/tile.js';

const session = useBrowser();

const colorOf = (page, selector) => page.$eval(selector, (element) => getComputedStyle(element).color);

test('rules in a layer outrank theme.css, placeholders too', async () => {
  const page = await session.open('<p data-phone-theme=dark class=card></p><phone-tile class=card></phone-tile>', {
    head: '<style>@layer utilities{.card{color:#ff0;--phone-accent:red;width:50px}}</style>',
    script: '',
    wait: false,
  });
  expect([await colorOf(page, 'p'), await page.$eval('phone-tile', (tile) => tile.offsetWidth)]).toEqual([
    'rgb(255, 255, 0)',
    50,
  ]);
});

/** How many elements the browser restyles for an action. */
async function restyledBy(page, action) {
  await page.tracing.start({ categories: ['devtools.timeline'] });
  await page.evaluate(action);
  await frames(page);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  return traceEvents.reduce((sum, { name, args }) => sum + (name === 'UpdateLayoutTree' ? args.elementCount : 0), 0);
}

test.each([
  ['a page with no controls', 'main', '<article><h3><a href=#>title</a></h3><button>like</button></article>'],
  ['a page of controls', 'phone-page', '<p><label><input type=checkbox>tick</label><phone-icon></phone-icon></p>'],
  ['a tile', 'phone-tile', '<b slot=back>word</b>'],
])('the stylesheets leave the rest alone when %s gains a child', async (_, tag, row) => {
  const page = await session.open(`<${tag} id=box>${row.repeat(200)}</${tag}>`, {
    head: '<link rel=stylesheet href=/dist/controls.css>',
  });
  const restyled = await restyledBy(page, () => {
    const box = document.querySelector('#box');
    box.prepend(box.firstChild.cloneNode(true));
    box.lastChild.remove();
  });
  expect(restyled).toBeGreaterThan(0);
  expect(restyled).toBeLessThan(50);
});

describe('what is drawn straight on the page', () => {
  const INKS = ['phone-wait-spinner >>> [part=face]', 'phone-tile >>> [part=label]'];
  const controls = (attributes = '') =>
    `<phone-wait-spinner active ${attributes}></phone-wait-spinner><phone-tile transparent label=a ${attributes}></phone-tile>`;
  const RULES = '<style>.token{--phone-foreground:lime;--phone-subtle:blue}</style>';

  test.each([
    ['its own `color`', controls('style="color:red"'), 'rgb(255, 0, 0)'],
    ['the text around it', `<div style="color:red">${controls()}</div>`, 'rgb(255, 0, 0)'],
    ['a token from a style attribute', `<div style="--phone-foreground:lime">${controls()}</div>`, 'rgb(0, 255, 0)'],
    ['a token from a stylesheet', controls('class=token'), 'rgb(0, 255, 0)'],
  ])('takes %s', async (_, body, color) => {
    const page = await session.open(body, { head: RULES });
    expect(await Promise.all(INKS.map((ink) => colorOf(page, ink)))).toEqual([color, color]);
  });

  test("a spinner takes a button's colour, and a tile does not take a link's", async () => {
    const page = await session.open(`<a href=# style="color:red">${controls()}</a>`);
    expect(await Promise.all(INKS.map((ink) => colorOf(page, ink)))).toEqual(['rgb(255, 0, 0)', 'rgb(255, 255, 255)']);
  });

  test('a caption keeps a subtle colour that the page sets', async () => {
    const page = await session.open(
      '<phone-progress-indicator style="--phone-subtle:blue"></phone-progress-indicator>',
    );
    expect(await colorOf(page, '>>> [part=caption]')).toBe('rgb(0, 0, 255)');
  });
});

test('a dark page prints dark on white, and keeps the backgrounds that are its drawing', async () => {
  const page = await session.open(
    `<div style="display:flex"><phone-tile transparent icon="${flat('red')}"></phone-tile><phone-tile icon="${flat('red')}"></phone-tile>
     <phone-icon src="${flat('red')}" style="font-size:50px"></phone-icon></div>
     <phone-wait-spinner active></phone-wait-spinner><phone-progress-indicator active value=1></phone-progress-indicator>`,
    { head: '<style>body{margin:0}</style>' },
  );
  await artSettled(page);
  await page.emulateMediaType('print');
  const image = await pixels(page);
  const ink = [33, 33, 33, 255];
  expect([10, 84, 180, 252].map((x) => image.at(x, 84)).concat([image.at(360, 25)])).toEqual([
    WHITE,
    ink,
    COBALT,
    WHITE,
    ink,
  ]);
  const adjustments = await page.$$eval('>>> :is([part=plate],[part=axis],[part=fill],[art=shape])', (parts) =>
    parts.map((part) => getComputedStyle(part).printColorAdjust),
  );
  expect(adjustments).toEqual(Array(7).fill('exact'));
});
