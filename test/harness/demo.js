// What a person does in the demo app, by the names that a screen reader would give.
import { PHONE, axeFindings, comesTo, exposed, namesOf, press, settle, touch, travel, useBrowser } from './index.js';

/** More than any screen has. */
const MOST_TAB_STOPS = 40;

export function useApp() {
  const session = useBrowser({}, { app: true });
  return {
    session,
    /** @param preferences As the settings would have stored them. */
    async open(path, { preferences = { live: false }, ...options } = {}) {
      const before = (page) =>
        page.evaluateOnNewDocument(
          (stored) => (localStorage['flatphone-demo'] ??= stored),
          JSON.stringify(preferences),
        );
      const page = await session.open(path, { ...PHONE, wait: false, before, ...options });
      await page.waitForSelector('phone-page[hydrated]');
      await settle(page);
      return page;
    },
  };
}

const isNamed = (role, name) => (node) => node.role === role && node.name?.toLowerCase().startsWith(name.toLowerCase());

/** Waits for the first thing with this role whose name starts so. */
export async function find(page, role, name) {
  const deadline = Date.now() + 15_000;
  while (Date.now() < deadline) {
    const node = (await exposed(page)).find(isNamed(role, name));
    if (node) return node;
    await settle(page);
  }
  throw new Error(`No ${role} is named "${name}". There are: ${(await namesOf(page, role)).join(' | ')}`);
}

/** Puts a finger on it. */
export async function fingerOn(page, role, name) {
  const element = await (await find(page, role, name)).elementHandle();
  await settle(page);
  const [x, y] = await element.evaluate((element) => {
    element.scrollIntoView({ block: 'nearest' });
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [(left + Math.min(right, innerWidth)) / 2, (top + bottom) / 2];
  });
  return touch(page, x, y);
}

export async function tap(page, role, name) {
  await (await fingerOn(page, role, name)).lift();
  await settle(page);
}

export const focused = async (page) => (await exposed(page)).findLast((node) => node.focused);

export async function tabTo(page, role, name) {
  for (let stop = 0; stop < MOST_TAB_STOPS; stop++) {
    if (isNamed(role, name)((await focused(page)) ?? {})) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached the ${role} "${name}".`);
}

/** Tabs to it, and presses Enter. */
export async function enter(page, role, name) {
  await tabTo(page, role, name);
  await press(page, 'Enter');
}

/** Waits for the screen with this title, and checks its address. */
export async function arrives(page, title, address) {
  await comesTo(page, 'document.title', title);
  await settle(page);
  expect(await page.evaluate(() => location.pathname + location.search)).toBe(address);
}

/** Presses the browser's Back. */
export async function back(page, title, address) {
  await travel(page);
  await arrives(page, title, address);
}

/** Neither axe nor the console has anything to say. */
export async function isClean(page) {
  expect([...(await axeFindings(page, { wholePage: true })), ...page.consoleErrors, ...page.warnings]).toEqual([]);
}
