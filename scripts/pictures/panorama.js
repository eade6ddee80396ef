import { sideBySide } from './pivot.js';
import { STILL } from '../../test/harness/index.js';

const SCREEN = { width: 360, height: 600, media: STILL };

const lines = (...words) => words.map((word) => `<p>${word}</p>`).join('');
const photos = (...names) => `<div>${names.map((name) => `<img alt="" src="/art/photos/${name}.svg">`).join('')}</div>`;

export const PANORAMA = `<style>
    body { margin: 0 } phone-panorama { height: 100vh } p { margin: 0 0 0.75rem; font-size: 32px; font-weight: 300 }
    div { display: grid; grid-template-columns: repeat(auto-fill, minmax(130px, 1fr)); gap: 9px } img { width: 100% }
  </style><phone-panorama heading="pictures" image="/art/photos/dusk.svg">
    <phone-panorama-item header="collection">${lines('camera roll', 'albums', 'date', 'people')}</phone-panorama-item>
    <phone-panorama-item header="favourites">${photos('sea', 'forest', 'dunes', 'city')}</phone-panorama-item>
    <phone-panorama-item header="what's new">${photos('balloons', 'aurora')}</phone-panorama-item>
    <phone-panorama-item header="apps">${lines('lenses', 'collage')}</phone-panorama-item>
  </phone-panorama>`;

export default async function draw({ open, save }) {
  const page = await open(PANORAMA, SCREEN);
  await page.waitForNetworkIdle();
  const shots = [];
  for (const value of ['collection', 'favourites', 'apps']) {
    await page.$eval('phone-panorama', (panorama, value) => void (panorama.value = value), value);
    shots.push(await page.screenshot());
  }
  await save('panorama', await sideBySide(shots, SCREEN));
}
