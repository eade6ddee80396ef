import { create, html, refsOf } from '../app/html.js';
import { START_KEY } from '../app/pinning.js';
import { alarmSetting, nextRing, timeText } from '../data/alarm.js';
import { mailbox } from '../data/mail.js';
import { contacts } from '../data/people.js';
import { photoNames, photoUrl } from '../data/photos.js';
import { preferences } from '../data/preferences.js';

export function start(_fields, signal) {
  const screen = html`<phone-page app-name="flatphone">
    <phone-tile-grid data-ref="grid" editable>
      <phone-tile
        data-ref="mail"
        href="/mail"
        label="Mail"
        icon="/art/icons/mail.svg"
        size="wide"
        template="iconic"
      ></phone-tile>
      <phone-tile data-ref="people" href="/people" label="People" icon="/art/icons/people.svg"></phone-tile>
      <phone-tile
        data-ref="flagged"
        href="/mail?view=flagged"
        label="Flagged"
        icon="/art/icons/flag.svg"
        size="small"
        template="iconic"
      ></phone-tile>
      <phone-tile
        href="/settings?page=messages"
        label="Replies"
        icon="/art/icons/messaging.svg"
        size="small"
      ></phone-tile>
      <phone-tile href="/settings?page=region" label="Region" icon="/art/icons/browser.svg" size="small"></phone-tile>
      <phone-tile
        href="/photos?section=favourites"
        label="Favourites"
        icon="/art/icons/camera.svg"
        size="small"
      ></phone-tile>
      <phone-tile data-ref="photos" href="/photos" label="Photos" size="wide" template="cycle"></phone-tile>
      <phone-tile data-ref="alarm" href="/alarm" label="Alarm" icon="/art/icons/alarms.svg" effect="slide"></phone-tile>
      <phone-tile
        href="/photos/photo?name=balloons"
        label="Balloons"
        size="large"
        sizes="small medium wide large"
        image="/art/photos/balloons.svg"
        wide-back-content="Hold any tile to move, resize or unpin it"
        effect="peek"
      ></phone-tile>
      <phone-tile
        href="/settings"
        label="Settings"
        icon="/art/icons/settings.svg"
        back-content="Pick an accent and a wallpaper"
      ></phone-tile>
      <phone-tile
        href="/downloads"
        label="Downloads"
        icon="/art/icons/clock.svg"
        effect="fade"
        back-content="Watch the clock spin"
      ></phone-tile>
      <phone-tile
        href="/export"
        label="Export"
        icon="/art/icons/export.svg"
        plate-color="crimson"
        back-content="Turn any icon into tile PNGs"
      ></phone-tile>
      <phone-tile href="/photos/photo?name=city" label="City" size="wide" image="/art/photos/city.svg"></phone-tile>
      <phone-tile
        href="/people/person?name=Grace+Hopper"
        label="Grace Hopper"
        image="/art/photos/dunes.svg"
        back-content="computer scientist"
      ></phone-tile>
      <phone-tile
        data-ref="unreadTile"
        href="/mail?view=unread"
        label="Unread"
        icon="/art/icons/read.svg"
        template="iconic"
      ></phone-tile>
    </phone-tile-grid>
    <phone-app-bar data-ref="bar" slot="bar" minimized>
      <button slot="menu" data-ref="edit">arrange tiles</button>
      <button slot="menu" data-ref="zoom">zoom out</button>
    </phone-app-bar>
  </phone-page>`;
  const { grid, mail, unreadTile, people, flagged, photos, alarm, bar, edit, zoom } = refsOf(screen);
  grid.storageKey = START_KEY;
  photos.images = photoNames.map(photoUrl);
  people.backContent = `${contacts.length} people, from ${contacts[0].name} on`;
  // While it is edited, the grid has a bar of its own.
  grid.addEventListener('phoneEditingChange', () => (bar.hidden = grid.editing));
  edit.addEventListener('click', () => (bar.hidden = grid.editing = true));
  zoom.addEventListener('click', () => (grid.zoomed = true));

  // An app whose tile was unpinned can still be reached, and pinned again, from the menu.
  for (const tile of grid.children) {
    const row = bar.appendChild(create('button', { slot: 'menu', textContent: `pin ${tile.label}`, hidden: true }));
    const name = tile.getAttribute('href');
    row.addEventListener('click', () => grid.pin(name));
    bar.addEventListener('phoneShow', async () => (row.hidden = await grid.isPinned(name)));
  }

  preferences.follow(({ wallpaper, live }) => {
    grid.wallpaper = wallpaper ? photoUrl(wallpaper) : undefined;
    grid.paused = !live;
  }, signal);
  mailbox.follow(({ messages }) => {
    const unread = messages.filter((message) => message.unread);
    const { from, subject, text } = unread[0] ?? {};
    Object.assign(mail, { count: unread.length, wideContent1: from, wideContent2: subject, wideContent3: text });
    unreadTile.count = unread.length;
    flagged.count = messages.filter((message) => message.flagged).length;
  }, signal);
  alarmSetting.follow((setting) => {
    alarm.backContent = setting.on ? `${timeText(nextRing(setting))}\n${setting.name}` : undefined;
  }, signal);
  return screen;
}
