import { vocabulary } from '../../utils/language/words';
import type { ListPickerStrings } from './types';

export const wording = vocabulary<ListPickerStrings>('listPicker', {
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
});
