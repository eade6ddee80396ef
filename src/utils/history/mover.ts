// Who moves through history: the user, or a script.
import { hasCloseRequests } from './close-requests';
import type { Landing } from './machine';
import { navigationApi, type NavigateEvent } from './navigation-api';

/** A move that a script asked for longer ago than this had nowhere to go. In ms. */
const LONGEST_MOVE = 1000;

/** When scripts asked for the moves that have yet to be seen. */
let askedAt: number[] = [];

/** Firefox and WebKit report the user's Back with `userInitiated` false. */
const isToldByBrowser = (): boolean => navigator.vendor === 'Google Inc.';

function noteCalls(target: object | undefined, names: string[]): void {
  if (!target) return;
  for (const name of names) {
    const move: (...args: unknown[]) => unknown = Reflect.get(target, name);
    Reflect.set(target, name, (...args: unknown[]) => {
      askedAt.push(performance.now());
      return move.apply(target, args);
    });
  }
}

/**
 * Where the browser does not tell, this notes scripts' calls. Not without CloseWatcher: apps there count on their own
 * `history.back()` to close a layer.
 */
export function watchScriptMoves(): void {
  if (!hasCloseRequests() || isToldByBrowser()) return;
  noteCalls(history, ['back', 'forward', 'go']);
  noteCalls(navigationApi(), ['back', 'forward', 'traverseTo']);
}

/** Ask once for each move. */
export function moverOf(event?: NavigateEvent): Landing['by'] {
  if (!hasCloseRequests()) return 'unknown';
  if (!isToldByBrowser()) {
    askedAt = askedAt.filter((time) => performance.now() - time < LONGEST_MOVE);
    return askedAt.shift() === undefined ? 'user' : 'script';
  }
  if (!event) return 'unknown';
  return event.userInitiated ? 'user' : 'script';
}
