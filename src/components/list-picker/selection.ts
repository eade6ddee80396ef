import { successors, valuesOf, withKeys, type Entry } from './entries';

/** Which entries are chosen, by the rules of `<select>`, except that a value waits for its entry to arrive. */
export interface Selection {
  entries(): Entry[];
  /** In list order. */
  chosen(): Entry[];
  /** Values that were asked for and have no entry yet. */
  waiting(): string[];
  setEntries(entries: Entry[]): void;
  ask(values: string[]): void;
  /** Chooses exactly these. With none, a single choice goes back to the first entry. */
  pick(entries: Entry[]): void;
}

/** @param rules Read on each use, so that the order in which they are set does not matter. */
export function createSelection(rules: { multiple?: boolean; placeholder?: string }): Selection {
  let entries: Entry[] = [];
  let picked: Entry[] = [];
  let waiting: string[] = [];
  /** Stands in while nothing is picked. Like the choice of a `<select>`, it stays when entries arrive above it. */
  let standIn: Entry | undefined;
  /** Code asked for a choice that no entry has met, so none may stand in. */
  let unmet = false;

  const inOrder = (some: Entry[]): Entry[] => withKeys(entries, some, (entry) => entry);
  const effective = (): Entry[] => (rules.multiple ? picked : picked.slice(-1));

  function settle(): void {
    const arrived = withKeys(entries, waiting, (entry) => entry.value);
    const met = new Set(valuesOf(arrived));
    if (met.size) picked = inOrder([...picked, ...arrived]);
    waiting = waiting.filter((value) => !met.has(value));
    unmet &&= !picked.length;
    standIn =
      unmet || picked.length
        ? undefined
        : (successors(entries, [standIn])[0] ?? entries.find((entry) => !entry.disabled));
  }

  function choose(next: Entry[], values: string[], asked: boolean): void {
    picked = inOrder(next);
    waiting = values;
    unmet = asked;
    standIn = undefined;
    settle();
  }

  return {
    entries: () => entries,
    chosen: () => (standIn && !rules.multiple && !rules.placeholder ? [standIn] : effective()),
    waiting: () => waiting,
    ask: (values) => choose([], values, true),
    pick: (next) => choose(next, [], false),
    setEntries(next) {
      // An option counts when it turns up selected or changes, not for staying as it was.
      const marked = new Set(entries.filter((entry) => entry.selected).map((entry) => entry.option));
      const kept = successors(next, effective()).filter((entry) => entry.selected || !marked.has(entry.option));
      const fresh =
        next[0]?.option && (rules.multiple || !waiting.length)
          ? next.filter((entry) => entry.selected && !marked.has(entry.option))
          : [];
      // A `<select>` with nothing chosen looks again when options come, go or move, not when one is enabled.
      const staysEmpty =
        !standIn &&
        !picked[0] &&
        next.length === entries.length &&
        next.every(({ option }, i) => option && option === entries[i].option);
      entries = next;
      picked = fresh[0] && !rules.multiple ? fresh : inOrder([...kept, ...fresh]);
      settle();
      if (staysEmpty) standIn = undefined;
    },
  };
}
