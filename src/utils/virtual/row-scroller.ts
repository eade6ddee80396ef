import { EvenRows } from './even-rows';
import { MIN_ROW_HEIGHT, type ItemRange } from './layout';
import { ScrollBox } from './scroll-box';
import { Virtualiser, type Drawing } from './virtualiser';

/** Px of rows to keep ready on each side of the view. */
const SPARE = 4 * MIN_ROW_HEIGHT;

/** A render makes this many rows more on each side, so that a scroll does not need one for each row. */
const SLACK = 8;

/** Has the virtualiser draw through a component's `render`. A row is as high as the scrolling element's line height. */
export class RowScroller implements Drawing {
  drawn: ItemRange = { start: 0, end: 0 };
  private virtualiser: Virtualiser;
  /** From the first render on. */
  private list?: HTMLElement;

  constructor(
    private countRows: () => number,
    /** Asks for a render. */
    readonly draw: () => void,
  ) {
    const layout = new EvenRows(() => (this.list ? Number.parseFloat(getComputedStyle(this.list).lineHeight) : NaN));
    this.virtualiser = new Virtualiser(layout, this);
  }

  get count(): number {
    return this.countRows();
  }

  /** The rows that a render must make. Before anything can be measured, a screenful of the lowest rows is enough. */
  get range(): ItemRange {
    const { virtualiser, drawn, count } = this;
    if (!this.list) return virtualiser.foresee(0, innerHeight);
    const wanted = virtualiser.foresee(SPARE);
    const { start, end } = this.shows(wanted) ? drawn : { start: wanted.start - SLACK, end: wanted.end + SLACK };
    return { start: Math.max(0, start), end: Math.min(count, end) };
  }

  shows({ start, end }: ItemRange): boolean {
    return this.drawn.start <= start && end <= this.drawn.end;
  }

  /** As the virtualiser's, after the next render. A list with nothing to choose asks for row -1. */
  reveal(row: number, share?: number): void {
    this.virtualiser.reveal(Math.max(0, row), share);
  }

  /** @param list The element that scrolls. */
  afterRender(list: HTMLElement): void {
    this.drawn = this.range;
    this.list = list;
    this.follow(list);
    // Rows never change their height late, so a revealed one needs no holding.
    this.virtualiser.release();
  }

  /** For each scroll and resize. */
  follow(list: HTMLElement): void {
    this.virtualiser.update(new ScrollBox(list), SPARE);
  }
}
