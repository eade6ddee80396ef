import sharp from 'sharp';
import { drive } from '../../test/harness/controls/list-picker.js';
import { PHONE } from '../../test/harness/index.js';

const GAP = 16;

const PAGES = {
  theme: 'theme',
  accent: 'theme',
  country: 'region',
  days: 'region',
  reply: 'messages',
  sound: 'messages',
};

/** Each screen: the picker of the demo's settings to open, and what to do in it. */
const PICTURES = {
  'list-picker': [['theme'], ['accent'], ['country'], ['country', (picker) => picker.button('jump')]],
  'list-picker-editing': [
    ['days'],
    ['sound'],
    ['country', (picker) => picker.type('cura')],
    ['reply', (picker) => picker.press('ArrowDown', 'F2')],
  ],
};

export default async function draw({ open, save }) {
  for (const [name, screens] of Object.entries(PICTURES)) {
    const shots = [];
    for (const [field, act] of screens) {
      const page = await open(`/settings?page=${PAGES[field]}`, PHONE);
      const picker = await drive(page, `phone-list-picker[name=${field}]`);
      await picker.open();
      await act?.(picker);
      shots.push({ input: Buffer.from(await page.screenshot()), top: 0, left: shots.length * (PHONE.width + GAP) });
      await page.close();
    }
    const width = shots.length * (PHONE.width + GAP) - GAP;
    const sheet = sharp({ create: { ...PHONE, width, channels: 4, background: '#0000' } });
    await save(name, await sheet.composite(shots).png().toBuffer());
  }
}
