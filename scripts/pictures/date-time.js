import sharp from 'sharp';
import { drive } from '../../test/harness/controls/date-time.js';
import { PHONE } from '../../test/harness/index.js';

const GAP = 16;

const picker = (type, attributes) => `<phone-${type}-picker ${attributes}></phone-${type}-picker>`;
const APPOINTMENT = `<style>body { margin: 0 }</style><phone-page app-name="calendar" heading="new"><form>
  <label>subject <input value="dentist"></label>
  ${picker('date', 'label=when value=2027-06-15')}${picker('time', 'label=at value=09:30')}
  <phone-list-picker label="how long"><option>1 hour</option></phone-list-picker>
  ${picker('date', 'label="repeat until" placeholder=never')}</form></phone-page>`;

/** Each screen: its markup, the keys to press in it, and the page's settings. */
const PICTURES = {
  'date-picker': [
    [APPOINTMENT, undefined, { head: '<link rel=stylesheet href=/dist/controls.css>' }],
    [picker('date', 'label=when value=2027-06-15'), []],
    [picker('date', 'label=arrival value=2027-06-14 min=2027-06-14 required'), ['ArrowRight', 'ArrowDown']],
    [picker('date', 'label=Anreise value=2027-06-30'), [], { lang: 'de', theme: 'light', accent: 'emerald' }],
  ],
  'time-picker': [
    [picker('time', 'label=alarm value=07:30'), []],
    [picker('time', 'label=start value=14:30 step=900'), ['ArrowRight'], { lang: 'en-GB', accent: 'magenta' }],
    [picker('time', 'label="quiet from" value=22:00 min=22:00 max=06:00'), [], { theme: 'light', accent: 'teal' }],
    [picker('time', 'label=المنبه value=21:05'), [], { lang: 'ar-EG', dir: 'rtl', accent: 'orange' }],
  ],
};

const STRINGS = {
  de: { done: 'fertig', clear: 'leeren', cancel: 'abbrechen' },
  'ar-EG': { done: 'تم', clear: 'مسح', cancel: 'إلغاء' },
};

export default async function draw({ open, save }) {
  for (const [name, screens] of Object.entries(PICTURES)) {
    const shots = [];
    for (const [body, keys, settings] of screens) {
      const page = await open(body, { ...PHONE, ...settings });
      if (keys) {
        const control = await drive(page, `phone-${name}`);
        await control.set({ strings: STRINGS[settings?.lang] });
        await control.open();
        await control.press(...keys);
      }
      shots.push({ input: Buffer.from(await page.screenshot()), top: 0, left: shots.length * (PHONE.width + GAP) });
      await page.close();
    }
    const width = shots.length * (PHONE.width + GAP) - GAP;
    const sheet = sharp({ create: { ...PHONE, width, channels: 4, background: '#0000' } });
    await save(name, await sheet.composite(shots).png().toBuffer());
  }
}
