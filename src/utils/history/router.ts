// What a frame needs of whoever owns the address.

/** One entry of history. */
export interface Entry {
  /** Names it in this tab, after a reload too. A replace may give it a new one. */
  key: string;
  /** Only the difference between two counts: it is the number of steps from one to the other. */
  index: number;
  /** Path, query and fragment, as the app's routes know them: without the base, and out of the hash. */
  address: string;
}

export interface Router<Own extends Entry = Entry> {
  /** Whether its entries are its own, and not the browser's. */
  readonly isInMemory?: boolean;
  current(): Own;
  /** Calls `listener` whenever the current entry may have changed, by the calls below too, until the signal aborts. */
  watch(signal: AbortSignal, listener: () => void): void;
  push(address: string): void;
  replace(address: string): void;
  go(steps: number): void;
}
