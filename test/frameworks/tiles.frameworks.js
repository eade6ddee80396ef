import { readFileSync } from 'node:fs';
import { STILL, axeFindings, frames, output, pageOf, pixels, ready, useBrowser } from '../harness/index.js';
import { LIBRARIES, appScript } from './bundle.js';
import { compile } from './node_modules/tailwindcss/dist/lib.mjs';

const session = useBrowser(LIBRARIES);

const ODD_WIDTH = { width: 391, height: 800, media: STILL };
const boxes = async (page) => {
  await frames(page);
  return page.$$eval('phone-tile', (tiles) => tiles.map((tile) => [tile.offsetWidth, tile.offsetHeight]));
};
/** A box, give or take the pixel by which tiles differ. */
const about = (width, height = width) => [width, height].map((length) => expect.closeTo(length, -0.4));
const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, property) => getComputedStyle(element)[property], property);

test("tiles in React Router's links take their places, navigate, and follow a render", async () => {
  const page = await session.open('<main></main>', {
    ...ODD_WIDTH,
    script: await appScript(session.site, 'router-tiles.jsx'),
  });
  await output(page, '/');
  await ready(page);
  expect(await boxes(page)).toEqual([about(183), about(183), about(183)]);
  await page.click('a:nth-child(2)');
  await output(page, '/maps');
  await frames(page);
  expect(await boxes(page)).toEqual([about(183), about(375, 183), about(183)]);
  expect(await page.$eval('phone-tile-grid > phone-tile >>> a', (link) => link.getAttribute('download'))).toBe('');
  expect([page.warnings, page.consoleErrors]).toEqual([[], []]);
});

test("on Bootstrap's white body, a dark theme's controls are readable, and wrapped tiles fill their places", async () => {
  const page = await session.open(
    `<phone-wait-spinner active>wait</phone-wait-spinner><phone-progress-indicator active text=syncing value=.5></phone-progress-indicator>
     <phone-tile transparent label=mail></phone-tile>
     <phone-tile-grid><ul><li><a href=#><phone-tile label=a></phone-tile></a><li><button><phone-tile label=b></phone-tile></button></ul></phone-tile-grid>`,
    { ...ODD_WIDTH, head: '<link rel=stylesheet href=/libraries/bootstrap/dist/css/bootstrap.css>' },
  );
  const text = await styleOf(page, 'body', 'color');
  expect([await styleOf(page, '>>> [part=face]', 'color'), await styleOf(page, '>>> [part=label]', 'color')]).toEqual([
    text,
    text,
  ]);
  expect([await axeFindings(page), await boxes(page)]).toEqual([[], [about(168), about(190), about(190)]]);
});

test.each([
  ['linked first', '<link rel=stylesheet href=/dist/theme.css>', '@import "tailwindcss";'],
  ['imported into its base layer', '', '@import "tailwindcss"; @import "flatphone/theme.css" layer(base);'],
])("Tailwind 4's utilities outrank theme.css, %s", async (_, link, source) => {
  const FILES = {
    tailwindcss: 'test/frameworks/node_modules/tailwindcss/index.css',
    'flatphone/theme.css': 'dist/theme.css',
  };
  const tailwind = await compile(source, {
    loadStylesheet: (id) => ({ base: '', content: readFileSync(FILES[id], 'utf8') }),
  });
  const classes = ['bg-[#800]', 'text-[#ff0]', '[--phone-accent:#0f0]'];
  const page = await session.open(
    `<main data-phone-theme=dark data-phone-accent=red class="${classes.join(' ')}"><phone-wait-spinner active></phone-wait-spinner>
     <phone-tile-grid><a href=#><phone-tile size=wide></phone-tile></a></phone-tile-grid></main>`,
    { ...ODD_WIDTH, theme: null, head: `${link}<style>${tailwind.build(classes)}</style>` },
  );
  const image = await pixels(page);
  expect([image.at(200, 10), image.at(385, 150), await styleOf(page, '>>> [part=face]', 'color')]).toEqual([
    [136, 0, 0, 255],
    [0, 255, 0, 255],
    'rgb(255, 255, 0)',
  ]);
});

test('a Turbo morph, and Back to a snapshot, leave every control looking as it did', async () => {
  const head = `<script type=module src=/libraries/@hotwired/turbo/dist/turbo.es2017-esm.js></script>
    <meta name=turbo-refresh-method content=morph><style>.turbo-progress-bar{display:none}</style>`;
  const away = session.site.addPage(pageOf('<output>away</output>', { head }));
  const page = await session.open(
    `<phone-tile-grid wallpaper=/art/photos/dusk.svg><phone-tile label=a size=small></phone-tile><a href=${away}><phone-tile label=b size=wide></phone-tile></a>
     <ul><li><phone-tile label=c></phone-tile></ul></phone-tile-grid><phone-icon src=/art/icons/mail.svg></phone-icon>
     <phone-progress-indicator active value=.5 text=mail></phone-progress-indicator>
     <phone-wait-spinner active style="--phone-spinner-size:0px">wait</phone-wait-spinner>`,
    { ...ODD_WIDTH, head },
  );
  async function look() {
    await page.waitForNetworkIdle({ idleTime: 100 });
    await ready(page);
    await page.waitForFunction(() => {
      const box = document.querySelector('phone-wait-spinner').shadowRoot.querySelector('.shown');
      return box && getComputedStyle(box).opacity === '1';
    });
    return (await pixels(page)).data;
  }
  const after = (type, action) =>
    page.evaluate(`new Promise((done) => { addEventListener('${type}', () => done(), { once: true }); ${action} })`);
  const before = await look();
  await after('turbo:morph', "Turbo.visit(location.href, { action: 'replace' })");
  expect((await look()).equals(before)).toBe(true);
  await after('turbo:load', "document.querySelector('[label=b]').click()");
  await output(page, 'away');
  await after('turbo:load', 'history.back()');
  expect((await look()).equals(before)).toBe(true);
});
