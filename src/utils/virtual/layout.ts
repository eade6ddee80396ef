/** No row is lower than a touch target. In px. */
export const MIN_ROW_HEIGHT = 44;

/** The items from index `start` up to `end`. A heading counts as an item. */
export interface ItemRange {
  start: number;
  end: number;
}

/** Items that stand side by side: one in a list, several in a grid. */
export interface Line extends ItemRange {
  height: number;
}

/** Tells a virtualiser how items make lines, and how high those are. All lengths are in px. */
export interface Layout {
  /** The height that an item adds, on average. In a grid that is a line's height over its columns. */
  readonly estimate: number;
  /** The line that an item is in. Its height may be a guess until it has been drawn. */
  lineAt(index: number): Line;
  /** Reads sizes from the page, at the start of each update. */
  measure(): void;
  /** Reads the sizes of items that have just been drawn, if they could not be known before. */
  measureDrawn?(drawn: ItemRange): void;
  /** The height of what is drawn above this item when it is the first, such as its heading. Default 0. */
  leadAt?(index: number): number;
  /** How much of the top of the view is covered while this item is there, as by a sticky heading. Default 0. */
  insetAt?(index: number): number;
}
