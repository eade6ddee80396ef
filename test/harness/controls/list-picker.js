// Drives a picker as a user would, for its browser tests and pictures.
import { drivePicker, openerFor } from './picker.js';

export const FRUIT = ['apple', 'banana', 'cherry'];
export const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export const options = (labels) => labels.map((label) => `<option>${label}</option>`).join('');

/** A form that holds `#picker`. */
export const form = (attributes = '', labels = FRUIT) =>
  `<form id=form><phone-list-picker id=picker name=choice label=choice ${attributes}>${options(labels)}</phone-list-picker></form>`;

/** Nothing in it moves, and a closed list has gone. */
const isAtRest = ({ shadowRoot, open }) =>
  !shadowRoot.getAnimations().length && (open || !shadowRoot.querySelector('#list'));

export async function drive(page, selector) {
  const picker = await drivePicker(page, selector, isAtRest);
  const { host, read, click } = picker;
  return {
    ...picker,
    pick: (label) => click('[role=option]', label),
    button: (name) => click('[part=button]', name),
    sent: () => host.evaluate((element) => [...new FormData(element.form)]),
    status: async () => (await read('[role=status]'))[0],
    labels: () => read('[role=option] span'),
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

export const openPicker = openerFor(drive);
