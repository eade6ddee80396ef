// The router of an app that has no other: the browser's history, with a stamp in the state of each entry.
import { whenAborted } from '../events/lifetime';
import { onMove } from './back';
import type { Entry, Router } from './router';

const STAMP = 'phone-entry';

type Stamp = Omit<Entry, 'address'>;

/** Between an app's addresses and the browser's. */
export interface Addressing {
  hrefOf(address: string): string;
  addressOf(url: URL): string | undefined;
}

const stampHere = (): Stamp | undefined => history.state?.[STAMP];
const newStamp = (index: number): Stamp => ({ key: Math.random().toString(36).slice(2), index });

/** How many entries the tab still has, whichever router made them. */
export const entryCount = (): number => history.length;

export class HistoryRouter implements Router {
  private stamp: Stamp = stampHere() ?? newStamp(0);
  /** Where the stamped entry was last seen. */
  private href = location.href;
  private listeners = new Set<() => void>();

  constructor(private addressing: Addressing) {
    this.keepStamp();
  }

  current(): Entry {
    return { ...this.stamp, address: this.addressing.addressOf(new URL(location.href)) ?? location.pathname };
  }

  watch(signal: AbortSignal, listener: () => void): void {
    this.listeners.add(listener);
    whenAborted(signal, () => this.listeners.delete(listener));
    onMove(signal, () => {
      // The browser makes an entry with no stamp for a fragment that is typed or linked to, unless it is there already.
      const isNew = location.href !== this.href;
      this.stamp = stampHere() ?? (isNew ? newStamp(this.stamp.index + 1) : this.stamp);
      this.keepStamp();
      listener();
    });
  }

  push(address: string): void {
    this.keepStamp();
    this.write('pushState', address, newStamp(this.stamp.index + 1));
  }

  replace(address: string): void {
    this.write('replaceState', address, this.stamp);
  }

  go(steps: number): void {
    history.go(steps);
  }

  /** The app may have replaced the state. */
  private keepStamp(): void {
    if (!stampHere()) history.replaceState({ ...history.state, [STAMP]: this.stamp }, '');
    this.href = location.href;
  }

  private write(how: 'pushState' | 'replaceState', address: string, stamp: Stamp): void {
    const kept = how === 'replaceState' ? history.state : undefined;
    history[how]({ ...kept, [STAMP]: stamp }, '', this.addressing.hrefOf(address));
    this.stamp = stamp;
    this.href = location.href;
    for (const listener of this.listeners) listener();
  }
}
