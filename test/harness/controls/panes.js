// A pivot or panorama that fills a phone's screen, and what a test asks of either.
import { settle } from '../index.js';

const STYLE = '<style>body { margin: 0 } .full { height: 100vh } p { margin: 0; height: 40px }</style>';

export const rows = (count) => Array.from({ length: count }, (_, i) => `<p>row ${i}</p>`).join('');

/** Markup for a control whose items have these names. `content` and `extra` give some their children and attributes. */
export const markup = (tag, names, { attributes = 'class=full', content = {}, extra = {} } = {}) =>
  `${STYLE}<${tag} id=it ${attributes}>${names
    .map(
      (name) =>
        `<${tag}-item id="${name}" name="${name}" header="${name}" ${extra[name] ?? ''}>${content[name] ?? `<p>in ${name}</p>`}</${tag}-item>`,
    )
    .join('')}</${tag}>`;

/** Waits until nothing in the control moves, and gives its value. */
export async function rested(page) {
  await settle(page, () => {
    const { shadowRoot } = document.getElementById('it');
    const isHeld = shadowRoot.querySelector('[style*=translate]');
    return !isHeld && shadowRoot.getAnimations().every(({ playState }) => playState === 'finished');
  });
  return page.evaluate('it.value');
}

/** Keeps the values of the control's own events of a type in `window[type]`. */
export const noteValues = (page, type = 'phoneChange') =>
  page.evaluate((type) => {
    const control = document.getElementById('it');
    window[type] = [];
    control.addEventListener(type, ({ target, detail }) => target === control && window[type].push(detail.value));
  }, type);
