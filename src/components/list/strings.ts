import { vocabulary } from '../../utils/language/words';
import type { ListStrings } from './types';

export const wording = vocabulary<ListStrings>('list', {
  jump: 'jump',
  unread: 'unread',
  selected: (count) => `${count} selected`,
});
