// Drives a date or time picker as a user would, for their browser tests and pictures.
import { frames } from '../index.js';
import { drivePicker, openerFor } from './picker.js';

/** A form that holds `#picker`. */
export const form = (type, attributes = '') =>
  `<form><phone-${type}-picker id=picker name=when label=when ${attributes}></phone-${type}-picker></form>`;

/** Its page is there if it is open, and has gone if it is not. */
const isAtRest = ({ isConnected, open, shadowRoot }) =>
  !isConnected || Boolean(open) === Boolean(shadowRoot.querySelector('dialog'));

export async function drive(page, selector) {
  const picker = await drivePicker(page, selector, isAtRest);
  const { host, find, read, click, open, type } = picker;
  return {
    ...picker,
    button: (name) => click(`button.${name}`),
    /** Opens it, types into its columns and presses done. */
    async enter(text) {
      await open();
      await type(text);
      await click('button.done');
    },
    /** What each column says, from left to right. */
    columns: () =>
      host.evaluate(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('[role=spinbutton]')]
          .sort((a, b) => a.offsetLeft - b.offsetLeft)
          .map((column) => column.ariaValueText),
      ),
    /** The focused column's unit, the focused button's name, or 'combobox'. */
    focused: () =>
      host.evaluate(({ shadowRoot: { activeElement: node } }) => node && (node.id || node.role || node.textContent)),
    /** The middle of a column, and how far apart its squares are. */
    async middleOf(unit) {
      const { x, y, width, height } = await (await find(`#${unit}`)).boundingBox();
      const [pitch] = await read(`#${unit} .strip`, 'offsetHeight');
      return { x: x + width / 2, y: y + height / 2, pitch };
    },
    /** The numbers on the squares of a column that are in view, from the top down. */
    async inView(unit) {
      await frames(page);
      return (await find(`#${unit}`)).evaluate((column) => {
        const view = column.getBoundingClientRect();
        const isSeen = ({ top, bottom }) => bottom > view.top && top < view.bottom;
        return [...column.querySelectorAll('[part~=cell]')]
          .filter((cell) => isSeen(cell.getBoundingClientRect()))
          .map((cell) => cell.firstChild.textContent);
      });
    },
  };
}

export const openPicker = openerFor(drive);
