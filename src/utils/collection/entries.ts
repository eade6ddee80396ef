/** An item with more to it than a label. */
export interface ItemFields {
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

/** What a caller puts in a list. A string or number is both value and label. */
export type Item = string | number | ItemFields;

/** An item or an `<option>`, in the one shape that the rest of a list reads. */
export interface Entry extends ItemFields {
  value: string;
  label: string;
  /** The element it came from. Its identity is this, or else its value. */
  option?: HTMLOptionElement;
  /** Whether that element is selected. */
  selected?: boolean;
  /** Its text as search sees it, filled in on first use. */
  folded?: string;
}

/** A plain item gets a small object: collecting garbage is much of the time to read a long list. */
export function toEntry(item: Item): Entry {
  if (typeof item !== 'object') return { value: `${item}`, label: `${item}` };
  const { detail, group, disabled, hidden, icon, swatch } = item;
  const value = `${item.value}`;
  const label = `${item.label ?? value}`;
  const isRich = detail || group != null || disabled || hidden || icon || swatch;
  return isRich ? { value, label, detail, group, disabled, hidden, icon, swatch } : { value, label };
}

export function fromOption(option: HTMLOptionElement): Entry {
  const group = option.closest('optgroup');
  const { value, selected, dataset } = option;
  const fields = {
    ...dataset,
    value,
    label: option.getAttribute('label') || option.text,
    group: group?.label,
    disabled: option.disabled || group?.disabled,
    hidden: option.hidden || group?.hidden,
  };
  return { ...toEntry(fields), option, selected };
}

export const hasValue = (item: Item): boolean => (typeof item === 'object' ? item?.value : item) != null;

function hasFieldsOf(entry: Entry, other: Entry): boolean {
  let field: keyof Entry;
  for (field in other) if (field !== 'folded' && entry[field] !== other[field]) return false;
  return true;
}

/** Frameworks hand over a fresh but equal list on each render, which must not cost a new sort or move anything. */
export const sameEntries = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length && a.every((entry, i) => hasFieldsOf(entry, b[i]) && hasFieldsOf(b[i], entry));

/** The entries that have one of `keys`, in list order. A key takes as many entries as it is given times. */
function withKeys(entries: Entry[], keys: unknown[], keyOf: (entry: Entry) => unknown): Entry[] {
  if (!keys.length) return [];
  const left = new Map<unknown, number>();
  for (const key of keys) left.set(key, (left.get(key) ?? 0) + 1);
  return entries.filter((entry) => {
    const count = left.get(keyOf(entry));
    if (count) left.set(keyOf(entry), count - 1);
    return count;
  });
}

/** The first entry for each of `values`, in list order. A value that is given twice takes two. */
export const withValues = (entries: Entry[], values: string[]): Entry[] =>
  withKeys(entries, values, (entry) => entry.value);

/** What has become of some entries of an earlier list. */
export const successors = (entries: Entry[], earlier: Entry[]): Entry[] =>
  withKeys(
    entries,
    earlier.flatMap((entry) => [entry.option, entry.value]),
    (entry) => entry.option ?? entry.value,
  );

export const successor = (entries: Entry[], earlier: Entry | undefined): Entry | undefined =>
  earlier && entries.find(({ option, value }) => (option ? option === earlier.option : value === earlier.value));

export const valuesOf = (entries: Entry[]): string[] => entries.map((entry) => entry.value);

/** A group, a letter, or a run of entries that are in no group. */
export interface Section {
  name?: string;
  entries: Entry[];
}
