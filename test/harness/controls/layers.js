// What the tests and pictures of message boxes, toasts, flyouts and context menus share.
import { PHONE, STILL } from '../index.js';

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
