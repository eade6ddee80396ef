import { accents } from '/dist/themes/accents.js';
import { create, html, refsOf } from '../app/html.js';
import { preferences } from '../data/preferences.js';

const FILES = {
  'wide.png': '691 × 336',
  'medium.png': '336 × 336',
  'small.png': '159 × 159',
  'iconic-medium.png': '202 × 202',
  'iconic-small.png': '110 × 110',
  'lock-screen.png': '38 × 38',
  'icon-512.png': "this app's icon",
  'maskable-512.png': 'for launchers that cut a shape',
  'monochrome-512.png': 'for launchers that tint it',
};

const urlOf = (file) => `/tiles/sample-icon/${file}`;

export function exported() {
  const screen = html`<phone-page app-name="Export">
    <phone-pivot label="export">
      <phone-pivot-item name="tiles" header="tiles">
        <article>
          <p>
            One command made these from <a href="/art/sample-icon.svg" target="_blank">an SVG</a>. They are white on
            clear, so the colour is the page's.
          </p>
          <p><code>flatphone export sample-icon.svg --out tiles --preset phone,pwa</code></p>
          <phone-tile-grid columns="4">
            <phone-tile size="wide" image="/tiles/sample-icon/wide.png"></phone-tile>
            <phone-tile image="/tiles/sample-icon/medium.png"></phone-tile>
            <phone-tile size="small" image="/tiles/sample-icon/small.png"></phone-tile>
          </phone-tile-grid>
        </article>
      </phone-pivot-item>
      <phone-pivot-item name="accents" header="accents">
        <article>
          <p>The same small.png on every accent. Press one to make it the app's.</p>
          <phone-tile-grid data-ref="swatches" columns="4"></phone-tile-grid>
        </article>
      </phone-pivot-item>
      <phone-pivot-item name="files" header="files">
        <phone-list data-ref="files" label="files"></phone-list>
      </phone-pivot-item>
    </phone-pivot>
    <phone-app-bar slot="bar" minimized><a slot="menu" href="/">start</a></phone-app-bar>
  </phone-page>`;
  const { swatches, files } = refsOf(screen);
  for (const accent of Object.keys(accents)) {
    const look = { size: 'small', label: accent, plateColor: accent, image: urlOf('small.png') };
    swatches.append(create('phone-tile', { ...look, button: true, onclick: () => preferences.set({ accent }) }));
  }
  files.items = Object.entries(FILES).map(([value, detail]) => ({ value, detail, image: urlOf(value) }));
  files.addEventListener('phoneActivate', ({ detail }) =>
    create('a', { href: urlOf(detail.value), download: '' }).click(),
  );
  return screen;
}
