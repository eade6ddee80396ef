// The date and time pickers in other people's apps. React 18 and 19 are in test/package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ensureChrome } from '../../scripts/chrome.js';
import { drive, form } from '../harness/controls/date-time.js';
import { BUILDS, STILL as media, formHolds, output, pageOf, ready, useBrowser } from '../harness/index.js';
import { LIBRARIES, appScript, example } from './bundle.js';
import { frameworkScript } from './compile.js';
import { HTMX, TURBO, refresh, until } from './hypermedia.js';

const session = useBrowser(LIBRARIES);
const both = async (page) => [await drive(page, 'phone-date-picker'), await drive(page, 'phone-time-picker')];

/** One app in each: two bound pickers, a button that changes the model and locks the date, and the model as text. */
const APPS = {
  vue: `<script setup>
      import 'flatphone';
      import { ref } from 'vue';
      const [day, at, locked] = [ref('2026-09-30'), ref(null), ref(false)];
    </script>
    <template>
      <phone-date-picker v-model="day" :disabled="locked" :required="locked" :open="false" />
      <phone-time-picker v-model="at" :step="900" />
      <button @click="(day = '2000-01-01'), (at = null), (locked = true)">set</button>
      <output>{{ day }} {{ at }}</output>
    </template>`,
  svelte: `<script>
      import 'flatphone';
      let day = $state('2026-09-30'), at = $state(null), locked = $state(false);
    </script>
    <phone-date-picker value={day} disabled={locked} onphoneChange={(event) => (day = event.detail.value)}></phone-date-picker>
    <phone-time-picker value={at} step={900} onphoneChange={(event) => (at = event.detail.value)}></phone-time-picker>
    <button onclick={() => ((day = '2000-01-01'), (at = null), (locked = true))}>set</button>
    <output>{day} {at}</output>`,
  angular: `import 'flatphone';
    import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
    import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
    @Component({
      selector: 'app-root',
      imports: [FormsModule, ReactiveFormsModule],
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
      template: \`<phone-date-picker [formControl]="day" ngDefaultControl />
        <phone-time-picker [(ngModel)]="at" [step]="900" ngDefaultControl />
        <button (click)="day.setValue('2000-01-01'); at = null; day.disable()">set</button>
        <output>{{ day.value }} {{ at }}</output>\`,
    })
    export class App {
      day = new FormControl('2026-09-30');
      at = null;
    }`,
};

test.each(Object.keys(APPS))('%s binds both pickers, both ways', async (name) => {
  const script = await frameworkScript(session.site, name, APPS[name]);
  const page = await session.open('<app-root></app-root>', { script, media });
  await page.waitForSelector('output');
  await ready(page);
  const [date, time] = await both(page);
  expect([await date.shown(), await time.shown(), await date.get('open')]).toEqual(['Sep 30, 2026', '', false]);
  await date.enter('2/29/2028');
  await time.enter('744p');
  await output(page, '2028-02-29 19:45');
  if (name === 'angular') expect(await page.evaluate('component.day.touched')).toBe(true);
  await page.click('button');
  await output(page, '2000-01-01');
  await date.open();
  expect([await date.shown(), await time.shown(), await date.get('open')]).toEqual(['Jan 1, 2000', '', false]);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});

test("the manual's Playwright example types a date", async () => {
  const { chromium } = createRequire(import.meta.url)('playwright-core');
  const browser = await chromium.launch({ executablePath: await ensureChrome() });
  try {
    const page = await browser.newPage();
    await page.goto(session.site.addPage(pageOf(example('docs/date-picker.md', 'html'))));
    const [code] = /^await page.*/m.exec(readFileSync('docs/date-picker.md', 'utf8'));
    await new Function('page', `return (async () => {${code}})()`)(page);
    expect(await page.locator('phone-date-picker').evaluate(({ value }) => value)).toBe('2027-06-20');
  } finally {
    await browser.close();
  }
});

describe.each(BUILDS)('under Turbo, the %s build', (_, script) => {
  const markup = (day) => `<form><phone-date-picker name=day value=${day}></phone-date-picker>
    <phone-time-picker name=at value=10:00></phone-time-picker></form>`;

  test("keeps the value and focus through a morph, unless the server's value changes", async () => {
    const serve = (day) => session.site.add('/morphed.html', pageOf(markup(day), { script, head: TURBO }), 'text/html');
    serve('2020-01-01');
    const page = await session.open('/morphed.html', { media });
    const [date, time] = await both(page);
    await date.enter('12312026');
    await time.enter('730p');
    await refresh(page);
    await formHolds(page, 'day=2026-12-31&at=19%3A30');
    expect([await time.focused(), await time.get('tabIndex')]).toEqual(['combobox', 0]);
    serve('2021-01-01');
    await refresh(page);
    await formHolds(page, 'day=2021-01-01&at=19%3A30');
  });

  test('has its values again after Back, an emptied one too', async () => {
    const next = session.site.addPage(pageOf('next', { script, head: TURBO }));
    const page = await session.open(markup('2020-01-01'), { script, head: TURBO, media });
    const [date] = await both(page);
    await date.enter('12312026');
    await date.press('Tab', 'Delete');
    for (let round = 0; round < 2; round++) {
      await until(page, 'turbo:load', `Turbo.visit('${next}')`);
      await until(page, 'turbo:load', 'history.back()');
      await formHolds(page, 'day=2026-12-31&at=');
    }
    await page.evaluate(() => document.forms[0].reset());
    await formHolds(page, 'day=2020-01-01&at=10%3A00');
  });
});

test.each([
  [
    'by itself',
    '<phone-date-picker id=picker name=when hx-get=/slots hx-trigger=change hx-swap=none></phone-date-picker>',
  ],
  ['in a form', form('date').replace('<form', '<form hx-get=/slots hx-trigger=change hx-swap=none')],
])('htmx sends the date of a picker %s', async (_, markup) => {
  session.site.add('/slots', 'none', 'text/html');
  const page = await session.open(markup, { head: HTMX, media });
  const picker = await drive(page, '#picker');
  const [request] = await Promise.all([
    page.waitForRequest((each) => each.url().includes('/slots')),
    picker.enter('12312026'),
  ]);
  expect(new URL(request.url()).search).toBe('?when=2026-12-31');
});

describe('in dialogs', () => {
  let script;
  beforeAll(async () => {
    script = await appScript(session.site, 'dialogs.jsx', { define: { 'process.env.NODE_ENV': '"production"' } });
  });

  test.each(['Radix', 'MUI', 'Headless UI'])(
    'of %s, Tab, the pointer and Escape each reach the right layer',
    async (library) => {
      const page = await session.open(`<div id=root data-library="${library}" data-pickers=dates></div>`, {
        script,
        media,
      });
      await page.locator('#opener').click();
      await page.waitForSelector('#time');
      await ready(page);
      const [date, time] = await both(page);
      const focused = () => page.evaluate(() => document.activeElement.id);

      await page.focus('#note');
      const stops = [];
      for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
        await date.press(key);
        // MUI's dialog is a stop of its own on the way round.
        if (!(await focused())) await date.press(key);
        stops.push(await focused());
      }
      await time.open();
      for (const key of ['Shift+Tab', 'Tab', 'Tab']) {
        await time.press(key);
        stops.push(await time.focused());
      }
      expect(stops).toEqual(['time', 'date', 'note', 'date', 'time', 'cancel', 'hour', 'minute']);

      const { x, y, pitch } = await time.middleOf('minute');
      await page.mouse.click(x, y + pitch);
      await page.mouse.wheel({ deltaY: 120 });
      await page.waitForSelector('#time >>> #minute[aria-valuenow="2"]', { visible: true });
      await time.button('done');
      await date.open();
      await date.press('Escape');
      expect([await time.get('value'), await date.get('open'), await date.focused()]).toEqual([
        '10:02',
        false,
        'combobox',
      ]);
      await page.keyboard.press('Escape');
      await page.waitForSelector('#time', { hidden: true });
    },
  );
});
