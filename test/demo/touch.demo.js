// The app by finger, with its motion on.
import { comesTo, namesOf, settle, swipe, travel } from '../harness/index.js';
import { arrives, back, find, fingerOn, isClean, tap, useApp } from '../harness/demo.js';

const app = useApp();
const open = (path) => app.open(path, { touch: true });

const mailCount = (page) => page.$eval('[label=Mail]', (tile) => tile.count);
const subjects = (page, view) =>
  page.$eval(`[name=${view}] phone-list`, (list) => list.items.map(({ detail }) => detail));

/** Keeps a finger on something until a button or menu item of this name shows. */
async function hold(page, role, name, ...until) {
  const finger = await fingerOn(page, role, name);
  await find(page, ...until);
  return finger;
}

test('mail is read, refreshed, selected and deleted, and Back turns to Start', async () => {
  const page = await open('/');
  expect(await mailCount(page)).toBe(4);
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      if (JSON.stringify(args[0]).includes('rotateY')) window.turned = this.localName;
      return animate.apply(this, args);
    };
  });
  await tap(page, 'link', 'Mail');
  await arrives(page, 'Mail', '/mail');
  await tap(page, 'link', 'unread City library');
  await arrives(page, 'City library - Mail', '/mail/message?id=59');
  expect(await page.evaluate(() => window.turned)).toBe('phone-frame');
  await back(page, 'Mail', '/mail');

  await swipe(page, -220);
  await arrives(page, 'Mail', '/mail?view=unread');
  await swipe(page, 0, { x: 180, y: 200, down: 220 });
  await page.waitForFunction(() => document.querySelector('[name=unread] phone-list').items.length === 4);
  await settle(page);

  await (await hold(page, 'link', 'unread Ticket office', 'button', 'delete')).lift();
  await settle(page);
  await tap(page, 'row', 'unread Climbing club');
  await tap(page, 'button', 'delete');
  await find(page, 'alertdialog', 'Delete 2 messages?');
  await isClean(page);
  await tap(page, 'button', 'cancel');
  expect(await subjects(page, 'unread')).toHaveLength(4);
  await tap(page, 'button', 'delete');
  await tap(page, 'button', 'delete');
  await find(page, 'button', 'sync');
  expect(await subjects(page, 'unread')).toEqual(['Silent film night', 'Your bike is fixed']);

  await back(page, 'flatphone', '/');
  expect(await mailCount(page)).toBe(2);
  await isClean(page);
});

test('someone found through the jump grid is pinned, and their tile is moved and opens them after a reload', async () => {
  const page = await open('/');
  await tap(page, 'link', 'People');
  await arrives(page, 'People - flatphone', '/people');
  await tap(page, 'button', 'a');
  await tap(page, 'button', 'm');
  await (await hold(page, 'link', 'Marie Curie', 'menuitem', 'pin to start')).lift();
  await settle(page);
  await isClean(page);
  await tap(page, 'menuitem', 'pin to start');
  await find(page, 'link', 'Marie Curie is now on Start');
  await back(page, 'flatphone', '/');
  await page.reload();
  await arrives(page, 'flatphone', '/');

  const lastTwo = () => page.$eval('phone-tile-grid', ({ layout }) => layout.tiles.slice(-2).map(({ name }) => name));
  const finger = await hold(page, 'link', 'Unread', 'button', 'unpin');
  await finger.by(0, -5);
  await finger.lift();
  await settle(page);
  await tap(page, 'button', 'later');
  await isClean(page);
  await tap(page, 'button', 'done');
  await page.reload();
  await arrives(page, 'flatphone', '/');
  expect(await lastTwo()).toEqual(['/people/person?name=Marie+Curie', '/mail?view=unread']);
  await tap(page, 'link', 'Marie Curie');
  await arrives(page, 'Profile - Marie Curie', '/people/person?name=Marie+Curie');
});

test('a photo from the hub becomes the wallpaper, the settings theme everything, and the alarm is set', async () => {
  const page = await open('/');
  await tap(page, 'link', 'Photos');
  await arrives(page, 'Photos', '/photos');
  await swipe(page, -220, { y: 180 });
  await arrives(page, 'Photos', '/photos?section=favourites');
  await page.tap('[name=favourites] phone-tile:nth-child(4)');
  await arrives(page, 'city - Photos', '/photos/photo?name=city');
  await tap(page, 'button', 'wallpaper');
  await tap(page, 'link', 'Wallpaper set');
  await arrives(page, 'flatphone', '/');
  expect(await page.$eval('[data-phone-page]:not([inert]) phone-tile-grid', (grid) => grid.wallpaper)).toContain(
    'city',
  );

  await tap(page, 'link', 'Settings');
  await tap(page, 'combobox', 'Background');
  await tap(page, 'option', 'light');
  await tap(page, 'combobox', 'Accent');
  await tap(page, 'option', 'teal');
  await back(page, 'flatphone', '/');
  await page.reload();
  await arrives(page, 'flatphone', '/');
  expect(await page.$eval('html', ({ dataset }) => [dataset.phoneTheme, dataset.phoneAccent])).toEqual([
    'light',
    'teal',
  ]);

  await tap(page, 'link', 'Alarm');
  await tap(page, 'combobox', 'Time');
  const [hours] = await namesOf(page, 'spinbutton');
  const finger = await fingerOn(page, 'spinbutton', hours);
  await finger.by(0, -115);
  await finger.lift();
  await settle(page);
  await tap(page, 'button', 'done');
  await tap(page, 'button', 'save');
  await find(page, 'StaticText', 'Alarm set');
  await isClean(page);
  await back(page, 'flatphone', '/');
  expect((await find(page, 'link', 'Alarm')).name).toMatch(/8:00\sAM/);
});

test('Back closes a picker in the composer, asks about its draft, and only then leaves the page', async () => {
  const page = await open('/');
  const isOpen = (tag, value) => comesTo(page, `document.querySelector('${tag}').open`, value);
  await tap(page, 'link', 'Mail');
  await tap(page, 'button', 'new');
  await tap(page, 'combobox', 'To');
  await tap(page, 'option', 'Ada Lovelace');
  await tap(page, 'combobox', 'Send on');
  await isOpen('phone-date-picker', true);
  await travel(page);
  await isOpen('phone-date-picker', false);

  await travel(page);
  await find(page, 'alertdialog', 'Discard this message?');
  await tap(page, 'button', 'keep writing');
  expect((await find(page, 'combobox', 'To')).value).toBe('Ada Lovelace');
  await travel(page);
  await tap(page, 'button', 'discard');
  await isOpen('phone-flyout', false);

  // With nothing written, there is no question.
  await tap(page, 'button', 'new');
  await isOpen('phone-flyout', true);
  await travel(page);
  await isOpen('phone-flyout', false);
  await arrives(page, 'Mail', '/mail');
  await back(page, 'flatphone', '/');
});
