// Scrolls while something is dragged near the top or bottom of what scrolls.
import type { Scroller } from '../elements/scroller';
import { SLOP } from './pointer';

/** It scrolls while the pointer is within this many px of an edge, or within a quarter of a short view. */
const EDGE = 100;

/** At the very edge, in px a ms. */
const TOP_SPEED = 1.2;

/** A frame that comes later than this, in ms, scrolls no further. */
const LONGEST_FRAME = 50;

/**
 * Gives a function to call in each frame of a drag, with the pointer's height. It says whether it is scrolling.
 * @param area What the drag stays in. Scrolling stops where that ends, not where the page does.
 */
export function edgeScroller(area: Element, scroller: Scroller, startY: number): (y: number, time: number) => boolean {
  const { element, top, bottom } = scroller;
  const zone = Math.min(EDGE, (bottom - top) / 4);
  const depth = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / zone)) ** 2;
  let highest = startY;
  let lowest = startY;
  let lastTime = Infinity;
  return (y, time) => {
    const elapsed = Math.max(0, Math.min(LONGEST_FRAME, time - lastTime));
    lastTime = time;
    highest = Math.min(highest, y);
    lowest = Math.max(lowest, y);
    const box = area.getBoundingClientRect();
    // A pointer that starts near an edge has to move toward it first.
    const down = y > highest + SLOP && box.bottom > bottom - zone ? depth(bottom - y) : 0;
    const up = y < lowest - SLOP && box.top < top + zone ? depth(y - top) : 0;
    if (down !== up) element.scrollBy({ top: (down - up) * TOP_SPEED * elapsed, behavior: 'instant' });
    return down !== up;
  };
}
