// Drives a picker as a user would, for its browser tests and pictures.
import { frames } from '../../../test/harness/page.js';
import { pressChord } from '../../../test/harness/user.js';

export const FRUIT = ['apple', 'banana', 'cherry'];
export const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export const options = (labels) => labels.map((label) => `<option>${label}</option>`).join('');

/** A form that holds `#picker`. */
export const form = (attributes = '', labels = FRUIT) =>
  `<form id=form><phone-list-picker id=picker name=choice label=choice ${attributes}>${options(labels)}</phone-list-picker></form>`;

/** Opens a page at a phone's size, without motion unless `media` says otherwise, and drives its `#picker`. */
export async function openPicker(session, body, { selector = '#picker', ...settings } = {}) {
  const media = { 'prefers-reduced-motion': 'reduce' };
  return drive(await session.open(body, { width: 360, height: 640, media, ...settings }), selector);
}

export async function drive(page, selector) {
  const host = await page.$(selector);
  await host.evaluate((element) => {
    element.log = [];
    for (const type of ['input', 'change', 'phoneChange', 'phoneItemsChange', 'phoneShow', 'phoneHide'])
      element.addEventListener(type, ({ detail }) => element.log.push(detail ? [type, detail] : type));
  });

  /** Waits until nothing in the picker moves, and a closed list has gone. */
  async function settle() {
    await frames(page);
    await page.waitForFunction(
      ({ shadowRoot, open }) => !shadowRoot.getAnimations().length && (open || !shadowRoot.querySelector('#list')),
      {},
      host,
    );
  }
  const find = async (css, text) =>
    (
      await host.evaluateHandle(
        ({ shadowRoot }, css, text) =>
          [...shadowRoot.querySelectorAll(css)].find(
            (node) => text == null || (node.querySelector('span') ?? node).textContent === text,
          ),
        css,
        text,
      )
    ).asElement();
  const texts = (css) =>
    host.evaluate(({ shadowRoot }, css) => [...shadowRoot.querySelectorAll(css)].map((node) => node.textContent), css);
  const click = async (css, text) => {
    await (await find(css, text)).click();
    await settle();
  };
  const run = async (action, ...args) => {
    const result = await host.evaluate(action, ...args);
    await settle();
    return result;
  };

  return {
    page,
    host,
    settle,
    find,
    texts,
    click,
    run,
    get: (name) => host.evaluate((element, name) => element[name], name),
    set: (properties) => run((element, properties) => void Object.assign(element, properties), properties),
    open: () => click('[part~=value]'),
    pick: (label) => click('[role=option]', label),
    button: (name) => click('[part=button]', name),
    /** Presses keys, such as 'ArrowDown' or 'Control+z'. */
    async press(...keys) {
      for (const combination of keys) {
        await pressChord(page, combination);
        await settle();
      }
    },
    async type(text) {
      await page.keyboard.type(text);
      await settle();
    },
    /** The events since the last call. */
    events: () => host.evaluate((element) => element.log.splice(0)),
    sent: () => host.evaluate((element) => [...new FormData(element.form)]),
    shown: async () => (await texts('[part~=value]'))[0],
    status: async () => (await texts('[role=status]'))[0],
    labels: () => texts('[role=option] span'),
    isFull: () => host.evaluate(({ shadowRoot }) => !!shadowRoot.querySelector(':modal')),
    /** The focused element's role, or else its name. */
    focused: () =>
      host.evaluate(({ shadowRoot: { activeElement: node } }) =>
        node ? (node.localName === 'div' ? node.role : (node.ariaLabel ?? node.textContent)) : null,
      ),
    /** The label of the row that a screen reader is on. */
    active: () =>
      host.evaluate(
        ({ shadowRoot }) =>
          shadowRoot
            .getElementById(shadowRoot.activeElement.getAttribute('aria-activedescendant'))
            ?.querySelector('span').textContent,
      ),
    /** The text of the rows that are wholly in view, and whether rows cover the view from top to bottom. */
    view: () =>
      host.evaluate(({ shadowRoot }) => {
        const view = shadowRoot.querySelector('#list').getBoundingClientRect();
        const rows = [...shadowRoot.querySelectorAll('.row')].map((row) => [row, row.getBoundingClientRect()]);
        return {
          rows: rows
            .filter(([, box]) => box.top >= view.top - 3 && box.bottom <= view.bottom + 3)
            .map(([row]) => row.textContent),
          covered: rows[0][1].top <= view.top + 3 && rows.at(-1)[1].bottom >= view.bottom - 3,
          inDom: rows.length,
        };
      }),
  };
}
