// A grid whose tiles are inside links, lists and the like.
import { frames } from '../index.js';

export const BARE = { width: 400, height: 900, head: '<style>body{margin:0}</style>' };

const SIZES = ['medium', 'small', 'small', 'wide', 'small', 'medium'];

/** Markup around each tile, and around them all. */
export const WRAPPINGS = {
  link: ['<a href=#>', '</a>'],
  button: ['<button>', '</button>'],
  'list of links': ['<li><a href=#>', '</a></li>', '<ul>', '</ul>'],
  'list of buttons': ['<li><button>', '</button></li>', '<ol>', '</ol>'],
  form: ['<form><button>', '</button></form>'],
  'component host': ['<app-tile><a href=#>', '</a></app-tile>'],
  island: ['<astro-island style="display:contents"><a href=#>', '</a></astro-island>'],
};

export function gridOf([open = '', close = '', start = '', end = ''] = [], attributes = '') {
  const tiles = SIZES.map((size, i) => `${open}<phone-tile id=t${i} label=${i} size=${size}></phone-tile>${close}`);
  return `<phone-tile-grid ${attributes}>${start}${tiles.join('')}${end}</phone-tile-grid>`;
}

export const boxes = async (page) => {
  await frames(page);
  return page.$$eval('phone-tile:not([hidden])', (tiles) =>
    tiles.map((tile) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      return [x, y, width, height].map((length) => Math.round(length * 4) / 4).join();
    }),
  );
};
