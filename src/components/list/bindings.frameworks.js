/* global list, topOf, rows, mounted */
// A list in a refresher, driven by the state of Vue, Svelte and Angular.
import { frameworkScript } from '../../../test/frameworks/compile.js';
import { gives, output, run, swipe, useBrowser } from '../../../test/harness/index.js';
import { openList } from '../../../test/harness/controls/list.js';

const session = useBrowser();

const PAGE = `<style>
    output { position: fixed; bottom: 0 }
    #delete { position: fixed; right: 0; bottom: 0; z-index: 1 }
    phone-refresher { height: 100vh }
  </style><app-root></app-root>`;

const APPS = {
  vue: `<script setup>
      import 'flatphone';
      import { ref } from 'vue';
      const [items, values] = [ref(make(10000)), ref([])];
      const load = async () => (items.value = [...make(2, -2), ...items.value]);
      const remove = () => (items.value = items.value.filter(({ value }) => !values.value.includes(String(value))));
    </script>
    <template>
      <phone-refresher @phoneRefresh="$event.detail.waitUntil(load())">
        <phone-list id="list" selectable :items="items" :values="values" @phoneChange="values = $event.detail.values" />
      </phone-refresher>
      <button id="delete" @click="remove">delete</button>
      <output>{{ items.length }} [{{ values.join() }}]</output>
    </template>`,
  svelte: `<script>
      import 'flatphone';
      let items = $state(make(10000)), values = $state([]);
      const load = async () => (items = [...make(2, -2), ...items]);
      const remove = () => (items = items.filter(({ value }) => !values.includes(String(value))));
    </script>
    <phone-refresher onphoneRefresh={(event) => event.detail.waitUntil(load())}>
      <phone-list id="list" selectable {items} {values} onphoneChange={(event) => (values = event.detail.values)}></phone-list>
    </phone-refresher>
    <button id="delete" onclick={remove}>delete</button>
    <output>{items.length} [{values.join()}]</output>`,
  angular: `import 'flatphone';
    import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
    @Component({
      selector: 'app-root',
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
      template: \`
        <phone-refresher (phoneRefresh)="$event.detail.waitUntil(load())">
          <phone-list id="list" selectable [items]="items" [values]="values" (phoneChange)="values = $event.detail.values" />
        </phone-refresher>
        <button id="delete" (click)="remove()">delete</button>
        <output>{{ items.length }} [{{ values.join() }}]</output>\`,
    })
    export class App {
      items = make(10000);
      values = [];
      async load() {
        this.items = [...make(2, -2), ...this.items];
      }
      remove() {
        this.items = this.items.filter(({ value }) => !this.values.includes(String(value)));
      }
    }`,
};

async function open(name, source) {
  const script = await frameworkScript(session.site, name, source);
  const page = await openList(session, PAGE, () => {}, { script });
  await page.waitForSelector('#list >>> [data-value="0"]', { visible: true });
  return page;
}

test.each(Object.keys(APPS))('%s refreshes, hears the selection, and deletes it under a still view', async (name) => {
  const page = await open(name, APPS[name]);
  await swipe(page, 0, { x: 300, y: 200, down: 120 });
  await output(page, '10002 []');
  await gives(page, () => Math.abs(topOf(-2)) < 1, true);

  await run(page, () => list.scrollToItem(7000));
  for (const value of [7001, 7002]) await page.click(`#list >>> [data-value="${value}"] [role=checkbox]`);
  await output(page, '10002 [7001,7002]');
  await page.click('#delete');
  await output(page, '10000 []');
  await gives(page, () => [Math.abs(topOf(7000)) < 1, topOf(7001) ?? 'gone', list.selecting], [true, 'gone', false]);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});

test("Vue's components in rows keep their state as items change, and unmount as rows leave", async () => {
  const page = await open(
    'vue',
    `<script setup>
      import 'flatphone';
      import { h, onUnmounted, ref, render } from 'vue';
      window.mounted = new Set();
      const Message = {
        props: ['item'],
        setup(props) {
          const likes = ref(0);
          mounted.add(props.item.value);
          onUnmounted(() => mounted.delete(props.item.value));
          return () => h('button', { id: 'b' + props.item.value, onClick: () => likes.value++ }, props.item.label + ' ' + likes.value);
        },
      };
      const items = ref(make(1000, 0, () => ({ label: 'old' })));
      const shown = ref(true);
      function renderItem(item, { container, signal }) {
        render(h(Message, { item }), container);
        signal.onabort = () => render(null, container);
      }
      window.rename = () => (items.value = items.value.map((item) => ({ ...item, label: 'new' })));
    </script>
    <template>
      <phone-list v-if="shown" id="list" :items="items" :renderItem="renderItem" />
      <button id="delete" @click="shown = false">delete</button>
    </template>`,
  );
  await page.click('#b2');
  await run(page, 'rename().length');
  await gives(page, 'b2.textContent', 'new 1');
  await run(page, () => list.scrollToItem(500));
  // The one more is the row that has focus.
  await gives(page, () => [mounted.size - rows().length, mounted.has(2), mounted.has(3)], [1, true, false]);
  await page.click('#delete');
  await gives(page, () => mounted.size, 0);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});
