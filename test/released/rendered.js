// The API as a page finds it. A part or a member counts only if it is really there, whatever its JSDoc says.
import { join } from 'node:path';
import { launchChrome } from '../../scripts/chrome.js';
import { clickWhenShown, frames, openPage } from '../harness/page.js';
import { startSite } from '../harness/site.js';

const ART = '/art/sample-icon.svg';

/** Between them, and with each picker opened, these show every part and slot. */
const STATES = `
  <phone-icon></phone-icon>
  <phone-wait-spinner active>wait</phone-wait-spinner>
  <phone-progress-indicator active text=syncing></phone-progress-indicator>
  <phone-progress-indicator active value=0.5></phone-progress-indicator>
  <phone-tile-grid wallpaper=${ART}>
    <phone-tile label=mail count=3 icon=${ART} image=${ART} back-content=hello paused></phone-tile>
    <phone-tile paused><p slot=front>front</p><p slot=back>back</p></phone-tile>
  </phone-tile-grid>
  <phone-list-picker id=grouped label=city heading=cities placeholder=none mode=full multiple searchable></phone-list-picker>
  <phone-list-picker id=lettered label=city mode=full sorted jump-list><option>Oslo</option><option>Lima</option></phone-list-picker>`;

/** In the page: what the controls have just now. */
function collect(members) {
  return [...document.querySelectorAll('[hydrated]')].flatMap((element) => {
    const { localName: tag, shadowRoot } = element;
    const inside = (selector) => [...shadowRoot.querySelectorAll(selector)];
    const css = [...shadowRoot.adoptedStyleSheets, ...shadowRoot.styleSheets]
      .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
      .join();
    return [
      `tag ${tag}`,
      ...(element.constructor.observedAttributes ?? []).map((name) => `attribute ${tag} ${name}`),
      ...members[tag]
        .filter((name) => name in element)
        .map((name) => `${typeof element[name] === 'function' ? 'method' : 'property'} ${tag} ${name}`),
      ...inside('slot').map(({ name }) => `slot ${tag} ${name || '(default)'}`),
      ...inside('[part]').flatMap(({ part }) => [...part].map((name) => `part ${tag} ${name}`)),
      ...[...css.matchAll(/var\((--phone-[\w-]+)/g)].map(([, name]) => `css-property ${name}`),
    ];
  });
}

async function visitStates(page, look) {
  await look();
  await page.$eval(
    '#grouped',
    (picker, icon) => {
      picker.items = [{ value: 'lima', label: 'Lima', detail: 'Peru', group: 'south', icon }];
      picker.values = ['lima'];
      return picker.show();
    },
    ART,
  );
  await page.waitForSelector('#grouped >>> [role=option]', { visible: true });
  await look();
  await page.$eval('#grouped', (picker) => picker.hide());
  await page.waitForSelector('#grouped >>> [role=option]', { hidden: true });
  await page.$eval('#lettered', (picker) => picker.show());
  await clickWhenShown(page, '#lettered >>> [part~=letter]');
  await look();
}

/** @param members By tag, the names of the properties and methods to look for. */
export async function renderedFacts(folder, members) {
  const [browser, site] = await Promise.all([launchChrome(), startSite({ '/dist': join(folder, 'dist') })]);
  try {
    const page = await openPage(browser, site, STATES, { media: { 'prefers-reduced-motion': 'reduce' } });
    const facts = [];
    await visitStates(page, async () => {
      await frames(page);
      facts.push(...(await page.evaluate(collect, members)));
    });
    return facts;
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
