// Where in history React Router's locations are. It does not say itself.
import type { Entry } from 'flatphone/dist/types/utils/history/router.js';
import { createPath, type Location, type NavigationType } from 'react-router';

/** The key of a location that the router did not make: a document's first, or one for a fragment that was typed. */
const NO_KEY = 'default';

const STEPS = { PUSH: 1, REPLACE: 0, POP: -1 };

/** Gives the index of each location in turn, or nothing for one to pass over. */
export type Indexer = (location: Location, type: NavigationType, last: Entry) => number | undefined;

export const inBrowser: Indexer = (location, _, last) => {
  if (history.state === null) {
    // The browser has made this entry, for a fragment. The router counts on from what it finds here.
    const idx = last.index + (createPath(location) === last.address ? 0 : 1);
    history.replaceState({ idx }, '');
  }
  const { idx, key = NO_KEY } = history.state;
  // Otherwise history has moved on, or a router that is older than our listener has heard of a layer's spare entry.
  return key === location.key ? idx : undefined;
};

export function inMemory(first: Location): Indexer {
  const indexes = new Map([[first.key, 0]]);
  return ({ key }, type, last) => {
    if (!indexes.has(key)) indexes.set(key, last.index + STEPS[type]);
    return indexes.get(key);
  };
}

export function entryAt(location: Location, index: number): Entry {
  const address = createPath(location);
  return { key: location.key === NO_KEY ? `${index}:${address}` : location.key, index, address };
}

/** Nothing under a router in memory, or on a server. */
export const browserIndex = (): number | undefined => globalThis.history?.state?.idx;
