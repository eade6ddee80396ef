// The arithmetic of a list whose rows have one height, and of which only those near the view are in the DOM.

/** The start and end of a run of rows. */
export type RowRange = [start: number, end: number];

/** No row is lower than a touch target. In px. */
export const MIN_ROW_HEIGHT = 44;

/** Browsers cap an element's height, at 17 million px in Firefox and 33 million device px in Chromium. */
export const MAX_SCROLL_HEIGHT = 8e6;

/** Keeps the DOM under 100 rows. */
const MAX_REACH = 48;

/** Rows to keep ready beyond the view, because the browser scrolls before script hears of it. */
const SPARE = 4;

/** The start and end of the rows to render: a screenful around `middle`, and some to spare. */
export function rowsAround(middle: number, count: number, screenHeight: number): RowRange {
  const reach = Math.min(MAX_REACH, Math.ceil(screenHeight / MIN_ROW_HEIGHT / 2) + 2 * SPARE);
  const row = Math.min(middle, count);
  return [Math.max(0, row - reach), Math.min(count, row + reach)];
}

/** Whether the view, from row `first` to row `last`, has come close to an end of the rendered rows. */
export const runsShort = ([start, end]: RowRange, first: number, last: number, count: number): boolean =>
  start > Math.max(0, first - SPARE) || end < Math.min(count, last + SPARE);

/** How many px of rows pass for each px of scrolling: 1, unless the list is taller than a browser allows. */
export const scrollRatio = (listHeight: number, viewHeight: number): number =>
  listHeight > MAX_SCROLL_HEIGHT ? (listHeight - viewHeight) / (MAX_SCROLL_HEIGHT - viewHeight) : 1;

/**
 * How far down the list the view must start to show a row.
 * @param place Where in the view, from 0 (top) to 1 (bottom). Without it, the view moves as little as it can.
 */
export function topToShow(rowTop: number, rowHeight: number, top: number, viewHeight: number, place?: number): number {
  const room = viewHeight - rowHeight;
  return place == null ? Math.min(rowTop, Math.max(top, rowTop - room)) : rowTop - room * place;
}
