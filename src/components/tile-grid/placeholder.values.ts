import { GAP } from '../../utils/tiles/geometry';
import { tileWidth } from '../../utils/tiles/scale';
import { FEWEST_COLUMNS, MOST_COLUMNS, PITCH, TOLERANCE } from './columns';
import { TILE } from './packing';
import { list } from './tile-grid.values';

export const firstRow = `${PITCH - GAP}fr`;
export const laterRow = `${PITCH}fr`;
export const fewest = FEWEST_COLUMNS;
export const tolerance = TOLERANCE;
export const gapWidth = tileWidth(GAP);
export const cellWidth = tileWidth(PITCH - GAP);
export const pairWidth = tileWidth(2 * PITCH);

export const grid = 'phone-tile-grid:not([hydrated],[hidden])';

const SMALL = '[size=small]';
const WIDEST = ':is([size=wide],[size=large])';
const SHOWN_TILE = 'phone-tile:not([hidden])';

/** What is wrapped around nothing but a hidden tile. */
export const vacant = `:not(phone-tile):has(phone-tile):not(:has(${SHOWN_TILE}))`;

/** An ancestor that is named outside a list of selectors lets a browser skip the rule for the rest of the page. */
export const inGrid = ':where(phone-tile-grid)';

/**
 * The elements that may be cells of `grids`. It goes first in a selector: a browser that has tried `:has()` or
 * `:nth-child()` on an element goes on to restyle it whenever a child or a sibling comes or goes.
 */
export const childOf = (grids: string): string => `${inGrid} :where(${grids}>*,${grids}>${list}>*)`;

/** A cell, and one that has a size of its own or from the tile within it. */
export const cell = `${TILE}:not(${list},${vacant})`;
const sized = (size: string): string => `:is(${size},:not([size],phone-tile):has(phone-tile${size}))${cell}`;
export const small = sized(SMALL);
export const widest = sized(WIDEST);
export const large = sized('[size=large]');

// `:has()` does not nest, so these look for the tiles themselves, or in a grid with none for its children.
export const hasLarger = `:is(:has(${SHOWN_TILE}:not(${SMALL})),:not(:has(phone-tile)):has(>${TILE}:not(${SMALL})))`;
export const hasWidest = `:has(>${WIDEST}${TILE},${SHOWN_TILE}${WIDEST})`;
export const tile = TILE;

const counts = Array.from({ length: MOST_COLUMNS }, (_, i) => i + 1);
const withColumns = (some: number[]): string => some.map((count) => `[columns='${count}']`).join();

export const askedRules = counts
  .map(
    (count) =>
      `:where(${grid}${withColumns([count])}){--_asked:${count};grid-template-columns:repeat(${count},0);column-gap:0}`,
  )
  .join('');

/** Grids in which small tiles gather. One column grows to two for any larger tile, and three to four for a wide one. */
export const gathering = `${grid}${hasLarger}:not(${withColumns(counts.filter((count) => count % 2 && count > 3))},${withColumns([3])}:not(${hasWidest}))`;
