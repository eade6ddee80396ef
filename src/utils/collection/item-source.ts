import { warnOnce } from '../elements/attributes/valid-attribute';
import { fromOption, hasValue, toEntry, type Entry, type Item } from './entries';
import { startLongReading, type LongReading } from './long-reading';

const MAX_ITEMS = 250_000;

/** A longer array would take a noticeable time to read again just in case. */
const MAX_RECHECKED = 10_000;

export interface ItemHost extends HTMLElement {
  items?: readonly Item[] | null;
  sorted?: boolean;
  jumpList?: boolean;
}

/** How a control makes its entries. */
export interface EntryFormat<E> {
  fromItem: (item: Item) => E;
  /** For a control whose items are its `<option>` children while it has no `items`. */
  fromOption?: (option: HTMLOptionElement) => E;
}

/** Reads a control's items as entries, and knows when they need reading again. */
export class ItemSource<E extends Entry = Entry> {
  /** What `items` was at the last reading, and how long. Absent when the next must read whatever is there. */
  private known?: { items?: readonly Item[]; length?: number };
  /** Lasts while only the head of a long array has been given out. */
  private reading?: LongReading<E>;
  private observer?: MutationObserver;

  /** @param changed Called when there are changes to take: to the children, or the rest of a long array. */
  constructor(
    private host: ItemHost,
    private changed: () => void,
    private format: EntryFormat<E> = { fromItem: toEntry, fromOption } as EntryFormat<E>,
  ) {
    if (!format.fromOption) return;
    this.observer = new MutationObserver((records) => {
      this.note(records);
      if (!this.known) changed();
    });
    this.observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  /** How many items have yet to be given out. */
  get unread(): number {
    return this.reading?.rest ?? 0;
  }

  /**
   * The entries, if they may have changed since the last call. It takes constant time when they have not. Items that
   * cannot be used get a message, and count as no change.
   * @param headWillDo Lets it give only the head of a long array, for now, unless that is to be shown in another order.
   */
  takeChanges(headWillDo: boolean): E[] | undefined {
    if (this.observer) this.note(this.observer.takeRecords());
    const { host, known, reading } = this;
    const items = host.items ?? undefined;
    const isKnown = known !== undefined && items === known.items && items?.length === known.length;
    const mayStop = headWillDo && !host.sorted && !host.jumpList;
    if (isKnown && mayStop) return undefined;
    this.reading = undefined;
    if (isKnown) return reading?.finish();
    reading?.stop();
    this.known = { items, length: items?.length };
    // A head must not take the place of entries that may be in use.
    return this.read(items, mayStop && !reading);
  }

  /** Has the array read again: Vue, Svelte and Angular apps change theirs in place, and nothing tells of that. */
  recheck(): void {
    const items = this.known?.items;
    if (items && items.length <= MAX_RECHECKED) this.known = undefined;
  }

  private read(items: readonly Item[] | undefined, mayStop: boolean): E[] | undefined {
    const { host, format } = this;
    if (items === undefined) {
      return format.fromOption ? this.withinLimit([...host.querySelectorAll('option')].map(format.fromOption)) : [];
    }
    if (!Array.isArray(items)) {
      warnOnce(host, 'items is ignored. Set it to an array.');
      return undefined;
    }
    if (mayStop && items.length <= MAX_ITEMS) this.reading = startLongReading(items, this.fromItems, this.changed);
    return this.reading?.head ?? this.withinLimit(this.fromItems(items));
  }

  private readonly fromItems = (items: readonly Item[]): E[] => {
    // Unlike `every`, this visits the holes of a sparse array.
    if (items.findIndex((item) => !hasValue(item)) < 0) return items.map(this.format.fromItem);
    warnOnce(this.host, 'items with no value are left out. Give each a value.');
    return items.filter(hasValue).map(this.format.fromItem);
  };

  private withinLimit(entries: E[]): E[] | undefined {
    if (entries.length <= MAX_ITEMS) return entries;
    const advice = `The limit is ${MAX_ITEMS}: filter them first.`;
    console.error(`<${this.host.localName}>: ${entries.length} items are ignored. ${advice}`);
    return undefined;
  }

  private note(records: MutationRecord[]): void {
    const isInside = ({ target, type }: MutationRecord): boolean => target !== this.host || type !== 'attributes';
    if (!this.known?.items && records.some(isInside)) this.known = undefined;
  }
}
