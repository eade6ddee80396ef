// What a person does and reads in a test page.

/** Opens a picker and presses an item. */
export async function choose(page, picker, label) {
  await page.click(`${picker} >>> [role=combobox]`);
  await page.locator(`${picker} >>> [role=option]::-p-text(${label})`).click();
  await page.waitForFunction(
    (picker) => !document.querySelector(picker).shadowRoot.querySelector('[role=option]'),
    {},
    picker,
  );
}

/** Waits for the page's <output> to say `text`. */
export const output = (page, text) => settles(page, 'document.querySelector("output")?.textContent.trim()', text);

/** Waits for the page's form to hold `query`, as it would be sent. */
export const formHolds = (page, query) =>
  settles(page, 'String(new URLSearchParams(new FormData(document.forms[0])))', query);

async function settles(page, expression, value) {
  // After a timeout, the comparison below says what differs.
  await page.waitForFunction(`${expression} === ${JSON.stringify(value)}`, { timeout: 15_000 }).catch(() => {});
  expect(await page.evaluate(expression)).toBe(value);
}
