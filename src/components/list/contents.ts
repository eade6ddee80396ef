// A list's items, as the rows that they make.
import { languageOf } from '../../utils/language/language';
import type { Entry, Section } from '../../utils/collection/entries';
import { ItemSource, type ItemHost } from '../../utils/collection/item-source';
import { listingOf, type Listing } from '../../utils/collection/listing';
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
  private source: ItemSource<ListEntry>;
  private headings: Heading[] = [];
  /** What the sections were arranged by. */
  private order: { sorted?: boolean; jumpList?: boolean; language?: string } = {};

  /** @param restIsRead Called when what follows the head of a long list is ready to be taken in. */
  constructor(
    private host: ItemHost,
    restIsRead: () => void,
  ) {
    this.source = new ItemSource(host, restIsRead, { fromItem: toListEntry });
  }

  get rows(): ListRows {
    return this.listing.rows as ListRows;
  }

  /** Whether only the head of the items has rows. */
  get isPartial(): boolean {
    return this.source.unread > 0;
  }

  /** How many rows there are, with one for each item that has yet to be read. */
  get count(): number {
    return this.rows.length + this.source.unread;
  }

  /**
   * Takes in the items and their order if either may have changed, and says whether it did. Otherwise it takes constant time.
   * @param headWillDo Lets the first reading of a long list stop at its head.
   */
  read(headWillDo: boolean): boolean {
    const { sorted, jumpList } = this.host;
    const isFirstReading = this.entries.length === 0 || this.isPartial;
    const entries = this.source.takeChanges(headWillDo && isFirstReading);
    if (!entries && sorted === this.order.sorted && jumpList === this.order.jumpList) return false;
    this.take(entries ?? this.entries);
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
    const { host, order, entries: known } = this;
    const { sorted, jumpList } = host;
    const language = sorted || jumpList ? languageOf(host) : undefined;
    const isSameOrder = sorted === order.sorted && jumpList === order.jumpList && language === order.language;
    const isAlike = entries.length === known.length && entries.every((entry, i) => takesPlaceOf(entry, known[i]));
    // Frameworks hand over a fresh but equal array on each render, which must not cost a new sort.
    if (isAlike && isSameOrder) {
      known.forEach((entry, i) => {
        entry.item = entries[i].item;
        entry.disabled = entries[i].disabled;
      });
      return;
    }
    this.order = { sorted, jumpList, language };
    this.entries = entries;
    this.sections = arrange(entries, sorted, jumpList, language);
    this.listing = listingOf(this.sections, '');
    this.headings = [...this.listing.headings].map(([{ name = '' }, row]) => ({ row, name }));
  }
}
