// What a person does and reads in a test page.
import { frames, settle } from './page.js';
import { focusOf } from './reading.js';

/** Runs a function in the page, and waits for what it starts. */
export async function run(page, action, ...args) {
  const result = await page.evaluate(action, ...args);
  await settle(page);
  return result;
}

/** Sets an element's properties, and waits for it to render. What then moves is left to move. */
export async function set(page, properties, selector = 'phone-tile') {
  await page.$eval(selector, (element, properties) => void Object.assign(element, properties), properties);
  await frames(page);
}

export async function click(page, selector, options) {
  await page.click(selector, options);
  await settle(page);
}

/** Clicks an element once it shows and stands still, also if it arrives inside a shadow root. */
export async function clickWhenShown(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  await page.locator(selector).click();
}

/** Opens a picker and presses an item. */
export async function choose(page, picker, label) {
  await page.click(`${picker} >>> [role=combobox]`);
  await clickWhenShown(page, `${picker} >>> [role=option]::-p-text(${label})`);
  await page.waitForFunction(
    (picker) => !document.querySelector(picker).shadowRoot.querySelector('[role=option]'),
    {},
    picker,
  );
}

/** Waits for the page's <output> to say `text`. */
export const output = (page, text) => gives(page, 'document.querySelector("output")?.textContent.trim()', text);

/** Waits for the page's form to hold `query`, as it would be sent. */
export const formHolds = (page, query) =>
  gives(page, 'String(new URLSearchParams(new FormData(document.forms[0])))', query);

/** Presses a key, with any that are held for it: 'Escape' or 'Shift+Tab'. */
export async function pressChord(page, chord) {
  const keys = chord.split('+');
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

/** Presses keys, such as 'Escape' or 'Shift+Tab', and gives where focus is after each. */
export async function press(page, ...keys) {
  const stops = [];
  for (const combination of keys) {
    await pressChord(page, combination);
    await settle(page);
    stops.push(await focusOf(page));
  }
  return stops;
}

/** Waits for an expression or function of the page to give `value`. */
export async function gives(page, source, value) {
  const expression = typeof source === 'function' ? `(${source})()` : source;
  const isSo = `JSON.stringify(${expression}) === ${JSON.stringify(JSON.stringify(value))}`;
  // After a timeout, the comparison below says what differs.
  await page.waitForFunction(isSo, { timeout: 15_000, polling: 20 }).catch(() => {});
  expect(await page.evaluate(expression)).toEqual(value);
}
