// The API as a page finds it. A part or a member counts only if it is really there, whatever its JSDoc says.
import { join } from 'node:path';
import { launchChrome } from '../../scripts/chrome.js';
import { STILL, clickWhenShown, frames, openPage, startSite } from '../harness/index.js';

const ART = '/art/sample-icon.svg';

/** Between them, and with each of `STEPS` taken, these show every part and slot. */
const STATES = `
  <phone-icon></phone-icon>
  <phone-wait-spinner active>wait</phone-wait-spinner>
  <phone-progress-indicator active text=syncing></phone-progress-indicator>
  <phone-progress-indicator active value=0.5></phone-progress-indicator>
  <phone-tile-grid wallpaper=${ART} editable storage-key=start>
    <phone-tile label=mail count=3 icon=${ART} image=${ART} back-content=hello paused></phone-tile>
    <phone-tile paused><svg slot=icon></svg></phone-tile>
    <phone-tile paused><p slot=front>front</p><p slot=back>back</p></phone-tile>
  </phone-tile-grid>
  <phone-list-picker id=grouped label=city heading=cities placeholder=none mode=full multiple searchable></phone-list-picker>
  <phone-list-picker id=lettered label=city mode=full sorted jump-list><option>Oslo</option><option>Lima</option></phone-list-picker>
  <phone-date-picker label=day placeholder=none min=2000-01-01></phone-date-picker>
  <phone-date-picker label=day value=2010-10-21></phone-date-picker>
  <phone-time-picker label=time placeholder=none min=00:01></phone-time-picker>
  <phone-time-picker label=time value=07:30></phone-time-picker>
  <phone-page app-name=mail heading=inbox style=height:10rem></phone-page>
  <phone-pivot><phone-pivot-item><b slot=header>all</b></phone-pivot-item></phone-pivot>
  <phone-panorama heading=photos image=${ART}><phone-panorama-item header=new></phone-panorama-item></phone-panorama>
  <phone-app-bar><phone-app-bar-button label=new></phone-app-bar-button></phone-app-bar>
  <phone-refresher></phone-refresher>
  <phone-list id=rows selectable style=height:20rem></phone-list>
  <phone-list id=letters jump-list style=height:20rem></phone-list>
  <phone-frame hash style=height:5rem></phone-frame>
  <phone-flyout></phone-flyout>
  <phone-message-box></phone-message-box>
  <phone-context-menu></phone-context-menu>`;

const ITEM = { value: 'lima', label: 'Lima', detail: 'Peru', group: 'south', icon: ART };
const ROW = { ...ITEM, value: 'oslo', preview: 'fjord', meta: 'now', image: ART, unread: true };

const assign = (page, selector, properties) =>
  page.$eval(selector, (element, properties) => void Object.assign(element, properties), properties);

/** Looks at a picker while it is open. */
async function visitPicker(page, selector, look) {
  await page.$eval(selector, (picker) => picker.show());
  await page.waitForSelector(`${selector} >>> dialog`, { visible: true });
  await look();
  await page.$eval(selector, (picker) => picker.hide());
  await page.waitForSelector(`${selector} >>> dialog`, { hidden: true });
}

/** Each brings more into view, and calls `look` while it shows. */
const STEPS = [
  async (page, look) => {
    await page.$eval('phone-frame', (frame) => void (frame.routes = { '/': () => new Promise(() => {}) }));
    await page.waitForSelector('phone-frame >>> [part=progress]', { visible: true });
    await look();
  },
  async (page, look) => {
    await assign(page, '#grouped', { items: [ITEM], values: ['lima'] });
    await visitPicker(page, '#grouped', look);
  },
  (page, look) =>
    visitPicker(page, '#lettered', async () => {
      await clickWhenShown(page, '#lettered >>> [part~=letter]');
      await look();
    }),
  (page, look) => visitPicker(page, 'phone-date-picker', look),
  (page, look) => visitPicker(page, 'phone-time-picker', look),
  async (page, look) => {
    await assign(page, '#rows', { items: [ITEM, ROW], values: ['lima'] });
    await page.waitForSelector('#rows >>> [part~=selected]', { visible: true });
    await look();
    await assign(page, '#rows', { values: [] });
  },
  async (page, look) => {
    await assign(page, '#letters', { items: ['Oslo', 'Lima'] });
    await clickWhenShown(page, '#letters >>> [part~=letter]');
    await page.waitForSelector('#letters >>> dialog', { visible: true });
    await look();
    await page.keyboard.press('Escape');
  },
  async (page, look) => {
    await page.evaluate(
      "import('/dist/flatphone/index.esm.js').then(({ createPins }) => createPins('start').pin({ href: '/pinned' }))",
    );
    await assign(page, 'phone-tile-grid', { editing: true });
    await page.waitForSelector('phone-tile-grid >>> [part~=bar]', { visible: true });
    await look();
  },
];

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
      // This one has no <slot>: the pivot shows a copy.
      ...(tag === 'phone-pivot' && inside('[part~=header] b').length ? ['slot phone-pivot-item header'] : []),
      ...inside('[part]').flatMap(({ part }) => [...part].map((name) => `part ${tag} ${name}`)),
      ...[...css.matchAll(/var\((--phone-[\w-]+)/g)].map(([, name]) => `css-property ${name}`),
    ];
  });
}

/** A toast has no tag, but it has parts. */
async function toastFacts(page) {
  await page.evaluate("import('/dist/flatphone/index.esm.js').then(({ toast }) => void toast('hello'))");
  await page.waitForSelector('[data-phone-toast] >>> [part]', { visible: true });
  return page.$$eval('[data-phone-toast] >>> [part]', (all) => all.map(({ part }) => `part toast ${part}`));
}

/** @param members By tag, the names of the properties and methods to look for. */
export async function renderedFacts(folder, members) {
  const [browser, site] = await Promise.all([launchChrome(), startSite({ '/dist': join(folder, 'dist') })]);
  try {
    const page = await openPage(browser, site, STATES, { media: STILL });
    const facts = [];
    const look = async () => {
      await frames(page);
      facts.push(...(await page.evaluate(collect, members)));
    };
    await look();
    for (const step of STEPS) await step(page, look);
    return [...facts, ...(await toastFacts(page))];
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
