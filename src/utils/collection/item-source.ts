import type { Entry, Item } from './entries';
import { keepsOrder, startLongReading, type LongReading } from './long-reading';
import { readEntries } from './read-entries';

/** A longer array would take a noticeable time to read again just in case. */
const MAX_RECHECKED = 10_000;

type Host = HTMLElement & { items?: readonly Item[] | null };

/** Knows when a control's `items`, or its `<option>` children, need reading again. */
export class ItemSource {
  /** The array that was last read, if it was not the children, and how long it was then. */
  private items?: readonly Item[];
  private length?: number;
  private outdated = true;
  /** Lasts while only the head of a long array has been given out. */
  private reading?: LongReading;
  private observer: MutationObserver;

  /** @param changed Called when there are changes to take: to the children, or the rest of a long array. */
  constructor(
    private host: Host,
    private changed: () => void,
  ) {
    this.observer = new MutationObserver((records) => {
      this.note(records);
      if (this.outdated) changed();
    });
    this.observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  /** How many items have yet to be given out. */
  get unread(): number {
    return this.reading?.rest ?? 0;
  }

  /**
   * The entries, if they may have changed since the last call. It takes constant time when they have not.
   * @param headWillDo Lets it give only the head of a long array, for now.
   */
  takeChanges(headWillDo: boolean): Entry[] | undefined {
    const { host, reading } = this;
    this.note(this.observer.takeRecords());
    const items = host.items ?? undefined;
    const isKnown = !this.outdated && items === this.items && items?.length === this.length;
    if (isKnown && headWillDo && keepsOrder(host)) return undefined;
    this.reading = undefined;
    if (isKnown) return reading?.finish();
    reading?.stop();
    this.outdated = false;
    this.items = items;
    this.length = items?.length;
    if (headWillDo && !reading) this.reading = startLongReading(host, this.changed);
    return this.reading?.head ?? readEntries(host, items);
  }

  /** Has the array read again: Vue, Svelte and Angular apps change theirs in place, and nothing tells of that. */
  recheck(): void {
    if (this.items && this.items.length <= MAX_RECHECKED) this.outdated = true;
  }

  private note(records: MutationRecord[]): void {
    const isInside = ({ target, type }: MutationRecord): boolean => target !== this.host || type !== 'attributes';
    if (!this.items && records.some(isInside)) this.outdated = true;
  }
}
