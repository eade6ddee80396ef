import { toast } from 'flatphone';
import { html, refsOf } from '../app/html.js';
import { links } from '../app/links.js';
import { pinToStart } from '../app/pinning.js';
import { photoNames, photoUrl } from '../data/photos.js';
import { preferences } from '../data/preferences.js';

export function photo({ name }) {
  if (!photoNames.includes(name)) return undefined;
  const screen = html`<phone-page app-name="Photos">
    <article><img data-ref="picture" /></article>
    <phone-app-bar slot="bar">
      <phone-app-bar-button data-ref="pin" icon="/art/icons/pin.svg" label="pin"></phone-app-bar-button>
      <phone-app-bar-button data-ref="use" icon="/art/icons/theme.svg" label="wallpaper"></phone-app-bar-button>
      <a slot="menu" href="/photos">photos</a>
      <a slot="menu" href="/">start</a>
    </phone-app-bar>
  </phone-page>`;
  const { picture, pin, use } = refsOf(screen);
  screen.heading = name;
  Object.assign(picture, { src: photoUrl(name), alt: `A drawing: ${name}` });
  pin.addEventListener('click', () =>
    pinToStart({ href: links.photo.href({ name }), label: name, image: picture.src }),
  );
  use.addEventListener('click', () => {
    preferences.set({ wallpaper: name });
    toast({ heading: 'Wallpaper set', message: 'See it on Start', href: links.start.href() });
  });
  return screen;
}
