import { vocabulary } from '../../utils/language/words';
import type { Kind, UnitName } from './kind';
import type { Limits } from './limits';
import type { DateTimeStrings, PickerHost } from './types';

type Phrases = Omit<DateTimeStrings, UnitName>;

export const wording = vocabulary<Phrases>('dateTime', {
  done: 'done',
  cancel: 'cancel',
  clear: 'clear',
  from: (min) => `choose ${min} or later`,
  until: (max) => `choose ${max} or earlier`,
  between: (min, max) => `choose from ${min} to ${max}`,
});

/** Says what the range is, if there is one. */
export function rangeText(host: PickerHost, kind: Kind, { min, max }: Limits, locale?: string): string | undefined {
  const [first, last] = [min, max].map((limit) => (limit === undefined ? undefined : kind.format(limit, locale)));
  if (first && last) return wording(host, 'between')(first, last);
  if (first) return wording(host, 'from')(first);
  return last && wording(host, 'until')(last);
}
