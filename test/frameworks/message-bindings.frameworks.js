/* global flyout */
// A flyout, a context menu and a message box, driven by the state of Vue, Svelte and Angular.
import { PHONE, STILL, click, gives, output, press, settle, useBrowser } from '../harness/index.js';
import { frameworkScript } from './compile.js';

const session = useBrowser();

const APPS = {
  vue: `<script setup>
      import 'flatphone';
      import { ref } from 'vue';
      const [open, asking, target, accounts] = [false, false, '', ['home', 'work']].map((value) => ref(value));
      const remove = () => (accounts.value = accounts.value.filter((name) => name !== target.value));
    </script>
    <template>
      <button id="opener" @click="open = true">settings</button>
      <output>{{ accounts.join() }} {{ open }} {{ asking }}</output>
      <phone-flyout id="flyout" heading="settings" :open="open" @phoneHide.self="open = false">
        <phone-context-menu @phoneShow="target = $event.detail.value">
          <button v-for="name in accounts" :key="name" :data-value="name">{{ name }}</button>
          <button id="remove" slot="menu" @click="asking = true">remove {{ target }}</button>
        </phone-context-menu>
        <phone-message-box v-if="asking" open heading="Remove?" @phoneHide="asking = false">
          <button id="yes" slot="buttons" @click="remove">yes</button>
        </phone-message-box>
      </phone-flyout>
    </template>`,
  svelte: `<script>
      import 'flatphone';
      let open = $state(false), asking = $state(false), target = $state(''), accounts = $state(['home', 'work']);
    </script>
    <button id="opener" onclick={() => (open = true)}>settings</button>
    <output>{accounts.join()} {open} {asking}</output>
    <phone-flyout id="flyout" heading="settings" {open} onphoneHide={(event) => (open = event.target !== event.currentTarget)}>
      <phone-context-menu onphoneShow={(event) => (target = event.detail.value)}>
        {#each accounts as name (name)}<button data-value={name}>{name}</button>{/each}
        <button id="remove" slot="menu" onclick={() => (asking = true)}>remove {target}</button>
      </phone-context-menu>
      {#if asking}
        <phone-message-box open heading="Remove?" onphoneHide={() => (asking = false)}>
          <button id="yes" slot="buttons" onclick={() => (accounts = accounts.filter((name) => name !== target))}>yes</button>
        </phone-message-box>
      {/if}
    </phone-flyout>`,
  angular: `import 'flatphone';
    import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
    @Component({
      selector: 'app-root',
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
      template: \`
        <button id="opener" (click)="open = true">settings</button>
        <output>{{ accounts.join() }} {{ open }} {{ asking }}</output>
        <phone-flyout id="flyout" heading="settings" [open]="open" (phoneHide)="open = $event.target !== $event.currentTarget">
          <phone-context-menu (phoneShow)="target = $event.detail.value">
            @for (name of accounts; track name) { <button [attr.data-value]="name">{{ name }}</button> }
            <button id="remove" slot="menu" (click)="asking = true">remove {{ target }}</button>
          </phone-context-menu>
          @if (asking) {
            <phone-message-box open heading="Remove?" (phoneHide)="asking = false">
              <button id="yes" slot="buttons" (click)="remove()">yes</button>
            </phone-message-box>
          }
        </phone-flyout>\`,
    })
    export class App {
      open = false;
      asking = false;
      target = '';
      accounts = ['home', 'work'];
      remove() {
        this.accounts = this.accounts.filter((name) => name !== this.target);
      }
    }`,
};

test.each(Object.keys(APPS))('%s opens each layer from its state, and hears each close', async (name) => {
  const script = await frameworkScript(session.site, name, APPS[name]);
  const page = await session.open('<app-root></app-root>', { ...PHONE, media: STILL, script });
  await page.waitForSelector('#flyout[hydrated]');
  await click(page, '#opener');
  await click(page, '[data-value=work]', { button: 'right' });
  await gives(page, "document.querySelector('#remove').textContent", 'remove work');
  await click(page, '#remove');
  await page.waitForSelector('phone-message-box[hydrated]');
  await settle(page);
  await click(page, '#yes');
  await output(page, 'home true false');

  await press(page, 'Escape');
  await output(page, 'home false false');
  await gives(page, () => [flyout.open, document.activeElement.id], [false, 'opener']);
  await click(page, '#opener');
  await gives(page, () => flyout.shadowRoot.querySelector(':modal') !== null, true);
  expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
});
