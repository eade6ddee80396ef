// What belongs to a page, and has to go when a move through history leaves that.
import { whenAborted } from '../events/lifetime';
import { currentPlace, isSamePage, type Place } from './place';

/** What to call once a page has been left, and where that page is. */
const leavers = new Map<() => void, Place>();
/** How many moves are being taken back. */
let undoings = 0;

export function belongToPage(signal: AbortSignal, leave: () => void): void {
  leavers.set(leave, currentPlace());
  whenAborted(signal, () => leavers.delete(leave));
}

export function closeLeft(): void {
  if (undoings) return;
  const here = currentPlace();
  for (const [leave, place] of leavers) if (!isSamePage(place, here)) leave();
}

export function keepLayers(): void {
  for (const leave of leavers.keys()) leavers.set(leave, currentPlace());
}

/** Runs `undo`, which takes a move back. The page is not left, so its layers stay, with any that asks about the move. */
export async function undoMove(undo: () => Promise<void>): Promise<void> {
  undoings++;
  try {
    await undo();
  } finally {
    undoings--;
    keepLayers();
  }
}
