import { whenAborted } from '../events/lifetime';
import { whenHistoryRests } from './history-entries';
import { openLayer } from './stack';

/** The page's own setting, while a mode has replaced it. */
let restoration: ScrollRestoration | undefined;
let openCount = 0;

/**
 * Lets Escape and Back end a mode, such as editing or selecting, until the signal aborts. The page scrolls meanwhile,
 * and where a layer holds a history entry, giving that back would scroll it to where the mode began.
 */
export function openMode(signal: AbortSignal, element: Element, dismiss: () => void): void {
  if (!('CloseWatcher' in window)) {
    restoration ??= history.scrollRestoration;
    history.scrollRestoration = 'manual';
  }
  openCount++;
  openLayer(signal, { element, dismiss });
  whenAborted(signal, () => {
    openCount--;
    // A browser restores the place after it has sent `popstate`.
    whenHistoryRests(() => setTimeout(restore));
  });
}

function restore(): void {
  if (openCount || !restoration) return;
  history.scrollRestoration = restoration;
  restoration = undefined;
}
