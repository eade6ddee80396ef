import { STILL } from '../../test/harness/index.js';
const MAIL = 'label=Mail icon=/art/icons/mail.svg';
const BACK = 'back-content="Lunch on Friday?"';

const tile = (attributes) => `<phone-tile ${attributes}></phone-tile>`;
const icon = (name, attributes = '') => `<phone-icon src=/art/icons/${name}.svg ${attributes}></phone-icon>`;

const PICTURES = {
  tile: `<phone-tile-grid columns=10 style="width:750px">${[
    `${MAIL} count=3`,
    `${MAIL} ${BACK}`,
    `${MAIL} template=iconic count=12`,
    `${MAIL} template=iconic size=wide count=12 wide-content-1="Ticket office" wide-content-2="Your seats are booked" wide-content-3="Friday 18:05, coach 4"`,
    'label=Photos size=wide image=/art/photos/dunes.svg',
    'label=Games icon=/art/icons/games.svg plate-color=emerald',
    'label=Transparent icon=/art/sample-icon.svg transparent',
    ...['', 'count=3', 'template=iconic count=3', 'template=iconic count=100'].map(
      (more) => `${MAIL} size=small ${more}`,
    ),
  ]
    .map(tile)
    .join('')}</phone-tile-grid>`,
  icon: `<div style="display:flex;align-items:center;gap:24px;font-size:48px">
    <span style="font-size:20px">${icon('mail')} inbox</span>${icon('phone')}${icon('camera')}
    ${icon('music', 'accent data-phone-accent=cyan')}${icon('weather', 'style="color:#f0a30a"')}</div>`,
};

export default async function draw({ open, save }) {
  for (const [name, html] of Object.entries(PICTURES)) {
    const page = await open(`<main style="width:fit-content;padding:24px">${html}</main>`, {
      width: 900,
      scale: 2,
      media: STILL,
    });
    await page.$$eval('[back-content]', (tiles) => Promise.all(tiles.map((each) => each.next())));
    await page.waitForNetworkIdle();
    await save(name, await (await page.$('main')).screenshot());
  }
}
