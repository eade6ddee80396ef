// The lengths and selectors with which placeholder.css finds a grid's cells as cells.ts does, and packs them as packing.ts does.
import { GAP } from '../../utils/tiles/geometry';
import { tileWidth } from '../../utils/tiles/scale';
import { MOST_COLUMNS, PITCH } from './columns';
import { TAKES_PLACE } from './packing';
import { list } from './tile-grid.values';

export { FEWEST_COLUMNS, TOLERANCE } from './columns';
export { TAKES_PLACE };

// Lengths.

export const firstRow = `${PITCH - GAP}fr`;
export const laterRow = `${PITCH}fr`;
export const gapWidth = tileWidth(GAP);
export const cellWidth = tileWidth(PITCH - GAP);
/** Two columns, each with its gap. */
export const pairWidth = tileWidth(2 * PITCH);

// Grids.

/** A grid that is waiting for its code. */
export const waitingGrid = 'phone-tile-grid:not([hydrated],[hidden])';

/** An ancestor that is named outside a list of selectors lets a browser skip the rule for the rest of the page. */
export const inGrid = ':where(phone-tile-grid)';

/**
 * The elements that may be cells of `grids`: their children, and those of a list in them. It goes first in a selector: a
 * browser that has tried `:has()` or `:nth-child()` on an element restyles it whenever a child or a sibling comes or goes.
 */
export const childOf = (grids: string): string => `${inGrid} :where(${grids}>*,${grids}>${list}>*)`;

// Cells.

const SHOWN_TILE = 'phone-tile:not([hidden])';
const SMALL = '[size=small]';
const LARGE = '[size=large]';
const FOUR_ACROSS = `:is([size=wide],${LARGE})`;

/** What is wrapped around nothing but a hidden tile. */
export const emptyWrapper = `:not(phone-tile):has(phone-tile):not(:has(${SHOWN_TILE}))`;

export const cell = `${TAKES_PLACE}:not(${list},${emptyWrapper})`;

/** A cell has its own `size`, or else that of the tile that it is wrapped around. */
function cellOf(size: string): string {
  const wrapper = `:not([size],phone-tile):has(phone-tile${size})`;
  return `:is(${size},${wrapper})${cell}`;
}

export const smallCell = cellOf(SMALL);
export const largeCell = cellOf(LARGE);
export const fourAcrossCell = cellOf(FOUR_ACROSS);

// What a grid holds. `:has()` does not nest, so these cannot use the cells above, and look for tiles or children.

const hasLargerTile = `:has(${SHOWN_TILE}:not(${SMALL}))`;
const hasNoTile = ':not(:has(phone-tile))';
const hasLargerChild = `:has(>${TAKES_PLACE}:not(${SMALL}))`;

/** It holds something larger than a small tile. */
export const needsTwoColumns = `:is(${hasLargerTile},${hasNoTile}${hasLargerChild})`;
export const needsFourColumns = `:has(>${FOUR_ACROSS}${TAKES_PLACE},${SHOWN_TILE}${FOUR_ACROSS})`;

// The `columns` attribute. CSS cannot read a number from it, so each count is spelled out.

const COUNTS = Array.from({ length: MOST_COLUMNS }, (_, i) => i + 1);
const asksFor = (count: number): string => `[columns='${count}']`;

const ruleFor = (count: number): string =>
  `:where(${waitingGrid}${asksFor(count)}){--_asked:${count};grid-template-columns:repeat(${count},0);column-gap:0}`;

export const askedColumnRules = COUNTS.map(ruleFor).join('');

/** One column grows to two for any larger tile, and three grow to four for a wide one. Other odd counts stay odd. */
const staysOdd = [
  ...COUNTS.filter((count) => count % 2 === 1 && count > 3).map(asksFor),
  `${asksFor(3)}:not(${needsFourColumns})`,
].join();

/** A grid in which small tiles gather in fours, as they do among larger tiles in an even number of columns. */
export const gatheringGrid = `${waitingGrid}${needsTwoColumns}:not(${staysOdd})`;
