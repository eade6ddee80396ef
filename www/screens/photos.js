import { create, html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { photoNames, photoUrl } from '../data/photos.js';

export function photos({ section }) {
  const screen = html`<phone-page page-title="Photos">
    <phone-panorama data-ref="hub" heading="photos" image="/art/photos/dusk.svg">
      <phone-panorama-item name="collection" header="collection">
        <phone-list data-ref="collection" label="collection"></phone-list>
      </phone-panorama-item>
      <phone-panorama-item name="favourites" header="favourites" wide>
        <phone-tile-grid data-ref="favourites" columns="8"></phone-tile-grid>
      </phone-panorama-item>
      <phone-panorama-item name="more" header="more">
        <phone-list data-ref="more" label="more"></phone-list>
      </phone-panorama-item>
    </phone-panorama>
    <phone-app-bar slot="bar" minimized><a slot="menu" href="/">start</a></phone-app-bar>
  </phone-page>`;
  const { hub, collection, favourites, more } = refsOf(screen);
  const all = photoNames.map((name) => ({ label: name, image: photoUrl(name), href: links.photo.href({ name }) }));
  collection.items = all.map((photo) => ({ ...photo, value: photo.label }));
  favourites.append(
    ...all.slice(0, 6).map((photo, i) => create('phone-tile', { ...photo, size: i % 5 ? 'medium' : 'wide' })),
  );
  more.items = [
    { value: 'wallpaper', detail: 'show a photo through the tiles', href: links.settings.href({ page: 'theme' }) },
    { value: 'downloads', detail: 'fetch the newest photos', href: links.downloads.href() },
  ];
  hub.value = section;
  hub.addEventListener('phoneChange', ({ target }) => {
    if (target === hub)
      screen.closest('phone-frame').navigate(links.photos.href({ section: hub.value }), { replace: true });
  });
  return screen;
}
