// Reading 100,000 items in one go would hold up the first paint, and then any input, for longer than all the rest of an
// opening. So a long list shows its head, and the rest is read in short tasks, or at once when something needs it.
import { afterNextPaint } from '../elements/paint';
import { MAX_ITEMS, type Entry, type Item } from './entries';
import { readEntries } from './read-entries';

/** This many items are more than fill any screen, or than a browser would autofill, and take no time to read. */
const HEAD = 600;

/** As many items as are read in a few ms. */
const BATCH = 5000;

interface Source extends HTMLElement {
  items?: readonly Item[] | null;
  sorted?: boolean;
  jumpList?: boolean;
}

export interface LongReading {
  head: Entry[];
  /** How many items come after the head. */
  rest: number;
  /** Reads what is left, and gives all the entries. The first are those of the head. */
  finish(): Entry[];
  stop(): void;
}

/** Whether rows show in the order of the items. */
export const keepsOrder = ({ sorted, jumpList }: Source): boolean => !sorted && !jumpList;

/** Whether these are the first rows whatever follows them, and have the first that can be chosen. */
const standsAlone = (head: Entry[]): boolean =>
  head.length === HEAD &&
  head.every(({ group, hidden }) => !group && !hidden) &&
  head.some(({ disabled }) => !disabled);

/**
 * Starts to read a control's items, if they are many and their head can be shown by itself.
 * @param done Called when nothing is left for `finish` to read, unless that or `stop` came first.
 */
export function startLongReading(
  host: Source,
  done: () => void,
  convert?: (item: Item) => Entry,
): LongReading | undefined {
  const items: readonly Item[] = Array.isArray(host.items) ? host.items : [];
  const isLong = items.length > BATCH && items.length <= MAX_ITEMS;
  if (!isLong || !keepsOrder(host)) return undefined;
  const batches: Entry[][] = [];
  let position = 0;
  let isStopped = false;

  function read(count: number): void {
    batches.push(readEntries(host, items.slice(position, position + count), convert) ?? []);
    position += count;
  }

  function readOn(): void {
    if (isStopped) return;
    if (position >= items.length) return done();
    read(BATCH);
    setTimeout(readOn);
  }

  read(HEAD);
  const [head] = batches;
  if (!standsAlone(head)) return undefined;
  afterNextPaint(() => setTimeout(readOn));
  return {
    head,
    rest: items.length - HEAD,
    finish() {
      isStopped = true;
      read(MAX_ITEMS);
      // `flat` takes ten times as long.
      return head.concat(...batches.slice(1));
    },
    stop: () => (isStopped = true),
  };
}
