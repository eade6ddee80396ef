// A list's items, as the rows that they make.
import { languageOf } from '../../utils/language/language';
import type { Entry, Section } from '../../utils/collection/entries';
import { listingOf, type Listing } from '../../utils/collection/listing';
import { startLongReading, type LongReading } from '../../utils/collection/long-reading';
import { readEntries } from '../../utils/collection/read-entries';
import { arrange } from '../../utils/collection/sections';
import type { ListItem } from './types';

/** What decides a row's place, and the item, which has the rest. */
export interface ListEntry extends Entry {
  item: ListItem;
}

/** An entry, or nothing where a heading stands. */
export type ListRows = (ListEntry | undefined)[];

export interface Heading {
  row: number;
  name: string;
}

interface Source extends HTMLElement {
  items?: readonly ListItem[] | null;
  sorted?: boolean;
  jumpList?: boolean;
}

function toListEntry(item: ListItem): ListEntry {
  if (typeof item !== 'object') return { value: `${item}`, label: `${item}`, item };
  const { group, disabled, hidden } = item;
  const value = `${item.value}`;
  const label = `${item.label ?? value}`;
  // Collecting garbage is much of the time to read a long list, so a plain item gets a small object.
  return group || disabled || hidden ? { value, label, item, group, disabled, hidden } : { value, label, item };
}

const takesPlaceOf = (a: ListEntry, b: ListEntry): boolean =>
  a.value === b.value && a.label === b.label && a.group === b.group && a.hidden === b.hidden;

export class Contents {
  /** In the order of `items`. */
  entries: ListEntry[] = [];
  sections: Section[] = [];
  listing: Listing = { rows: [], headings: new Map() };
  /** Lasts while only the head of the items has rows. */
  private reading?: LongReading;
  private headings: Heading[] = [];
  /** What was last read. */
  private inputs: unknown[] = [];
  private order = '';

  constructor(private source: Source) {}

  get rows(): ListRows {
    return this.listing.rows as ListRows;
  }

  get isPartial(): boolean {
    return this.reading !== undefined;
  }

  /** How many rows there are, with one for each item that has yet to be read. */
  get count(): number {
    return this.rows.length + (this.reading?.rest ?? 0);
  }

  /**
   * Reads the items if they may have changed, and says whether it did. It takes constant time when they have not.
   * @param later Lets the first reading of a long list stop at its head, and is called when the rest is ready.
   */
  read(later?: () => void): boolean {
    const { source, reading } = this;
    const { items, sorted, jumpList } = source;
    const inputs = [items, items?.length, sorted, jumpList];
    const isKnown = inputs.every((input, i) => input === this.inputs[i]);
    if (isKnown && (later || !reading)) return false;
    reading?.stop();
    this.inputs = inputs;
    this.reading = later && !this.entries.length ? startLongReading(source, later, toListEntry) : undefined;
    const entries = isKnown ? reading?.finish() : (this.reading?.head ?? readEntries(source, items ?? [], toListEntry));
    this.take((entries as ListEntry[] | undefined) ?? this.entries);
    return true;
  }

  /** The heading that a row is under, or is. */
  headingOf(row: number): Heading | undefined {
    const { headings } = this;
    let [low, high] = [0, headings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (headings[middle].row <= row) low = middle + 1;
      else high = middle;
    }
    return headings[low - 1];
  }

  /** The row of each of these values, or nothing for one that has none. */
  rowsOf(values: (string | undefined)[]): (number | undefined)[] {
    const { rows } = this;
    const sought = new Set(values.filter((value) => value !== undefined));
    const found = new Map<string | undefined, number>();
    for (let row = 0; row < rows.length && sought.size; row++) {
      const value = rows[row]?.value;
      if (value !== undefined && sought.delete(value)) found.set(value, row);
    }
    return values.map((value) => found.get(value));
  }

  private take(entries: ListEntry[]): void {
    const { source, entries: known } = this;
    const { sorted, jumpList } = source;
    const language = sorted || jumpList ? languageOf(source) : undefined;
    const order = [sorted, jumpList, language].join();
    const isAlike = entries.length === known.length && entries.every((entry, i) => takesPlaceOf(entry, known[i]));
    // Frameworks hand over a fresh but equal array on each render, which must not cost a new sort.
    if (isAlike && order === this.order) {
      known.forEach((entry, i) => {
        entry.item = entries[i].item;
        entry.disabled = entries[i].disabled;
      });
      return;
    }
    this.order = order;
    this.entries = entries;
    this.sections = arrange(entries, sorted, jumpList, language);
    this.listing = listingOf(this.sections, '');
    this.headings = [...this.listing.headings].map(([{ name = '' }, row]) => ({ row, name }));
  }
}
