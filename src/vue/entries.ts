// Where in history Vue Router's routes are. Its entries have a position and no key, so each gets a stamp.
import type { Entry } from 'flatphone/dist/types/utils/history/router.js';
import { shallowRef, type ShallowRef } from 'vue';
import type { RouteLocationNormalizedLoaded, Router } from 'vue-router';

const STAMP = 'phone-frame';

type Stamp = Pick<Entry, 'key' | 'index'>;

export interface RouteEntry extends Entry {
  route: RouteLocationNormalizedLoaded;
}

/** Not in a history in memory. */
export const hasPosition = (router: Router): boolean => 'position' in router.options.history.state;

/** @param nextIndex For an entry with no position. */
function entryHere({ options: { history }, currentRoute: { value: route } }: Router, nextIndex: number): RouteEntry {
  const { state } = history;
  const index = Number.isInteger(state.position) ? Number(state.position) : nextIndex;
  const stamp = (state[STAMP] as Stamp | undefined) ?? { key: Math.random().toString(36).slice(2), index };
  if (!state[STAMP]) history.replace(history.location, { ...state, [STAMP]: stamp });
  return { ...stamp, address: route.fullPath, route };
}

/** The entry of the route that a router has settled on, until the signal aborts. The router must be ready. */
export function followEntries(signal: AbortSignal, router: Router): ShallowRef<RouteEntry> {
  const isInBrowser = hasPosition(router);
  const entry = shallowRef(entryHere(router, 0));
  const stop = router.afterEach((_to, _from, failure) => {
    // A router that is older than our listener hears of a layer's spare entry.
    const isSpare = isInBrowser && !hasPosition(router);
    if (!failure && !isSpare) entry.value = entryHere(router, entry.value.index + 1);
  });
  signal.addEventListener('abort', stop);
  return entry;
}
