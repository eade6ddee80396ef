// Android's Back, and whatever else the platform counts as a request to close something.
import { whenAborted } from '../events/lifetime';

declare const CloseWatcher: new () => { onclose: () => void; destroy(): void };

/** Firefox makes a close request of Escape a little after the keydown. In ms. */
const KEY_TIME = 50;

let isAnswered = false;

export const hasCloseRequests = (): boolean => typeof CloseWatcher !== 'undefined';

function ignoreFor(time: number): void {
  isAnswered = true;
  setTimeout(() => (isAnswered = false), time);
}

/** Ignores the close request that follows from this keydown, as the key is meant for something else. */
export const passOverCloseRequest = (): void => ignoreFor(KEY_TIME);

/** Calls `close` on each close request, until the signal aborts. */
export function watchCloseRequests(signal: AbortSignal, close: () => void): void {
  if (!hasCloseRequests() || signal.aborted) return;
  const watcher = new CloseWatcher();
  whenAborted(signal, () => watcher.destroy());
  watcher.onclose = () => {
    // The browser closes, in one go, all the watchers that were made with no press in between. Only the first counts.
    if (!isAnswered) {
      ignoreFor(0);
      close();
    }
    // A watcher is spent by one request.
    watchCloseRequests(signal, close);
  };
}
