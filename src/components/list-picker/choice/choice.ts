import { sameEntries } from '../../../utils/collection/entries';
import { ItemSource } from '../../../utils/collection/item-source';
import { Selection } from './selection';

/**
 * The selection among the items that the page has now. As on a `<select>`, an option that was added a statement ago
 * counts, so the items are read on demand.
 */
export class Choice {
  /** As it was last read. */
  readonly selection: Selection;
  private source: ItemSource;
  private hasNewEntries = false;

  /** @param outdated Called when a reading has found new entries, which may be inside a getter. */
  constructor(
    host: HTMLPhoneListPickerElement,
    private outdated: () => void,
  ) {
    this.selection = new Selection(host);
    this.source = new ItemSource(host, () => this.whole());
  }

  /** How many items of a long list have no entry yet. */
  get unread(): number {
    return this.source.unread;
  }

  get hasNews(): boolean {
    return this.hasNewEntries;
  }

  /** The selection, with an entry for every item. */
  whole(): Selection {
    return this.read(false);
  }

  /** The selection, with enough entries to tell what is chosen. With no value to look for, a long list's head is. */
  enough(): Selection {
    const { entries, waiting } = this.selection;
    const isFirstReading = entries.length === 0 || this.unread > 0;
    return this.read(isFirstReading && waiting.length === 0);
  }

  /** Returns whether the entries have changed since the last call. */
  takeNews(): boolean {
    const { hasNewEntries } = this;
    this.hasNewEntries = false;
    return hasNewEntries;
  }

  /** Has an array that may have been changed in place read again. */
  recheck(): void {
    this.source.recheck();
  }

  private read(headWillDo: boolean): Selection {
    const { selection } = this;
    const entries = this.source.takeChanges(headWillDo);
    if (entries && !sameEntries(entries, selection.entries)) {
      selection.setEntries(entries);
      this.hasNewEntries = true;
      this.outdated();
    }
    return selection;
  }
}
