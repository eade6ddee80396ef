import { MIN_ROW_HEIGHT, type Layout, type Line } from './layout';

/** One item to a line, and all of one height, so that no row needs measuring. */
export class EvenRows implements Layout {
  estimate: number = MIN_ROW_HEIGHT;

  /** @param rowHeight Gives NaN in a simulated DOM. */
  constructor(private rowHeight: () => number) {}

  lineAt(index: number): Line {
    return { start: index, end: index + 1, height: this.estimate };
  }

  measure(): void {
    this.estimate = this.rowHeight() || MIN_ROW_HEIGHT;
  }
}
