import { frames, freeze } from '../index.js';

/** Opens a page with one spinner, `#spinner`, and gives what a person would see of it. */
export async function openSpinner(session, attributes = '', { text = '', ...options } = {}) {
  const page = await session.open(`<phone-wait-spinner id=spinner ${attributes}>${text}</phone-wait-spinner>`, {
    ...options,
    before: (page) =>
      page.evaluateOnNewDocument(() => {
        window.stops = 0;
        addEventListener('phoneStopped', () => window.stops++);
      }),
  });
  await freeze(page);
  const element = await page.$('#spinner');
  const act = async (action, ...args) => {
    const result = await element.evaluate(action, ...args);
    await frames(page);
    return result;
  };
  return {
    page,
    element,
    act,
    advance: (ms) =>
      act((spinner, ms) => spinner.shadowRoot.getAnimations().forEach((each) => (each.currentTime += ms)), ms),
    rewind: () =>
      act((spinner) =>
        spinner.shadowRoot
          .getAnimations()
          .forEach((each) => (each.currentTime = each instanceof CSSAnimation ? 0 : 1e4)),
      ),
    look: () =>
      element.evaluate((spinner) => {
        const part = (name) => spinner.shadowRoot.querySelector(`[part=${name}]`);
        const angle = (name) => {
          const { a, b } = new DOMMatrix(getComputedStyle(part(name)).transform);
          return (Math.round((Math.atan2(b, a) * 180) / Math.PI) + 360) % 360;
        };
        const { opacity, visibility } = getComputedStyle(spinner.shadowRoot.firstElementChild);
        return {
          opacity: visibility === 'visible' ? Number(Number(opacity).toFixed(2)) : 0,
          minute: angle('minute-hand'),
          hour: angle('hour-hand'),
          animations: spinner.shadowRoot.getAnimations().length,
          active: spinner.hasAttribute('active'),
          stops: window.stops,
        };
      }),
  };
}
