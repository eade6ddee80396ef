import { accents } from '/dist/themes/accents.js';
import { fieldsOf, fill } from '../app/fields.js';
import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { countries } from '../data/countries.js';
import { days, shortDays } from '../data/days.js';
import { photoNames } from '../data/photos.js';
import { preferences } from '../data/preferences.js';

export function settings({ page }, signal) {
  const screen = html`<phone-page app-name="Settings">
    <phone-pivot data-ref="pivot" label="settings">
      <phone-pivot-item name="theme" header="theme">
        <form>
          <phone-list-picker name="theme" label="Background">
            <option value="dark">dark</option>
            <option value="light">light</option>
            <option value="auto">match my device</option>
          </phone-list-picker>
          <phone-list-picker
            data-ref="accent"
            name="accent"
            label="Accent colour"
            heading="accents"
          ></phone-list-picker>
          <phone-list-picker data-ref="wallpaper" name="wallpaper" label="Start wallpaper"></phone-list-picker>
          <label>Live tiles <input name="live" type="checkbox" role="switch" /></label>
        </form>
      </phone-pivot-item>
      <phone-pivot-item name="region" header="region">
        <form>
          <phone-list-picker
            data-ref="country"
            name="country"
            label="Country or region"
            placeholder="choose one"
            searchable
            jump-list
          ></phone-list-picker>
          <phone-list-picker
            data-ref="week"
            name="days"
            label="Working days"
            placeholder="none"
            multiple
          ></phone-list-picker>
          <p class="note">Search the countries, or press a letter to jump.</p>
        </form>
      </phone-pivot-item>
      <phone-pivot-item name="messages" header="messages">
        <form>
          <phone-list-picker
            data-ref="reply"
            name="reply"
            label="Reply to a missed call"
            heading="replies"
            editable
          ></phone-list-picker>
          <phone-list-picker name="sound" label="New message sound" heading="sounds">
            <optgroup label="short">
              <option data-detail="one soft note">Drop</option>
              <option data-detail="two rising notes">Hello</option>
              <option data-detail="wood on wood">Knock</option>
            </optgroup>
            <optgroup label="long">
              <option data-detail="bells in the wind">Chimes</option>
              <option data-detail="a slow piano phrase">Evening</option>
              <option data-detail="not on this phone" disabled>Orchestra</option>
            </optgroup>
          </phone-list-picker>
          <p class="note">Open the replies and press edit to write your own.</p>
        </form>
      </phone-pivot-item>
    </phone-pivot>
    <phone-app-bar slot="bar" minimized>
      <a slot="menu" href="/">start</a>
      <a slot="menu" href="https://pictogrammers.com/library/mdi/">icons: Pictogrammers</a>
    </phone-app-bar>
  </phone-page>`;
  const { pivot, accent, wallpaper, country, week, reply } = refsOf(screen);
  accent.items = Object.keys(accents).map((name) => ({ value: name, swatch: name }));
  wallpaper.items = [{ value: '', label: 'none' }, ...photoNames];
  country.items = countries();
  Object.assign(week, { items: days, summary: shortDays });
  reply.items = preferences.get().replies;
  reply.addEventListener('phoneItemsChange', ({ detail }) =>
    preferences.set({ replies: detail.items, reply: reply.value }),
  );

  for (const form of screen.querySelectorAll('form')) {
    preferences.follow((chosen) => fill(form, chosen), signal);
    form.addEventListener('change', () => preferences.set(fieldsOf(form)));
  }
  pivot.value = page;
  pivot.addEventListener('phoneChange', ({ target }) => {
    if (target === pivot)
      screen.closest('phone-frame').navigate(links.settings.href({ page: pivot.value }), { replace: true });
  });
  return screen;
}
