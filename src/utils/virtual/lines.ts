// The arithmetic of lines that have any height. Only those near the view may have been measured, so the view is known by
// one line's place in it, and never by a distance from the top.
import type { ItemRange, Layout, Line } from './layout';

/** The line that has item `start`, and how many px below the top of the view it begins. */
export interface Place {
  start: number;
  y: number;
}

export type PlacedLine = Line & Place;

/** Whole lines, and the place of the first. */
export type Span = ItemRange & Place;

/** Scroll positions and the view's height are rounded, by less than this many px. */
export const ROUNDING = 1;

/** For a list that was told to have no height limit, and would otherwise draw every item. */
const TALLEST_VIEW = 20_000;

export function linesIn(layout: Layout, { start, end, y }: Span): PlacedLine[] {
  const lines: PlacedLine[] = [];
  while (start < end) {
    const line = layout.lineAt(start);
    lines.push({ ...line, y });
    start = line.end;
    y += line.height;
  }
  return lines;
}

export function spanOf(lines: PlacedLine[]): Span {
  if (!lines.length) return { start: 0, end: 0, y: 0 };
  return { start: lines[0].start, end: lines[lines.length - 1].end, y: lines[0].y };
}

export const heightOf = (lines: Line[]): number => lines.reduce((sum, { height }) => sum + height, 0);

/** The px from the line that starts at `from` down to the one at `to`, which is near. It is negative upwards. */
export const distance = (layout: Layout, from: number, to: number): number =>
  to < from ? -distance(layout, to, from) : heightOf(linesIn(layout, { start: from, end: to, y: 0 }));

/** The lines that fill a view and `spare` px on each side, with `place` kept unless that would leave a gap at an end. */
export function cover(layout: Layout, place: Place, count: number, viewHeight: number, spare: number): Span {
  const height = Math.min(viewHeight, TALLEST_VIEW);
  let start = place.start < count ? layout.lineAt(place.start).start : count;
  let end = start;
  let top = place.y;
  let bottom = top;

  function fillDown(): void {
    while (end < count && bottom < height + spare) {
      const line = layout.lineAt(end);
      end = line.end;
      bottom += line.height;
    }
  }

  function fillUp(): void {
    while (start > 0 && top > -spare) {
      const line = layout.lineAt(start - 1);
      start = line.start;
      top -= line.height;
    }
  }

  function shift(by: number): void {
    top += by;
    bottom += by;
  }

  fillDown();
  if (end === count && bottom < height - ROUNDING) shift(height - bottom);
  fillUp();
  if (start === 0 && top > 0) shift(-top);
  fillDown();
  // The place itself may have been far out of view.
  const isNear = (line: PlacedLine): boolean => line.y + line.height > -spare && line.y < height + spare;
  return spanOf(linesIn(layout, { start, end, y: top }).filter(isNear));
}

/** How many items come before a height in the view, with a fraction for the line that it cuts. */
export function itemsBefore(lines: PlacedLine[], y: number): number {
  const line = lines.findLast((each) => each.y <= y) ?? lines[0];
  return line.start + ((line.end - line.start) * (y - line.y)) / line.height;
}

/** The place that leaves this many items, and a fraction, above the view. */
export function placeAfter(layout: Layout, items: number, count: number): Place {
  const { start, end, height } = layout.lineAt(Math.max(0, Math.min(Math.floor(items), count - 1)));
  return { start, y: Math.round((height * (start - items)) / (end - start)) };
}

/** The line to hold still while others change: the first that starts in the view, or else the one that fills it. */
export const anchorOf = (places: Place[], viewHeight: number): Place | undefined =>
  places.find(({ y }) => y > -ROUNDING && y < viewHeight) ?? places.findLast(({ y }) => y < viewHeight) ?? places[0];

/**
 * The place that keeps most of the view still when the items have changed.
 * @param indices The new index of each place's item, if it is still there.
 */
export function survivingPlace(
  places: Place[],
  indices: (number | undefined)[],
  viewHeight: number,
): Place | undefined {
  const survivors = places.flatMap(({ start: before, y }, i) => {
    const start = indices[i];
    return start === undefined ? [] : [{ start, y, moved: start - before }];
  });
  // An item that has left its neighbours, as a message does that gets a reply, is not one to follow.
  const keptCompany = survivors.filter(({ moved }, i) => [i - 1, i + 1].some((j) => survivors[j]?.moved === moved));
  const anchor = anchorOf(keptCompany.length ? keptCompany : survivors, viewHeight);
  return anchor && { start: anchor.start, y: anchor.y };
}

/** Browsers cap an element's height, and place things less finely the further down they are. In px. */
const MOST_ROOM = 4e6;

/** This many items next to the drawn ones always get their full height, so that a fling has room to arrive in. */
const NEAR_ITEMS = 100;

/** The px of scrolling that stand for `items` items that are not drawn, in a list of `count`. */
export function roomFor(items: number, count: number, estimate: number): number {
  const near = Math.min(items, NEAR_ITEMS);
  return Math.round(near * estimate + (items - near) * Math.min(estimate, MOST_ROOM / (count || 1)));
}
