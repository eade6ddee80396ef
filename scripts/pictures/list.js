import { STILL, frames, touch } from '../../test/harness/index.js';
import { sideBySide } from './pivot.js';

const SCREEN = { width: 360, height: 560, touch: true };

export const MAIL = [
  ['Ticket office', 'Your seats are booked', 'Row F, seats 11 and 12, on Saturday at eight', '9:41', true],
  ['Library', 'Two books are due on Friday', 'Renew them online to keep them for longer', '8:15', true],
  ['Allotment club', 'Seed swap this weekend', 'Bring what you have saved, and some envelopes', 'Tue'],
  ['Ferry', 'Winter timetable', 'The last boat leaves at ten from November', 'Tue'],
  ['Bakery', 'Your order is ready', 'Two loaves and a dozen rolls are on the shelf', 'Mon'],
  ['Town hall', 'Road works in May', 'The bridge will be closed for three weeks', 'Mon'],
  ['Choir', 'Rehearsal moves to Tuesday', 'The hall is taken on our usual evening', 'Sun'],
].map(([label, detail, preview, meta, unread], value) => ({ value, label, detail, preview, meta, unread }));

const PLACES = ['aurora', 'balloons', 'city', 'dunes', 'dusk', 'forest', 'sea'];
export const ALBUMS = 'Abisko,Agadir,Alps,Bagan,Bergen,Cairo,Cork,Crete,Dakar,Faroes,Lima,Oslo,Porto,Quito,Riga'
  .split(',')
  .map((value, i) => ({ value, image: `/art/photos/${PLACES[i % PLACES.length]}.svg` }));

export const INBOX = `<phone-page app-name="mail"><phone-pivot>
    <phone-pivot-item header="all"><phone-refresher><phone-list label="all" selectable></phone-list></phone-refresher></phone-pivot-item>
    <phone-pivot-item header="unread"></phone-pivot-item><phone-pivot-item header="urgent"></phone-pivot-item>
  </phone-pivot></phone-page>`;

export const INDEX =
  '<phone-page app-name="photos" heading="albums"><phone-list label="albums" jump-list></phone-list></phone-page>';

export default async function draw({ open, save }) {
  const set = async (page, properties) => {
    await page.$eval('phone-list', (list, properties) => void Object.assign(list, properties), properties);
    await frames(page);
  };
  const still = { ...SCREEN, media: STILL };
  const mail = await open(INBOX, still);
  await set(mail, { items: MAIL });
  const plain = await mail.screenshot();
  await set(mail, { values: ['1', '2'] });
  const selecting = await mail.screenshot();
  const albums = await open(INDEX, { ...still, theme: 'light' });
  await set(albums, { items: ALBUMS });
  await albums.waitForNetworkIdle();
  await save('list', await sideBySide([plain, selecting, await albums.screenshot()], SCREEN));

  const short = { ...SCREEN, height: 340 };
  const page = await open(INBOX, short);
  await set(page, { items: MAIL });
  await page.evaluate(() => addEventListener('phoneRefresh', ({ detail }) => detail.waitUntil(new Promise(() => {}))));
  const rested = () =>
    page.$eval('phone-refresher >>> phone-wait-spinner', ({ shadowRoot }) =>
      shadowRoot
        .querySelector('.box')
        .getAnimations()[0]
        ?.finished.then(() => {}),
    );
  const finger = await touch(page, 180, 140);
  await finger.by(0, 54);
  await rested();
  const pulled = await page.screenshot();
  await finger.by(0, 14);
  await finger.lift();
  await frames(page);
  await save('refresher', await sideBySide([pulled, await page.screenshot()], short));
}
