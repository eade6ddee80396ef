import { successors, type Entry } from '../../../utils/collection/entries';
import type { Selection } from '../choice/selection';

/** The rows that an open list shows as chosen. In a multiple choice they are a draft, which only done commits. */
export class Ticks {
  /** Absent until the user turns a tick. */
  private draft?: Entry[];

  constructor(private selection: Selection) {}

  get entries(): Entry[] {
    return this.draft ?? this.selection.chosen;
  }

  isInDraft(entry: Entry): boolean {
    return this.draft?.includes(entry) ?? false;
  }

  turn(entry: Entry, on: boolean = !this.entries.includes(entry)): void {
    const others = this.entries.filter((other) => other !== entry);
    this.draft = on ? [...others, entry] : others;
  }

  /** Carries the draft over to a new list. */
  follow(entries: Entry[]): void {
    if (this.draft) this.draft = successors(entries, this.draft);
  }
}
