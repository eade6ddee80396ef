import sharp from 'sharp';
import { STILL, frames } from '../../test/harness/index.js';

const APPS =
  'phone messaging:small browser:small store:small camera:small mail:wide music maps news:wide weather games';
const tiles = APPS.split(' ')
  .map((app) => app.split(':'))
  .map(
    ([name, size = 'medium']) =>
      `<phone-tile label=${name} icon=/art/icons/${name}.svg href=#${name} size=${size}></phone-tile>`,
  );

const SCREEN = { width: 360, height: 640, scale: 2, media: STILL };

async function shot(open, attributes, act) {
  const page = await open(
    `<phone-page app-name=start style="position:fixed;inset:0"><phone-tile-grid ${attributes} style="margin-top:16px">${tiles.join('')}</phone-tile-grid></phone-page>`,
    SCREEN,
  );
  await page.waitForNetworkIdle();
  await act?.(page);
  await frames(page);
  return page.screenshot();
}

export default async function draw({ open, save }) {
  const shots = [
    await shot(open, 'editing', (page) => page.click('[label=mail]')),
    await shot(open, 'editing wallpaper=/art/photos/aurora.svg', async ({ mouse }) => {
      await mouse.move(100, 130);
      await mouse.down();
      await mouse.move(230, 430, { steps: 4 });
    }),
    await shot(open, 'zoomed'),
  ];
  const [width, gap] = [SCREEN.width * SCREEN.scale, 24];
  const create = { width: 3 * width + 2 * gap, height: SCREEN.height * SCREEN.scale, channels: 3, background: '#444' };
  const sheet = sharp({ create }).composite(
    shots.map((png, i) => ({ input: Buffer.from(png), left: i * (width + gap), top: 0 })),
  );
  await save('tile-grid-editing', await sheet.png().toBuffer());
}
