import type { FormControl } from '../../utils/forms/form-field';
import type { ItemFields } from '../../utils/collection/entries';

/** An item with more to it than a label. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface, so that an app can add its own fields.
export interface ListPickerOption extends ItemFields {}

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

/** An item, as code written for `<select>` expects to find it. */
export interface ListPickerFormOption {
  readonly value: string;
  readonly label: string;
  readonly disabled: boolean;
  readonly defaultSelected: boolean;
  selected: boolean;
}

/** The members that the picker shares with `<select>`. Unlike its own methods, they are synchronous. */
export interface ListPickerFormControl extends FormControl {
  readonly type: 'select-one' | 'select-multiple';
  readonly options: ListPickerFormOption[];
  readonly selectedOptions: ListPickerFormOption[];
  selectedIndex: number;
  /** Above 1, as on a `<select>`, when the first item is not chosen by itself. */
  readonly size: number;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the interface that Stencil writes.
  interface HTMLPhoneListPickerElement extends ListPickerFormControl {}
}
