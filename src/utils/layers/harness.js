// What the tests and pictures of message boxes, toasts, flyouts and context menus share.
import { pressChord } from '../../../test/harness/user.js';

export const PHONE = { width: 360, height: 640 };
export const STILL = { 'prefers-reduced-motion': 'reduce' };
export const CONTROLS = '<link rel=stylesheet href=/dist/controls.css>';
export const NO_WATCHER = '<script>delete window.CloseWatcher</script>';

export const SETTINGS = `<form id=form>
  <label>signature <input id=signature name=signature value="Sent from my phone"></label>
  <phone-list-picker id=picker name=sync label="check for mail" mode=full>
    <option>every hour</option><option>every day</option><option>by hand</option>
  </phone-list-picker>
  <label>conversations <input id=threads type=checkbox role=switch name=threads checked></label>
  <button id=save type=button>save</button>
</form>`;

/** Makes `messageBox` and `toast` globals of the page, from the build that it uses. */
export const loadFunctions = (page) =>
  page.evaluate(async () => {
    const isBundled = document.querySelector('script[src*=define]');
    const { messageBox, toast } = await import(isBundled ? isBundled.src : '/dist/flatphone/index.esm.js');
    Object.assign(window, { messageBox, toast });
  });

/** Waits for the controls to render, and takes their motion to the end. */
export const atRest = (page) =>
  page.evaluate(async () => {
    for (let stillFrames = 0; stillFrames < 2; stillFrames++) {
      await new Promise(requestAnimationFrame);
      const all = [...document.querySelectorAll('body *')];
      const moving = all.flatMap(({ shadowRoot }) => shadowRoot?.getAnimations() ?? []);
      for (const animation of moving) animation.finish();
      const isLoading = all.some((node) => node.localName.startsWith('phone-') && !node.hasAttribute('hydrated'));
      if (moving.length || isLoading) stillFrames = -1;
    }
  });

/** Opens a page at a phone's size, with the functions loaded. `events` in it notes what each layer fires. */
export async function openLayers(session, body, options) {
  const page = await session.open(body, { ...PHONE, media: STILL, ...options });
  await loadFunctions(page);
  await page.evaluate(() => {
    window.events = [];
    for (const type of ['phoneShow', 'phoneBeforeHide', 'phoneHide'])
      addEventListener(type, ({ target, detail }) =>
        window.events.push(`${target.id} ${type} ${detail?.value ?? ''}`.trim()),
      );
  });
  return page;
}

/** The events since the last call. */
export const eventsOf = (page) => page.evaluate(() => window.events.splice(0));

/** The focused element's id, part or text. */
export const focusOf = (page) =>
  page.evaluate(() => {
    let node = document.activeElement;
    while (node.shadowRoot?.activeElement && !node.matches('phone-list-picker')) node = node.shadowRoot.activeElement;
    return node === document.body ? 'body' : node.id || node.getAttribute('part') || node.textContent;
  });

/** Presses keys, such as 'Escape' or 'Shift+Tab', and gives where focus is after each. */
export async function press(page, ...keys) {
  const stops = [];
  for (const combination of keys) {
    await pressChord(page, combination);
    await atRest(page);
    stops.push(await focusOf(page));
  }
  return stops;
}

export async function click(page, selector, options) {
  await page.click(selector, options);
  await atRest(page);
}

/** Runs a function in the page, and waits for what it starts. */
export async function run(page, action, ...args) {
  const result = await page.evaluate(action, ...args);
  await atRest(page);
  return result;
}
