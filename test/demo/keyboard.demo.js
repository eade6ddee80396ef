// The app by keyboard alone.
import { arrives, back, enter, find, focused, isClean, tabTo, useApp } from '../harness/demo.js';
import { STILL, namesOf, press } from '../harness/index.js';

const app = useApp();
const open = (path) => app.open(path, { media: STILL });

test('mail is selected, deleted and answered, and Back returns focus to where it was', async () => {
  const page = await open('/');
  await enter(page, 'link', 'Mail');
  await arrives(page, 'Mail', '/mail');
  await tabTo(page, 'link', 'unread Ticket office');
  await press(page, 'Space', 'Shift+ArrowDown');
  await enter(page, 'button', 'delete');
  await find(page, 'alertdialog', 'Delete 2 messages?');
  await enter(page, 'button', 'delete');

  await enter(page, 'link', 'Parcel service');
  await arrives(page, 'Parcel service - Mail', '/mail/message?id=58');
  await enter(page, 'button', 'reply');
  await tabTo(page, 'textbox', 'Message');
  await page.keyboard.type('Thanks');
  await isClean(page);
  await press(page, 'Escape');
  await enter(page, 'button', 'keep writing');
  expect((await focused(page)).value).toBe('Thanks');
  await enter(page, 'button', 'send');
  await find(page, 'StaticText', 'to Parcel service');

  await back(page, 'Mail', '/mail');
  expect((await focused(page)).name).toMatch(/^Parcel service/);
  await tabTo(page, 'tab', 'all');
  await press(page, 'End');
  await arrives(page, 'Mail', '/mail?view=flagged');
  await back(page, 'flatphone', '/');
  expect((await focused(page)).name).toMatch(/^Mail, 2/);
});

test('Start is arranged, an unpinned app is pinned again, and someone is pinned from the list', async () => {
  const page = await open('/');
  const tiles = async () =>
    page.$eval('phone-tile-grid', ({ layout }) => layout.tiles.filter((tile) => tile.pinned).map(({ name }) => name));
  await tabTo(page, 'link', 'Mail');
  await press(page, 'F2', 'Delete');
  await isClean(page);
  await press(page, 'Escape');
  expect((await tiles())[0]).toBe('/people');
  await enter(page, 'button', 'more');
  await enter(page, 'button', 'pin Mail');
  expect((await tiles()).at(-1)).toBe('/mail');

  await enter(page, 'link', 'People');
  await tabTo(page, 'link', 'Ada Lovelace');
  await page.keyboard.type('ve');
  await press(page, 'Shift+F10');
  expect((await focused(page)).name).toBe('pin to start');
  await press(page, 'Enter');
  await back(page, 'flatphone', '/');
  await enter(page, 'link', 'Vera Rubin, ');
  await arrives(page, 'Profile - Vera Rubin', '/people/person?name=Vera+Rubin');
});

test('the hub, the settings, the alarm and the export page are worked', async () => {
  const page = await open('/');
  await enter(page, 'link', 'Photos');
  await enter(page, 'link', 'wallpaper');
  await arrives(page, 'Settings', '/settings?page=theme');
  await tabTo(page, 'tab', 'theme');
  await press(page, 'ArrowRight');
  await enter(page, 'combobox', 'Country');
  await page.keyboard.type('cote');
  await press(page, 'Enter');
  await page.reload();
  await arrives(page, 'Settings', '/settings?page=region');
  expect((await find(page, 'combobox', 'Country')).value).toBe('Côte d’Ivoire');
  await back(page, 'Photos', '/photos?section=more');
  await back(page, 'flatphone', '/');

  await enter(page, 'link', 'Alarm');
  await enter(page, 'combobox', 'Time');
  await page.keyboard.type('0645');
  await isClean(page);
  await press(page, 'Enter');
  await enter(page, 'button', 'save');
  await find(page, 'StaticText', 'Alarm set');
  await back(page, 'flatphone', '/');
  expect((await focused(page)).name).toMatch(/6:45\sAM/);

  await enter(page, 'link', 'Export');
  await tabTo(page, 'tab', 'tiles');
  await press(page, 'ArrowRight');
  await enter(page, 'button', 'emerald');
  expect(await page.$eval('html', ({ dataset }) => dataset.phoneAccent)).toBe('emerald');
  await tabTo(page, 'tab', 'accents');
  await press(page, 'ArrowRight');
  expect((await namesOf(page, 'row')).join()).toContain('wide.png');
  await isClean(page);
});
