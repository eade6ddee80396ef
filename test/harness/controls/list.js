// A list of uneven rows, and what a person would see of it.
import { PHONE, STILL, run } from '../index.js';

export const LIST = '<phone-list id=list label=things></phone-list>';

/** In the page: `make`, `uneven`, `seen`, `topOf`, `focused`, `scroller`, `twoFrames` and `heard`. */
export function pageTools() {
  const list = () => document.querySelector('phone-list');
  const rows = () => [...list().shadowRoot.querySelectorAll('[part~=row]:not(.parked)')];
  const scroller = () => list().shadowRoot.querySelector('[part=scroller]');
  const heard = [];
  for (const type of ['phoneActivate', 'phoneChange', 'phoneEndReached'])
    addEventListener(type, ({ detail }) => heard.push(detail?.values ?? detail?.value ?? 'end'));
  Object.assign(window, {
    heard,
    rows,
    scroller,
    twoFrames: () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    /** Items from 50 to 150 px high, by fractions of a px. */
    make: (count, from = 0, more = () => {}) =>
      Array.from({ length: count }, (_, i) => ({
        value: from + i,
        height: 38 + ((Math.abs(from + i) * 37) % 100) + 0.3,
        ...more(from + i),
      })),
    uneven({ value, height }) {
      const box = Object.assign(document.createElement('div'), { id: `box${value}`, textContent: value });
      box.style.height = `${height}px`;
      return box;
    },
    /** The rows in view, as `[value, top, bottom]` from the top of the view. */
    seen() {
      const view = scroller().getBoundingClientRect();
      return rows()
        .map((row) => [row.dataset.value, row.getBoundingClientRect()])
        .filter(([, box]) => box.bottom > view.top + 1 && box.top < view.bottom - 1)
        .map(([value, box]) => [value, box.top - view.top, box.bottom - view.top]);
    },
    topOf: (value) => window.seen().find(([each]) => each === `${value}`)?.[1],
    focused: () => (list().shadowRoot.activeElement ?? document.activeElement).closest('[data-value]')?.dataset.value,
  });
}

/** Opens a page 600 px high, and runs `setUp` in it. */
export async function openList(session, html, setUp, options) {
  const page = await session.open(`<style>body { margin: 0 }</style>${html}`, {
    ...PHONE,
    height: 600,
    touch: true,
    media: STILL,
    ...options,
    before: (page) => page.evaluateOnNewDocument(pageTools),
  });
  await run(page, setUp);
  return page;
}
