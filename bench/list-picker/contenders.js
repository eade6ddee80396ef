// Each library's select: what to import, and how to go from names to an open list. `open` runs in the page.

export const contenders = {
  flatphone: {
    imports: "import '../dist/define/list-picker.js';",
    row: '[role=option]',
    open(items, properties) {
      const picker = Object.assign(document.createElement('phone-list-picker'), {
        items,
        label: 'city',
        ...properties,
      });
      document.body.appendChild(picker).show();
    },
  },
  'Vaadin combo box': {
    imports: "import '@vaadin/combo-box';",
    row: 'vaadin-combo-box-item',
    open(items) {
      const box = Object.assign(document.createElement('vaadin-combo-box'), { items, label: 'city' });
      document.body.appendChild(box).open();
    },
  },
  'Web Awesome': {
    imports: `import '@awesome.me/webawesome/dist/components/select/select.js';
      import '@awesome.me/webawesome/dist/components/option/option.js';
      import { registerIconLibrary } from '@awesome.me/webawesome/dist/components/icon/library.js';
      registerIconLibrary('default', { resolver: () => '' });`,
    row: 'wa-option',
    async open(items) {
      const select = document.createElement('wa-select');
      for (const { value, label } of items)
        select.append(Object.assign(document.createElement('wa-option'), { value, textContent: label }));
      await document.body.appendChild(select).updateComplete;
      select.show();
    },
  },
  Ionic: {
    imports: `import { initialize } from '@ionic/core/components';
      import { defineCustomElement as select } from '@ionic/core/components/ion-select.js';
      import { defineCustomElement as option } from '@ionic/core/components/ion-select-option.js';
      import { defineCustomElement as alert } from '@ionic/core/components/ion-alert.js';
      initialize(); select(); option(); alert();`,
    row: '.alert-radio-button',
    async open(items) {
      const select = document.createElement('ion-select');
      for (const { value, label } of items)
        select.append(Object.assign(document.createElement('ion-select-option'), { value, textContent: label }));
      document.body.appendChild(select).open();
    },
  },
  'Material Web': {
    imports: "import '@material/web/select/outlined-select.js'; import '@material/web/select/select-option.js';",
    row: 'md-select-option',
    async open(items) {
      const select = document.createElement('md-outlined-select');
      for (const { value, label } of items)
        select.append(Object.assign(document.createElement('md-select-option'), { value, textContent: label }));
      await document.body.appendChild(select).updateComplete;
      select.showPicker();
    },
  },
};
