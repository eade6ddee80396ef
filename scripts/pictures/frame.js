import { find, tap } from '../../test/harness/demo.js';
import { STILL, settle, travel } from '../../test/harness/index.js';
import { sideBySide } from './pivot.js';

const SCREEN = { width: 360, height: 520, touch: true };

/** A walk through the demo app with its back button on: a list, a page from it, and Back from a draft. */
export default async function draw({ open, save }) {
  const page = await open('/', { ...SCREEN, media: STILL });
  await page.$eval('phone-frame', (frame) => (frame.backButton = 'always'));
  await tap(page, 'link', 'Mail');
  await find(page, 'link', 'Bakery');
  const shots = [await page.screenshot()];
  await tap(page, 'link', 'Bakery');
  await find(page, 'button', 'reply');
  shots.push(await page.screenshot());
  await tap(page, 'button', 'reply');
  await tap(page, 'textbox', 'Message');
  await page.keyboard.type('I will come at four.');
  await travel(page);
  await find(page, 'button', 'keep writing');
  await settle(page);
  shots.push(await page.screenshot());
  await save('frame', await sideBySide(shots, SCREEN));
}
