import sharp from 'sharp';
import { STILL } from '../../test/harness/index.js';

const SCREEN = { width: 360, height: 680 };
const GAP = 16;

/** Opens an address of the demo app, with a wallpaper. */
async function openApp(open, address, wallpaper, size) {
  const before = (page) =>
    page.evaluateOnNewDocument(
      (wallpaper) => (localStorage['flatphone-demo'] = JSON.stringify({ wallpaper })),
      wallpaper,
    );
  const page = await open(address, { ...size, media: STILL, before });
  await page.waitForNetworkIdle();
  return page;
}

/** Four of the app's screens, side by side. */
async function drawApp({ open, save }) {
  const shots = [];
  for (const address of ['/', '/mail', '/people', '/photos']) {
    const page = await openApp(open, address, '', SCREEN);
    shots.push({ input: Buffer.from(await page.screenshot()), top: 0, left: shots.length * (SCREEN.width + GAP) });
    await page.close();
  }
  const width = shots.length * (SCREEN.width + GAP) - GAP;
  const sheet = sharp({ create: { ...SCREEN, width, channels: 4, background: '#0000' } });
  await save('app', await sheet.composite(shots).png().toBuffer());
}

/** The app's tiles, without the page around them. */
async function drawGrid({ open, save }) {
  const [columns, rows, width, margin] = [8, 6, 640, 24];
  const height = Math.ceil(((width - 2 * margin) * (177.5 * rows - 19)) / (177.5 * columns - 19)) + 2 * margin;
  const page = await openApp(open, '/', 'aurora', { width, height, scale: 2 });
  await page.$eval(
    'phone-tile-grid',
    (grid, columns, margin) => {
      grid.querySelector('[size=large]').remove();
      document.body.style.cssText = `padding:${margin}px;overflow:hidden`;
      document.body.replaceChildren(Object.assign(grid, { columns }));
    },
    columns,
    margin,
  );
  await page.waitForNetworkIdle();
  await page.$$eval('phone-tile', (tiles) => {
    for (const tile of tiles.filter((tile) => tile.getBoundingClientRect().bottom > innerHeight)) tile.remove();
  });
  await save('tile-grid', await page.screenshot());
}

export default async function draw(tools) {
  await drawApp(tools);
  await drawGrid(tools);
}
