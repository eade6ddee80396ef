// Pages that a server writes, and Turbo or htmx swaps, morphs and restores.
import { readEntries, sampleOf } from '../../scripts/components.js';
import { drive, options } from '../harness/controls/list-picker.js';
import { BUILDS, STILL, formHolds, frames, pageOf, useBrowser } from '../harness/index.js';
import { LIBRARIES, example } from './bundle.js';
import { HTMX, TURBO, refresh, until } from './hypermedia.js';

const session = useBrowser(LIBRARIES);
const CITIES = options(['Oslo', 'Lima', 'Pune']);
const media = STILL;

describe.each(BUILDS)('under Turbo, the %s build', (_, script) => {
  test('looks the same after a morph, with every control', async () => {
    const samples = readEntries().filter(({ tags }) => tags.length);
    const page = await session.open(samples.map(sampleOf).join('<hr>'), { script, head: TURBO, media });
    const look = () =>
      page.$$eval('body *', (all) =>
        all
          .filter(({ localName }) => localName.startsWith('phone-'))
          .map((node) => [node.localName, node.offsetWidth, node.offsetHeight, getComputedStyle(node).visibility]),
      );
    const before = await look();
    await refresh(page);
    expect(await look()).toEqual(before);
  });

  test("keeps the choice and focus through a morph, unless the server's value changes", async () => {
    const html = (value) =>
      pageOf(`<form><phone-list-picker id=picker name=city value=${value}>${CITIES}</phone-list-picker></form>`, {
        script,
        head: TURBO,
      });
    session.site.add('/morphed.html', html('Oslo'), 'text/html');
    const page = await session.open('/morphed.html', { media });
    const picker = await drive(page, '#picker');
    await picker.press('Tab', 'l', 'Enter');
    await refresh(page);
    await formHolds(page, 'city=Lima');
    expect([await picker.focused(), await picker.get('tabIndex')]).toEqual(['combobox', 0]);
    expect(await picker.run((element) => element.cloneNode().dataset.phoneValue)).toBe('["Lima"]');
    session.site.add('/morphed.html', html('Pune'), 'text/html');
    await refresh(page);
    await formHolds(page, 'city=Pune');
  });

  test('has its choices again after Back', async () => {
    const next = session.site.addPage(pageOf('next', { script, head: TURBO }));
    const page = await session.open(
      `<form><phone-list-picker id=one name=one value=Pune>${CITIES}</phone-list-picker>
      <phone-list-picker id=many name=many multiple>${CITIES}</phone-list-picker>
      <phone-list-picker name=untouched>${CITIES}</phone-list-picker></form>`,
      { script, head: TURBO, media },
    );
    await (await drive(page, '#one')).press('Tab', 'l', 'Enter');
    await (await drive(page, '#many')).press('Tab', 'Enter', 'Space', 'End', 'Space', 'Control+Enter');
    for (let round = 0; round < 2; round++) {
      await until(page, 'turbo:load', `Turbo.visit('${next}')`);
      await until(page, 'turbo:load', 'history.back()');
      await formHolds(page, 'one=Lima&many=Oslo&many=Pune&untouched=Oslo');
    }
    await page.evaluate(() => document.forms[0].reset());
    await formHolds(page, 'one=Pune&untouched=Oslo');
  });
});

describe('htmx sends what it would of a <select multiple>', () => {
  beforeAll(() => session.site.add('/weather', 'sunny', 'text/html'));

  async function sentBy(page, action) {
    const [request] = await Promise.all([page.waitForRequest((each) => each.url().includes('/weather')), action()]);
    await frames(page);
    return request.postData() ?? new URL(request.url()).search.slice(1);
  }

  test("in the manual's example", async () => {
    const page = await session.open(example('docs/frameworks.md', 'html'), { head: HTMX, media });
    const picker = await drive(page, 'phone-list-picker');
    await picker.open();
    await picker.pick('Lima');
    expect(await sentBy(page, () => picker.button('done'))).toBe('city=Oslo&city=Lima&city=Pune');
    await picker.open();
    for (const city of ['Oslo', 'Lima', 'Pune']) await picker.pick(city);
    expect(await sentBy(page, () => picker.button('done'))).toBe('');
  });

  test.each([
    ['a form', '<form hx-post=/weather>#<button>go</button></form>', 'city=Oslo&city=Pune'],
    ['hx-include', '#<button hx-post=/weather hx-include="[name=city]">go</button>', 'city=Oslo&city=Pune'],
    ['a request that leaves it out', '#<button hx-post=/weather name=day value=1>go</button>', 'day=1'],
  ])('in %s', async (_, markup, expected) => {
    const picker = `<phone-list-picker name=city multiple><option selected>Oslo<option>Lima<option selected>Pune</option></phone-list-picker>`;
    const page = await session.open(markup.replace('#', picker), { head: HTMX });
    expect(await sentBy(page, () => page.click('button'))).toBe(expected);
  });
});
