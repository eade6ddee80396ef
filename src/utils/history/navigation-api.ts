// As much of the Navigation API as is used here. TypeScript has no types for it yet.
import { hasCloseRequests } from './close-requests';

export interface NavigateEvent extends Event {
  navigationType: 'push' | 'replace' | 'reload' | 'traverse';
  destination: { index: number; sameDocument: boolean };
  userInitiated: boolean;
}

export interface NavigationEntry {
  key: string;
  index: number;
  sameDocument: boolean;
  getState(): unknown;
}

export interface Navigation extends EventTarget {
  currentEntry: NavigationEntry;
  entries(): NavigationEntry[];
  updateCurrentEntry(options: { state: unknown }): void;
}

/** A sandboxed page has the API with no entries in it. */
export function navigationApi(): Navigation | undefined {
  const { navigation } = globalThis as { navigation?: Navigation };
  return navigation?.currentEntry ? navigation : undefined;
}

/** The API, where it can be relied on to cancel Back. Safari's and those from before CloseWatcher are not tested. */
export const trustedNavigation = (): Navigation | undefined =>
  hasCloseRequests() && !navigator.vendor?.startsWith('Apple') ? navigationApi() : undefined;
