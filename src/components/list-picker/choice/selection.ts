import { successor, successors, valuesOf, withValues, type Entry } from '../../../utils/collection/entries';

/** Read on each use, so that the order in which they are set does not matter. */
interface Rules {
  multiple?: boolean;
  placeholder?: string;
}

const sameOptions = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length && a.every(({ option }, i) => option && option === b[i].option);

/** The entries, and which are chosen: by the rules of `<select>`, except that a value waits for its entry to arrive. */
export class Selection {
  private all: Entry[] = [];
  private picked = new Set<Entry>();
  /** `picked` in list order, once it has been asked for. */
  private ordered?: Entry[];
  private waitingValues: string[] = [];
  /** Chosen while nothing is picked. Like the choice of a `<select>`, it stays when entries arrive above it. */
  private standIn?: Entry;
  /** Code asked for a choice that no entry has met, so none may stand in. */
  private unmet = false;

  constructor(private rules: Rules) {}

  get entries(): Entry[] {
    return this.all;
  }

  /** In list order. */
  get chosen(): Entry[] {
    const { standIn, rules } = this;
    const standsIn = standIn && !rules.multiple && !rules.placeholder;
    return standsIn ? [standIn] : this.effective;
  }

  /** Values that were asked for and have no entry yet. */
  get waiting(): string[] {
    return this.waitingValues;
  }

  /** As `chosen.includes`, in constant time. */
  has(entry: Entry): boolean {
    return this.rules.multiple ? this.picked.has(entry) : this.chosen[0] === entry;
  }

  /** Whether a required picker would be invalid. An empty first option outside any group is a prompt, not an answer. */
  get isMissing(): boolean {
    if (this.rules.multiple) return this.picked.size === 0;
    const [entry] = this.chosen;
    return !entry || (entry === this.all[0] && entry.value === '' && entry.group == null);
  }

  /** Chooses these values, now or when their entries arrive. */
  ask(values: string[]): void {
    this.replace([], values, true);
  }

  /** Chooses exactly these. With none, a single choice goes back to the first entry. */
  pick(entries: Entry[]): void {
    this.replace(entries, [], false);
  }

  /** Chooses one entry or lets it go, in constant time. */
  turn(entry: Entry, on: boolean): void {
    if (!this.rules.multiple) return this.replace(on ? [entry] : [], [], true);
    if (on) this.picked.add(entry);
    else this.picked.delete(entry);
    this.ordered = undefined;
    this.waitingValues = [];
  }

  setEntries(next: Entry[]): void {
    const { multiple } = this.rules;
    // An option counts when it turns up selected or changes, not for staying as it was.
    const marked = new Set(this.all.filter((entry) => entry.selected).map((entry) => entry.option));
    const kept = successors(next, this.effective).filter((entry) => entry.selected || !marked.has(entry.option));
    const heedsMarks = next[0]?.option && (multiple || !this.waitingValues.length);
    const fresh = heedsMarks ? next.filter((entry) => entry.selected && !marked.has(entry.option)) : [];
    // A `<select>` with nothing chosen looks again when options come, go or move, not when one is enabled.
    const staysEmpty = !this.standIn && !this.picked.size && sameOptions(next, this.all);
    this.all = next;
    this.setPicked(fresh.length && !multiple ? fresh : [...kept, ...fresh]);
    this.settle();
    if (staysEmpty) this.standIn = undefined;
  }

  /** Of several picked entries, a single choice takes the last. */
  private get effective(): Entry[] {
    const { picked } = this;
    this.ordered ??= picked.size > 1 ? this.all.filter((entry) => picked.has(entry)) : [...picked];
    return this.rules.multiple ? this.ordered : this.ordered.slice(-1);
  }

  private setPicked(entries: Entry[]): void {
    this.picked = new Set(entries);
    this.ordered = undefined;
  }

  private replace(entries: Entry[], values: string[], asked: boolean): void {
    this.setPicked(entries);
    this.waitingValues = values;
    this.unmet = asked;
    this.standIn = undefined;
    this.settle();
  }

  /** Picks the entries that values were waiting for, and finds a stand-in if one is due. */
  private settle(): void {
    const arrived = withValues(this.all, this.waitingValues);
    if (arrived.length) this.setPicked([...this.picked, ...arrived]);
    const met = new Set(valuesOf(arrived));
    this.waitingValues = this.waitingValues.filter((value) => !met.has(value));
    if (this.picked.size) this.unmet = false;
    const needsStandIn = !this.unmet && !this.picked.size;
    this.standIn = needsStandIn
      ? (successor(this.all, this.standIn) ?? this.all.find((entry) => !entry.disabled))
      : undefined;
  }
}
