/** An item with more to it than a label. */
export interface ListPickerOption {
  /** What a form sends. A number becomes a string. */
  value: string | number;
  /** What the user sees. Default: the value. */
  label?: string;
  /** A smaller second line. */
  detail?: string;
  /** Items with the same group stand together under its name. */
  group?: string;
  disabled?: boolean;
  /** Left out of the open list, though it can still be the value. */
  hidden?: boolean;
  /** The URL of an SVG or PNG, drawn as a silhouette. */
  icon?: string;
  /** An accent name or CSS colour, shown as a square, or as the colour of the icon. */
  swatch?: string;
}

/** A string or number is both value and label. */
export type ListPickerItem = string | number | ListPickerOption;

/** An item as the picker reports it, with its value and label filled in. */
export interface ListPickerChoice extends ListPickerOption {
  value: string;
  label: string;
}

export type ListPickerMode = 'auto' | 'inline' | 'full';

export interface ListPickerChangeDetail {
  value: string;
  values: string[];
}

export interface ListPickerItemsChangeDetail {
  items: ListPickerItem[];
}

/** Everything the picker says by itself. */
export interface ListPickerStrings {
  done: string;
  cancel: string;
  search: string;
  jump: string;
  edit: string;
  add: string;
  save: string;
  delete: string;
  undo: string;
  /** Names the text field while it adds an item. */
  newItem: string;
  /** Names the text field while it renames one. */
  rename: string;
  /** Shown in edit mode while there is nothing else to say. */
  editHint: string;
  empty: string;
  blank: string;
  duplicate: (label: string) => string;
  deleted: (label: string) => string;
  /** Shown and announced after each change to the search, with a count of 0 too. */
  results: (count: number) => string;
}
