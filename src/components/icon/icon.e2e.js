import { PNG } from 'pngjs';
import {
  BLACK,
  COBALT,
  GREEN,
  RED,
  WHITE,
  axeFindings,
  boundsOf,
  flat,
  is,
  pixels,
  record,
  set,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

async function open(icon, options) {
  const page = await session.open(`<body style="margin:0;display:flex;font-size:100px;color:#0f0">${icon}`, {
    width: 200,
    height: 200,
    ...options,
  });
  await artSettled(page);
  return page;
}

test('it is a silhouette one em square, in the current colour or the accent', async () => {
  const page = await open(`<phone-icon src="${flat('red', 10, 5)}"></phone-icon>`);
  expect(boundsOf(await pixels(page), is(GREEN))).toEqual([0, 25, 100, 75]);
  await set(page, { accent: true }, 'phone-icon');
  const image = await pixels(page);
  expect([boundsOf(image, is(COBALT)), boundsOf(image, is(RED))]).toEqual([[0, 25, 100, 75], null]);
});

test('white art in a PNG takes the colour too', async () => {
  const png = new PNG({ width: 100, height: 100 });
  png.data.fill(0).fill(255, 0, 100 * 50 * 4);
  const src = session.site.add('/white.png', PNG.sync.write(png), 'image/png');
  const image = await pixels(await open(`<phone-icon src=${src}></phone-icon>`));
  expect([image.at(50, 20), image.at(50, 80)]).toEqual([GREEN, BLACK]);
});

test('a slotted glyph shows until there is a `src`, and missing art draws nothing', async () => {
  const page = await open('<phone-icon>■</phone-icon>');
  const errors = await record(page, 'phoneImageError');
  expect((await pixels(page)).at(50, 55)).toEqual(GREEN);
  await set(page, { src: '/no.svg' }, 'phone-icon');
  await artSettled(page);
  expect([boundsOf(await pixels(page), (pixel) => !is(BLACK)(pixel)), await errors()]).toEqual([
    null,
    [{ src: '/no.svg' }],
  ]);
  await set(page, { src: null }, 'phone-icon');
  expect((await pixels(page)).at(50, 55)).toEqual(GREEN);
});

test('with a label it is an image, and without one it is decoration', async () => {
  const page = await open(`<phone-icon label=mail src="${flat('red')}"></phone-icon><phone-icon>■</phone-icon>`);
  const { children } = await page.accessibility.snapshot();
  expect(children.map(({ role, name }) => [role, name])).toEqual([['image', 'mail']]);
  expect(await axeFindings(page)).toEqual([]);
});

test('under forced colours it takes the colour of the text around it, and `hidden` hides it', async () => {
  const icon = (attributes) => `<phone-icon accent ${attributes} src="${flat('red')}"></phone-icon>`;
  const image = await pixels(
    await open(icon('hidden') + icon(''), { theme: 'light', media: { 'forced-colors': 'active' } }),
  );
  expect([image.at(50, 50), image.at(150, 50)]).toEqual([BLACK, WHITE]);
});
