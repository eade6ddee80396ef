// What the drivers of the list, date and time pickers share.
import { PHONE, STILL, pressChord, settle } from '../index.js';

const EVENTS = ['input', 'change', 'phoneChange', 'phoneItemsChange', 'phoneShow', 'phoneHide'];

/** Makes a function that opens a page at a phone's size, without motion unless `media` says otherwise, and drives its `#picker`. */
export const openerFor =
  (drive) =>
  async (session, body, { selector = '#picker', ...options } = {}) =>
    drive(await session.open(body, { ...PHONE, media: STILL, ...options }), selector);

/** @param isAtRest Runs in the page, with the picker. Each action waits for it. */
export async function drivePicker(page, selector, isAtRest) {
  const host = await page.$(selector);
  await host.evaluate((element, types) => {
    element.log = [];
    for (const type of types)
      element.addEventListener(type, ({ detail }) =>
        element.log.push(detail && type !== 'phoneHide' ? [type, detail] : type),
      );
  }, EVENTS);

  const rest = () => settle(page, isAtRest, host);
  /** The first match in the picker, or the first with this label. */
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
  const read = (css, name = 'textContent') =>
    host.evaluate(
      ({ shadowRoot }, css, name) => [...shadowRoot.querySelectorAll(css)].map((node) => node[name]),
      css,
      name,
    );
  async function click(css, text) {
    await (await find(css, text)).click();
    await rest();
  }
  async function run(action, ...args) {
    const result = await host.evaluate(action, ...args);
    await rest();
    return result;
  }

  return {
    page,
    host,
    settle: rest,
    find,
    read,
    click,
    run,
    get: (name) => host.evaluate((element, name) => element[name], name),
    set: (properties) => run((element, properties) => void Object.assign(element, properties), properties),
    open: () => click('[part~=value]'),
    shown: async () => (await read('[part~=value]'))[0],
    /** Presses keys, such as 'ArrowDown' or 'Control+z'. */
    async press(...chords) {
      for (const chord of chords) {
        await pressChord(page, chord);
        await rest();
      }
    },
    async type(text) {
      await page.keyboard.type(text);
      await rest();
    },
    /** The events since the last call. */
    events: () => host.evaluate((element) => element.log.splice(0)),
  };
}
