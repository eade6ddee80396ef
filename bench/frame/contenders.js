// Each library's app of two pages, a long one at `/` and a short one at `/note/:id`. `start(option)` runs in the page,
// where `drawRows` makes the same content for all. It returns the function that opens an address.

const IONIC_TAGS = ['ion-route', 'ion-router', 'ion-router-outlet', 'ion-content'];

const ionic = (keepsPages) => ({
  imports: `import { initialize } from '@ionic/core/components'; initialize({ animated: false });
    ${IONIC_TAGS.map((tag, i) => `import { defineCustomElement as define${i} } from '@ionic/core/components/${tag}.js'; define${i}();`).join('')}`,
  head: '<link rel="stylesheet" href="/ionic/core.css"><link rel="stylesheet" href="/ionic/structure.css">',
  option: keepsPages,
  start(keepsPages) {
    const contents = { 'long-page': window.drawRows, 'short-page': () => 'A note' };
    for (const [tag, content] of Object.entries(contents)) {
      customElements.define(
        tag,
        class extends HTMLElement {
          connectedCallback() {
            this.appendChild(document.createElement('ion-content')).append(content());
          }
        },
      );
    }
    document.body.innerHTML = `<ion-router><ion-route url="/" component="long-page"></ion-route>
      <ion-route url="/note/:id" component="short-page"></ion-route></ion-router><ion-router-outlet></ion-router-outlet>`;
    // By itself, the outlet makes a page again on Back. This has it hide the page instead, with Ionic's class for that.
    const keeper = {
      async attachViewToDom(outlet, tag, _, classes) {
        const page = outlet.querySelector(tag) ?? outlet.appendChild(document.createElement(tag));
        page.classList.add(...classes);
        return page;
      },
      removeViewFromDom: async (_, page) => page.classList.add('ion-page-hidden'),
    };
    if (keepsPages) document.querySelector('ion-router-outlet').delegate = keeper;
    return (address) => document.querySelector('ion-router').push(address);
  },
});

const flatphone = (draw) => ({
  imports: ['frame', 'page', 'list'].map((name) => `import '../dist/define/${name}.js';`).join(''),
  option: draw,
  start(draw) {
    document.body.innerHTML = '<phone-frame hash></phone-frame>';
    const frame = document.querySelector('phone-frame');
    function pageOf(heading, content) {
      const page = Object.assign(document.createElement('phone-page'), { heading });
      page.append(content);
      return page;
    }
    frame.routes = {
      '/': () => pageOf('notes', window[draw]()),
      '/note/:id': ({ params }) => pageOf(`note ${params.id}`, 'A note'),
      '/list/:id': ({ params }) => pageOf(`list ${params.id}`, window.drawList()),
    };
    return (address) => frame.navigate(address);
  },
});

export const contenders = {
  flatphone: flatphone('drawRows'),
  'flatphone, with a phone-list': flatphone('drawList'),
  Ionic: ionic(false),
  'Ionic, told to keep pages': ionic(true),
};
