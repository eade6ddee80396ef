import type { ListPickerStrings } from './types';

const ENGLISH: ListPickerStrings = {
  done: 'done',
  cancel: 'cancel',
  search: 'search',
  jump: 'jump',
  edit: 'edit',
  add: 'add',
  save: 'save',
  delete: 'delete',
  undo: 'undo',
  newItem: 'new item',
  rename: 'rename',
  editHint: 'pick an item to rename or delete it',
  empty: 'no items',
  blank: 'type a name first',
  duplicate: (label) => `${label} is already in the list`,
  deleted: (label) => `deleted ${label}`,
  results: (count) => `${count || 'no'} result${count === 1 ? '' : 's'}`,
};

/** The page's own wording of a string, or else the English. */
export const wording = <Name extends keyof ListPickerStrings>(
  { strings }: { strings?: Partial<ListPickerStrings> },
  name: Name,
): ListPickerStrings[Name] => strings?.[name] ?? ENGLISH[name];
