// Reading 100,000 items in one go would hold up the first paint, and then any input, for longer than all the rest of an
// opening. So a long list shows its head, and the rest is read in short tasks, or at once when something needs it.
import { afterNextPaint } from '../elements/paint';
import type { Entry, Item } from './entries';

/** This many items are more than fill any screen, or than a browser would autofill, and take no time to read. */
const HEAD = 600;

/** As many items as are read in a few ms. */
const BATCH = 5000;

export interface LongReading<E> {
  head: E[];
  /** How many items come after the head. */
  rest: number;
  /** Reads what is left, and gives all the entries. The first are those of the head. */
  finish(): E[];
  stop(): void;
}

/** Whether these are the first rows whatever follows them, and have the first that can be chosen. */
const standsAlone = (head: Entry[]): boolean =>
  head.length === HEAD &&
  head.every(({ group, hidden }) => !group && !hidden) &&
  head.some(({ disabled }) => !disabled);

/**
 * Starts to read items, if they are many and their head can be shown by itself.
 * @param done Called when nothing is left for `finish` to read, unless that or `stop` came first.
 */
export function startLongReading<E extends Entry>(
  items: readonly Item[],
  read: (some: readonly Item[]) => E[],
  done: () => void,
): LongReading<E> | undefined {
  if (items.length <= BATCH) return undefined;
  const head = read(items.slice(0, HEAD));
  if (!standsAlone(head)) return undefined;
  const batches: E[][] = [];
  let position = HEAD;
  let isStopped = false;

  function readOn(): void {
    if (isStopped) return;
    if (position >= items.length) return done();
    batches.push(read(items.slice(position, position + BATCH)));
    position += BATCH;
    setTimeout(readOn);
  }

  afterNextPaint(() => setTimeout(readOn));
  return {
    head,
    rest: items.length - HEAD,
    finish() {
      isStopped = true;
      // `flat` takes ten times as long.
      return head.concat(...batches, read(items.slice(position)));
    },
    stop: () => (isStopped = true),
  };
}
