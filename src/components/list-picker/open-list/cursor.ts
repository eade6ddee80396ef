import { successor, type Entry, type Section } from '../../../utils/collection/entries';
import { listingOf, nearestChoice, type Listing, type Row } from '../../../utils/collection/listing';
import { memo } from '../../../utils/elements/memo';
import { createTypeahead } from '../../../utils/collection/typeahead';
import type { Selection } from '../choice/selection';

function rowOf(rows: Row[], entry: Entry | undefined): number {
  const index = entry ? rows.indexOf(entry) : -1;
  return index < 0 ? nearestChoice(rows, 0, 1) : index;
}

/** Which rows an open list shows, and which of them the keys act on. */
export class Cursor {
  /** Whether the active row is outlined, as it is once a key has been pressed. */
  outlined = false;
  readonly typeahead = createTypeahead();

  private searchText = '';
  /** It starts on the choice, and a search takes it to the top. */
  private place: Entry | 'choice' | 'top' = 'choice';
  private latestListing = memo(listingOf);
  private latestRow = memo(rowOf);

  constructor(
    private selection: Selection,
    private sections: () => Section[],
  ) {}

  get query(): string {
    return this.searchText;
  }

  get listing(): Listing {
    return this.latestListing(this.sections(), this.searchText);
  }

  get rows(): Row[] {
    return this.listing.rows;
  }

  /** The entry that the user has moved to, if any. */
  get visited(): Entry | undefined {
    return typeof this.place === 'object' ? this.place : undefined;
  }

  /** The index of the active row, or -1. */
  get active(): number {
    return this.latestRow(this.rows, this.place === 'choice' ? this.selection.chosen[0] : this.visited);
  }

  /** With no entry, it goes back to the choice. */
  visit(entry: Entry | undefined): void {
    this.place = entry ?? 'choice';
  }

  search(query: string): void {
    this.searchText = query;
    this.place = 'top';
  }

  /** Carries the place over to a new list. */
  follow(entries: Entry[]): void {
    if (this.visited) this.visit(successor(entries, this.visited));
  }
}
