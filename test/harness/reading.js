// What a person, or their screen reader, finds on a page.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

/** In whole px, and with no -0. */
export const roundedBoxOf = async (page, selector) =>
  Object.fromEntries(Object.entries(await boxOf(page, selector)).map(([name, px]) => [name, Math.round(px) + 0]));

export const leftOf = async (page, selector) => (await roundedBoxOf(page, selector)).left;

export async function middleOf(page, selector) {
  const { x, y, width, height } = await boxOf(page, selector);
  return [x + width / 2, y + height / 2];
}

/** A position, give or take the px that scrolling is rounded to. */
export const about = (px) => expect.closeTo(px, -Math.log10(2));

/** The id of the focused element, or of the control that it is inside. */
export const focusedId = (page) => page.evaluate(() => document.activeElement.id);

/** The focused element's id, part or text. */
export const focusOf = (page) =>
  page.evaluate(() => {
    let node = document.activeElement;
    while (node.shadowRoot?.activeElement && !node.matches('phone-list-picker')) node = node.shadowRoot.activeElement;
    return node === document.body ? 'body' : node.id || node.getAttribute('part') || node.textContent;
  });

/** Collects the details of an event, and returns a function that reads them. */
export async function record(page, type) {
  const details = await page.evaluateHandle((type) => {
    const details = [];
    document.addEventListener(type, ({ detail }) => details.push(detail));
    return details;
  }, type);
  return () => details.jsonValue();
}

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** The nodes of the accessibility tree. */
export const exposed = async (page) => flatten(await page.accessibility.snapshot({ interestingOnly: false }));

/** The names of everything that has this role and is exposed. */
export const namesOf = async (page, role) =>
  (await exposed(page)).filter((node) => node.role === role).map(({ name }) => name);

/** The names of the buttons and links that assistive technology is offered. */
export const offered = async (page) =>
  (await exposed(page))
    .filter(({ role }) => role === 'button' || role === 'link')
    .map(({ name, role }) => (role === 'link' ? `${name} link` : name));

export const linkNames = async (page) => (await namesOf(page, 'link')).map((name) => name.trim());

/** What axe finds, as one line a fault. Rules about the page around the controls are off unless `wholePage`. */
export async function axeFindings(page, { wholePage = false } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  }
  const off = wholePage ? [] : ['region', 'landmark-one-main', 'page-has-heading-one'];
  return page.evaluate(
    async (rules) =>
      (await window.axe.run(document, { rules, resultTypes: ['violations'] })).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      ),
    Object.fromEntries(off.map((id) => [id, { enabled: false }])),
  );
}
