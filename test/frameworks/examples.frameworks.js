// The manual's examples for Vue, Svelte, Angular and Playwright, which are one app in each.
import { createRequire } from 'node:module';
import { ensureChrome } from '../../scripts/chrome.js';
import { drive } from '../harness/controls/list-picker.js';
import { STILL, pageOf, ready, useBrowser } from '../harness/index.js';
import { LIBRARIES, example } from './bundle.js';
import { frameworkScript } from './compile.js';

const require = createRequire(import.meta.url);
const session = useBrowser(LIBRARIES);
const source = (language) => example('docs/frameworks.md', language);
const LANGUAGES = { vue: 'vue', svelte: 'svelte', angular: 'ts' };

const scriptOf = (name) => frameworkScript(session.site, name, source(LANGUAGES[name]));

async function openApp(name) {
  const page = await session.open('<app-root></app-root>', { script: await scriptOf(name), media: STILL });
  await page.waitForSelector('phone-tile');
  await ready(page);
  return { page, home: await drive(page, 'phone-list-picker'), visited: await drive(page, 'phone-list-picker + *') };
}

test.each(Object.keys(LANGUAGES))('the %s example binds one value and several, both ways', async (name) => {
  const { page, home, visited } = await openApp(name);
  expect([await home.shown(), await visited.shown()]).toEqual(['Lima', 'Oslo']);
  await page.click('button');
  await home.open();
  expect(await home.isFull()).toBe(false);
  await home.pick('Rome');
  await visited.open();
  await visited.pick('Pune');
  await visited.pick('Rome');
  await visited.button('done');
  expect([await home.shown(), await visited.shown()]).toEqual(['Rome', 'Oslo, Pune, Rome']);
  expect(await page.$eval('phone-tile', ({ label, count }) => [label, count])).toEqual(['Rome', 3]);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});

test("Angular's form control hears of a touch, and disables the picker", async () => {
  const { page, home } = await openApp('angular');
  await home.press('Tab', 'Tab');
  expect(await page.evaluate('component.home.touched')).toBe(true);
  await page.evaluate('component.home.disable()');
  await home.open();
  expect([await home.get('disabled'), await home.get('open')]).toEqual([true, false]);
});

test.each(['before', 'after'])(
  'Vue can bind each boolean to false, with the tags defined %s it mounts',
  async (when) => {
    const names = ['disabled', 'required', 'multiple', 'open', 'searchable', 'sorted', 'jump-list', 'editable'];
    const template = `<phone-list-picker ${names.map((name) => `:${name}="on"`).join(' ')} />`.replace(
      ':open="on"',
      ':open="false"',
    );
    const page = await session.open('<div id=app></div>', {
      script: '<script src="/libraries/vue/dist/vue.global.prod.js"></script>',
    });
    await page.evaluate(
      async (template, when) => {
        if (when === 'before') await import('/dist/define/index.js');
        const app = window.Vue.createApp({ data: () => ({ on: false }), template });
        app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('phone-');
        window.model = app.mount('#app');
        await import('/dist/define/index.js');
      },
      template,
      when,
    );
    await ready(page);
    const picker = await drive(page, 'phone-list-picker');
    const flagsOn = () =>
      picker.run(
        (element, names) => [
          names.filter((name) => element[name.replace('-list', 'List')]).length,
          element.matches(':disabled'),
        ],
        names,
      );
    expect(await flagsOn()).toEqual([0, false]);
    await picker.run(() => void (window.model.on = true));
    expect(await flagsOn()).toEqual([names.length - 1, true]);
    await picker.run(() => void (window.model.on = false));
    expect(await flagsOn()).toEqual([0, false]);
  },
);

test('the Playwright example chooses an item', async () => {
  const browser = await require('playwright-core').chromium.launch({ executablePath: await ensureChrome() });
  try {
    const page = await browser.newPage();
    await page.goto(session.site.addPage(pageOf('<app-root></app-root>', { script: await scriptOf('vue') })));
    await new Function('page', `return (async () => {${source('js')}})()`)(page);
    expect(await page.locator('phone-tile').evaluate(({ label }) => label)).toBe('Pune');
  } finally {
    await browser.close();
  }
});
