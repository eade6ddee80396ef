// What the tests of layouts and editing do with a page.
import { STILL, gives, middleOf, press, touch } from '../index.js';

/** Four columns of about 94 px, and nothing that moves by itself. */
export const FOUR_COLUMNS = {
  width: 400,
  height: 700,
  head: '<style>body{margin:16px}html{scrollbar-width:none}</style>',
  media: STILL,
};

/** Tiles from words such as `a b:small`. Each links to its own name. */
export const tiles = (words) =>
  words
    .split(' ')
    .map((word) => word.split(':'))
    .map(([name, size = 'medium']) => `<phone-tile name=${name} label=${name} size=${size} href=#${name}></phone-tile>`)
    .join('');

export const grid = (words, attributes = 'editable') =>
  `<phone-tile-grid ${attributes}>${tiles(words)}</phone-tile-grid>`;

/** Runs in the page: the tiles that show, as they read on screen, in the words that `tiles` takes. */
export function readScreen() {
  const host = document.querySelector('phone-tile-grid');
  const way = host.matches(':dir(rtl)') ? -1 : 1;
  return [host, host.shadowRoot]
    .flatMap((root) => [...root.querySelectorAll('phone-tile')])
    .filter((tile) => tile.offsetWidth)
    .map((tile) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      // A tile shrinks about its middle.
      const scale = host.zoomed ? 0 : 1;
      const top = y + (scale * (height - tile.offsetHeight)) / 2;
      return { word: tile.label + (tile.size === 'medium' ? '' : `:${tile.size}`), top, middle: x + width / 2 };
    })
    .sort((a, b) => (Math.abs(a.top - b.top) > 3 ? a.top - b.top : way * (a.middle - b.middle)))
    .map(({ word }) => word)
    .join(' ');
}

export const shows = (page, words) => gives(page, readScreen, words);

export const GRID = "document.querySelector('phone-tile-grid')";

export const isEditing = (page, editing = true) =>
  gives(page, `!!${GRID}.shadowRoot.querySelector('[part=bar]')`, editing);

export const says = (page, words) =>
  gives(page, `${GRID}.shadowRoot.querySelector('[role=status]').textContent`, words);

/** Puts a finger on a tile until the tile lifts. */
export async function lift(page, name) {
  const finger = await touch(page, ...(await middleOf(page, `[name=${name}]`)));
  await page.waitForSelector('>>> [dragging] .handle', { visible: true });
  return finger;
}

/** Starts editing by keyboard. */
export async function edit(page, name) {
  await page.$eval(`[name=${name}]`, (tile) => (tile.closest('a,button') ?? tile).focus());
  await press(page, 'F2');
  await isEditing(page);
}

/** Runs in the page: the label of the tile that has focus, or the text of whatever else has. */
export function readFocus() {
  let element = document.activeElement;
  if (element.localName === 'phone-tile-grid') element = element.shadowRoot.activeElement;
  return (element.querySelector('phone-tile') ?? element).label ?? element.ariaLabel ?? element.textContent;
}
