import type { ItemFields } from '../../utils/collection/entries';

/** An item with more to it than a label. An app may add fields of its own. */
export interface ListItemFields extends ItemFields {
  /** What identifies it. No two items have the same. A number becomes a string. */
  value: string | number;
  /** Left out of the list. */
  hidden?: boolean;
  /** Makes its row a link. */
  href?: string;
  /** The URL of a picture, shown as a square before the text. */
  image?: string;
  /** Short text at the end of the row, such as a time. */
  meta?: string;
  /** A dim third line. */
  preview?: string;
  /** Draws the detail and the meta text in the accent, and tells screen readers. */
  unread?: boolean;
}

/** A string or number is both value and label. */
export type ListItem = string | number | ListItemFields;

/** The second argument of `renderItem`. A row has the same one for as long as it is in the page. */
export interface ListRow {
  /** The child of the list that holds the row's content. A framework can render into it. */
  container: HTMLElement;
  /** Aborts when the row leaves the page. */
  signal: AbortSignal;
}

/** Returns a row's content: a node, or text. It returns nothing if it has drawn into `row.container` itself. */
// A method's parameters are bivariant, so an app can name its own type of item.
export type ListItemRenderer = { render(item: ListItem, row: ListRow): Node | string | null | void }['render'];

export interface ListActivateDetail {
  value: string;
  /** The very one that is in `items`. */
  item: ListItem;
}

export interface ListChangeDetail {
  values: string[];
  selecting: boolean;
}

/** Where a list is scrolled to, as plain JSON. At the very top it is empty. */
export interface ListPlace {
  /** That of the first item that starts in the view. */
  value?: string;
  /** How many px below the top of the view it starts. */
  offset?: number;
}

export interface ListScrollOptions {
  /** Where in the view the row goes. Default: `start`. */
  block?: 'start' | 'center' | 'end' | 'nearest';
  /** Whether the row takes focus too. */
  focus?: boolean;
}

/** Everything the list says by itself. Only screen readers get it. */
export interface ListStrings {
  /** The name of the grid of letters. */
  jump: string;
  unread: string;
  selected: (count: number) => string;
}
