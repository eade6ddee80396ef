// renderTile against a screenshot of the live element.
import { mkdirSync, writeFileSync } from 'node:fs';
import { STILL, frames, useBrowser } from '../../test/harness/index.js';
import { DIMENSIONS, MEDIUM, TILE_SIZES, TILE_TEMPLATES, hasBack } from '../utils/tiles/geometry';
import { renderTile } from './index';
import { decode, shareBeyondAntiAliasing } from '../../test/harness/export/pictures.js';
import { MARK, PLAIN, quarters, svg } from '../../test/harness/export/samples.js';

const LIMIT = 0.02;

const session = useBrowser();

const photo = await quarters(1600, 1000).blur(12).png().toBuffer();
const urlOf = (bytes) => `data:image/${bytes[0] === 0x89 ? 'png' : 'svg+xml'};base64,${bytes.toString('base64')}`;
const withUrls = (value) =>
  Buffer.isBuffer(value) ? urlOf(value) : Array.isArray(value) ? value.map(withUrls) : value;

/** Under reduced motion a cycle's picture does not pan. */
async function screenshot(tile, face, scale) {
  const { width, height } = DIMENSIONS[tile.size ?? 'medium'];
  const page = await session.open(`<phone-tile paused style="--phone-tile-size:${MEDIUM * scale}px"></phone-tile>`, {
    head: '<style>html,body{margin:0;background:none!important;color-scheme:normal!important}</style>',
    media: STILL,
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  const properties = Object.entries({ transparent: !tile.plateColor, ...tile }).map(([key, value]) => [
    key,
    withUrls(value),
  ]);
  await page.$eval(
    'phone-tile',
    (element, entries) => void Object.assign(element, Object.fromEntries(entries)),
    properties,
  );
  await frames(page);
  if (face === 'back') await page.$eval('phone-tile', (element) => element.next());
  await frames(page);
  await page.$eval('phone-tile', async ({ shadowRoot }) => {
    const images = [...shadowRoot.querySelectorAll('img')];
    for (const image of images) image.loading = 'eager';
    await Promise.all([document.fonts.ready, ...images.map((image) => image.decode())]);
  });
  await frames(page);
  return page.screenshot({ omitBackground: true });
}

async function difference(tile, face = 'front', scale = 1, exported = tile) {
  const pictures = [await screenshot(tile, face, scale), await renderTile(exported, { face, scale, trim: false })];
  const [live, drawn] = pictures.map(decode);
  expect([drawn.width, drawn.height]).toEqual([live.width, live.height]);
  // On other systems Chromium sets some baselines a pixel lower.
  const share = shareBeyondAntiAliasing(live, drawn, process.platform !== 'linux');
  if (process.env.PARITY_PICTURES) {
    const name = `${process.env.PARITY_PICTURES}/${expect.getState().currentTestName.replace(/\W+/g, '-')}`;
    mkdirSync(process.env.PARITY_PICTURES, { recursive: true });
    pictures.forEach((png, i) => writeFileSync(`${name}.${i ? 'drawn' : `live-${(share * 100).toFixed(2)}`}.png`, png));
  }
  return share;
}

const FULL = {
  icon: PLAIN,
  label: 'Messages & calls',
  count: 12,
  backLabel: 'Göteborg, today',
  backContent: 'Light rain until noon, then clearing from the west with a fresh breeze',
  wideBackContent: 'AVATAR Wave: well-kerned “office” text — wrapped over a few lines',
  wideContent1: 'Quarterly review',
  wideContent2: 'Room 4, second floor',
  wideContent3: 'Tomorrow 10:00–11:30, and a line that goes on well past the edge of the tile',
};

const faces = TILE_TEMPLATES.flatMap((template) =>
  TILE_SIZES.flatMap((size) =>
    ['front', 'back']
      .filter((face) => face === 'front' || hasBack({ ...FULL, template, size }))
      .map((face) => [template, size, face]),
  ),
);

// With no plate or picture, every inked pixel is icon or text, so a fault cannot hide in a large area that matches.
test.each(faces)('%s, %s, %s', async (template, size, face) => {
  expect(await difference({ ...FULL, template, size }, face)).toBeLessThan(LIMIT);
});

test.each([
  [
    'a cycle tile with pictures',
    { template: 'cycle', size: 'wide', images: [photo, PLAIN], label: 'photos', count: 3 },
  ],
  ['a small picture', { size: 'small', image: PLAIN, smallImage: photo, label: 'photos' }],
  ['a back picture', { ...FULL, backImage: photo }, 'back'],
  ['a light plate', { ...FULL, template: 'iconic', plateColor: 'yellow' }],
  ['a coloured icon', { icon: PLAIN, iconColor: 'oklch(70% 0.15 40)' }],
  [
    'an icon in its own colours',
    { icon: svg(`<g fill="#e51400">${MARK}</g>`, 'viewBox="0 0 80 60"'), iconColor: 'original' },
  ],
  ['a badge of 99+', { size: 'small', count: 1000 }],
  ['an iconic count of 1', { template: 'iconic', size: 'small', icon: PLAIN, count: 1 }],
  ['an iconic count of 99+', { template: 'iconic', size: 'small', icon: PLAIN, count: 1000 }],
  ['a count with no icon', { template: 'iconic', count: 7 }],
  ['a long label', { label: 'A label of very many words '.repeat(8) }],
  ['markup as text', { size: 'wide', label: '<b>&amp;</b>  "Ελλάδα" Россия' }],
  ['one long word', { backContent: 'Donaudampfschifffahrtsgesellschaftskapitänsmützenabzeichenhersteller' }, 'back'],
  ['line feeds', { backContent: 'one\n\n  three\nfour and some\nfive' }, 'back'],
  ['a front at half scale', { ...FULL, size: 'large', template: 'iconic' }, 'front', 0.5],
  ['a back at twice the scale', FULL, 'back', 2],
])('%s', async (_, ...drawing) => {
  expect(await difference(...drawing)).toBeLessThan(LIMIT);
});

test('the comparison notices one wrong letter', async () => {
  expect(await difference({ label: 'calendar' }, 'front', 1, { label: 'calender' })).toBeGreaterThan(LIMIT);
});
