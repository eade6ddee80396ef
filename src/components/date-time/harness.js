// Drives a date or time picker as a user would, for their browser tests and pictures.
import { frames } from '../../../test/harness/page.js';
import { pressChord } from '../../../test/harness/user.js';

export const STILL = { 'prefers-reduced-motion': 'reduce' };

/** A form that holds `#picker`. */
export const form = (type, attributes = '') =>
  `<form><phone-${type}-picker id=picker name=when label=when ${attributes}></phone-${type}-picker></form>`;

/** Opens a page at a phone's size, without motion unless `media` says otherwise, and drives its `#picker`. */
export const openPicker = async (session, body, settings) =>
  drive(await session.open(body, { width: 360, height: 640, media: STILL, ...settings }), '#picker');

export async function drive(page, selector) {
  const host = await page.$(selector);
  await host.evaluate((element) => {
    element.log = [];
    for (const type of ['input', 'change', 'phoneChange', 'phoneShow', 'phoneHide'])
      element.addEventListener(type, ({ detail }) => element.log.push(detail ? [type, detail] : type));
  });

  /** Runs every animation to its end, and waits for a closed page to go. */
  const settle = () =>
    host.evaluate(async (element) => {
      const { shadowRoot } = element;
      do {
        await new Promise(requestAnimationFrame);
        for (const animation of shadowRoot.getAnimations()) animation.finish();
      } while (element.isConnected && Boolean(element.open) !== Boolean(shadowRoot.querySelector('dialog')));
    });
  const find = async (css) =>
    (await host.evaluateHandle(({ shadowRoot }, css) => shadowRoot.querySelector(css), css)).asElement();
  const read = (css, name = 'textContent') =>
    host.evaluate(
      ({ shadowRoot }, css, name) => [...shadowRoot.querySelectorAll(css)].map((node) => node[name]),
      css,
      name,
    );
  async function click(css) {
    await (await find(css)).click();
    await settle();
  }
  async function run(action, ...args) {
    const result = await host.evaluate(action, ...args);
    await settle();
    return result;
  }
  async function press(...keys) {
    for (const combination of keys) await pressChord(page, combination);
    await settle();
  }
  async function type(text) {
    await page.keyboard.type(text);
    await settle();
  }
  const open = () => click('[part~=value]');

  return {
    page,
    host,
    settle,
    find,
    read,
    click,
    run,
    press,
    type,
    open,
    button: (name) => click(`button.${name}`),
    /** Opens it, types into its columns and presses done. */
    async enter(text) {
      await open();
      await type(text);
      await click('button.done');
    },
    get: (name) => host.evaluate((element, name) => element[name], name),
    set: (properties) => run((element, properties) => void Object.assign(element, properties), properties),
    /** The events since the last call. */
    events: () => host.evaluate((element) => element.log.splice(0)),
    shown: async () => (await read('[part~=value]'))[0],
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
