import type { ListPickerChoice, ListPickerItem } from './types';

/** An item or an `<option>`, in the one shape that the rest of the picker reads. */
export interface Entry extends ListPickerChoice {
  /** The element it came from. Its identity is this, or else its value. */
  option?: HTMLOptionElement;
  selected?: boolean;
  /** Its text as search sees it, filled in on first use. */
  folded?: string;
}

export const MAX_ITEMS = 250_000;

/** A plain item gets a small object: for a long list, collecting garbage is much of the time to open. */
export function toEntry(item: ListPickerItem): Entry {
  if (typeof item !== 'object') return { value: `${item}`, label: `${item}` };
  const { detail, group, disabled, hidden, icon, swatch } = item;
  const value = `${item.value}`;
  const label = `${item.label ?? value}`;
  return detail || group != null || disabled || hidden || icon || swatch
    ? { value, label, detail, group, disabled, hidden, icon, swatch }
    : { value, label };
}

export const hasValue = (item: ListPickerItem): boolean => (typeof item === 'object' ? item?.value : item) != null;

function covers(a: Entry, b: Entry): boolean {
  for (const field in a) if (field !== 'folded' && a[field as keyof Entry] !== b[field as keyof Entry]) return false;
  return true;
}

/** Frameworks hand over a fresh but equal list on each render, which must not cost a new sort or move anything. */
export const sameEntries = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length && a.every((entry, i) => covers(entry, b[i]) && covers(b[i], entry));

/** The entries that have one of `keys`, in list order. A key takes as many entries as it is given times. */
export function withKeys(entries: Entry[], keys: unknown[], keyOf: (entry: Entry) => unknown): Entry[] {
  const left = new Map<unknown, number>();
  for (const key of keys) left.set(key, (left.get(key) ?? 0) + 1);
  return left.size
    ? entries.filter((entry) => {
        const count = left.get(keyOf(entry));
        return count && left.set(keyOf(entry), count - 1);
      })
    : [];
}

/** What has become of some entries of an earlier list. */
export const successors = (entries: Entry[], earlier: (Entry | undefined)[]): Entry[] =>
  withKeys(
    entries,
    earlier.flatMap((entry) => (entry ? [entry.option, entry.value] : [])),
    (entry) => entry.option ?? entry.value,
  );

export const valuesOf = (entries: Entry[]): string[] => entries.map((entry) => entry.value);
