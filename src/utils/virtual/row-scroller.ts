import { hasLayout } from '../elements/layout';
import { rowsAround, runsShort, scrollRatio, topToShow, type RowRange } from './virtual-rows';

/**
 * Keeps the rows near the view in the DOM. The scrolling element's line height is the height of a row. Its child is as
 * tall as all of them, and holds one element with the rendered ones.
 */
export class RowScroller {
  /** The row in the middle of the view. */
  private middle = 0;
  private rendered: RowRange = [0, 0];
  private target?: { row: number; place?: number };

  constructor(
    private count: () => number,
    private redraw: () => void,
  ) {}

  /**
   * Scrolls to a row after the next render.
   * @param place Where in the view, from 0 (top) to 1 (bottom). Without it, the view moves as little as it can.
   */
  reveal(row: number, place?: number): void {
    this.target = { row, place };
  }

  /** The rows that a render must make. */
  get range(): RowRange {
    return rowsAround(this.target?.row ?? this.middle, this.count(), innerHeight);
  }

  afterRender(list: HTMLElement): void {
    const { target } = this;
    this.rendered = this.range;
    this.target = undefined;
    this.middle = target?.row ?? this.middle;
    this.follow(list, target);
  }

  /** For each scroll and resize. Renders again if the view nears an end of the rendered rows. */
  follow(list: HTMLElement, target?: { row: number; place?: number }): void {
    if (!hasLayout()) return;
    const rowHeight = Number.parseFloat(getComputedStyle(list).lineHeight);
    const viewHeight = list.clientHeight;
    const count = this.count();
    const ratio = scrollRatio(count * rowHeight, viewHeight);
    if (target)
      list.scrollTop =
        topToShow(target.row * rowHeight, rowHeight, list.scrollTop * ratio, viewHeight, target.place) / ratio;

    const top = list.scrollTop * ratio;
    const rows = list.querySelector<HTMLElement>(':scope > * > *')!;
    rows.style.translate = ratio > 1 ? `0 ${list.scrollTop - top}px` : '';
    const [first, last] = [top / rowHeight, (top + viewHeight) / rowHeight];
    const middle = Math.floor((first + last) / 2);
    if (middle !== this.middle && runsShort(this.rendered, first, last, count)) this.redraw();
    this.middle = middle;
  }
}
