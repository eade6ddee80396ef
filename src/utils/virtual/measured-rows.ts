import type { ItemRange, Layout, Line } from './layout';

/** The rows that are in the page. */
export interface MeasurableRows {
  /** The height of each, by index. */
  measure(): Map<number, number>;
  /** The index of the heading that a row is under. It is drawn whenever that row is. */
  headingAbove(index: number): number | undefined;
  /** Whether headings stay at the top of the view, over the rows. */
  readonly headingsStick: boolean;
}

/** A row's height until any has been measured, in px. */
const FIRST_ESTIMATE = 72;

/** Fewer rows than this say little of those that replace them. */
const LEAST_SAMPLE = 3;

/** One item to a line, each as high as its content. Only the heights of rows near the view are known. */
export class MeasuredRows implements Layout {
  private heights = new Map<number, number>();
  private mean?: number;

  constructor(private rows: MeasurableRows) {}

  get estimate(): number {
    return this.mean ?? FIRST_ESTIMATE;
  }

  lineAt(index: number): Line {
    return { start: index, end: index + 1, height: this.heights.get(index) || this.estimate };
  }

  measure(): void {
    this.heights = this.rows.measure();
  }

  measureDrawn({ start }: ItemRange): void {
    const drawn = this.rows.measure();
    // A row that has just gone is still known, or an estimate could call it back.
    this.heights = new Map([...this.heights, ...drawn]);
    // Further down, a new estimate would move the scrollbar under the user's hand.
    if (start === 0 || this.mean === undefined) this.mean = meanOf([...drawn.values()]);
  }

  leadAt(index: number): number {
    const heading = this.rows.headingAbove(index);
    return heading === undefined ? 0 : this.lineAt(heading).height;
  }

  insetAt(index: number): number {
    return this.rows.headingsStick ? this.leadAt(index) : 0;
  }

  /** For when the indices have come to mean other items. */
  forget(): void {
    if (this.heights.size < LEAST_SAMPLE) this.mean = undefined;
    this.heights = new Map();
  }
}

/** Nothing for no heights, or for those of a simulated DOM. */
const meanOf = (heights: number[]): number | undefined =>
  heights.reduce((sum, height) => sum + height, 0) / heights.length || undefined;
