// What a person does in the demo app, by the names that a screen reader would give.
import { touch } from '../../src/utils/gestures/harness.js';
import { axeFindings, useBrowser } from '../harness/browser.js';
import { pressChord } from '../harness/user.js';

export const STILL = { 'prefers-reduced-motion': 'reduce' };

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
      const page = await session.open(path, { width: 360, height: 680, wait: false, before, ...options });
      await page.waitForSelector('phone-page[hydrated]');
      await settle(page);
      return page;
    },
  };
}

/** Waits until nothing that will end is moving. */
export const settle = (page) =>
  page.evaluate(async () => {
    const rootsIn = (root) => [
      root,
      ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? rootsIn(shadowRoot) : [])),
    ];
    const willEnd = ({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < 2000;
    for (let stillFrames = 0; stillFrames < 3; stillFrames++) {
      await new Promise(requestAnimationFrame);
      if (rootsIn(document).some((root) => root.getAnimations().some(willEnd))) stillFrames = -1;
    }
  });

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

const exposed = async (page) => flatten(await page.accessibility.snapshot({ interestingOnly: false }));

const isNamed = (role, name) => (node) => node.role === role && node.name?.toLowerCase().startsWith(name.toLowerCase());

/** The names of everything that has this role and is exposed. */
export const namesOf = async (page, role) =>
  (await exposed(page)).filter((node) => node.role === role).map(({ name }) => name);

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

/** Presses keys, such as 'Enter' or 'Shift+F10'. */
export async function keys(page, ...chords) {
  for (const chord of chords) {
    await pressChord(page, chord);
    await settle(page);
  }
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
  await keys(page, 'Enter');
}

/** Waits for the screen with this title, and checks its address. */
export async function arrives(page, title, address) {
  await page.waitForFunction((title) => document.title === `${title} · flatphone`, {}, title);
  await settle(page);
  expect(await page.evaluate(() => location.pathname + location.search)).toBe(address);
}

export async function back(page, title, address) {
  await page.evaluate(() => history.back());
  await arrives(page, title, address);
}

/** Neither axe nor the console has anything to say. */
export async function isClean(page) {
  expect([...(await axeFindings(page, { wholePage: true })), ...page.consoleErrors, ...page.warnings]).toEqual([]);
}
