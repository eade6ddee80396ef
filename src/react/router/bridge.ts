import type { RouteContext } from 'flatphone';
import type { OtherRouter } from 'flatphone/dist/types/components/frame/routing.js';
import type { Entry } from 'flatphone/dist/types/utils/history/router.js';
import { flushSync } from 'react-dom';
import type { NavigateFunction } from 'react-router';
import { browserIndex, entryAt, inBrowser, inMemory, type Indexer } from './entries';
import type { View } from './view';

export interface ViewEntry extends Entry {
  view: View;
}

export interface DrawnPage {
  id: number;
  context: RouteContext;
  entry: ViewEntry;
}

/** What the latest render knows of the router. */
export interface Controls {
  navigate: NavigateFunction;
  has(address: string): boolean;
}

interface Snapshot {
  entry: ViewEntry;
  pages: DrawnPage[];
}

/** React Router as a frame sees it, and the frame's pages as a store for React. */
export class Bridge implements OtherRouter<ViewEntry> {
  readonly isInMemory = browserIndex() === undefined;
  private snapshot: Snapshot;
  private indexOf: Indexer;
  private watchers = new Set<() => void>();
  private render?: () => void;
  private pages = new Map<RouteContext, DrawnPage>();
  private pageCount = 0;

  constructor(
    private view: View,
    private controls: { current: Controls },
  ) {
    const { location } = view.place;
    this.indexOf = this.isInMemory ? inMemory(location) : inBrowser;
    this.snapshot = { entry: { ...entryAt(location, browserIndex() ?? 0), view }, pages: [] };
  }

  readonly read = (): Snapshot => this.snapshot;

  readonly subscribe = (render: () => void): (() => void) => {
    this.render = render;
    return () => (this.render = undefined);
  };

  /** Takes in what React has committed. */
  follow(view: View): void {
    const { location, navigationType } = view.place;
    const hasMoved = location !== this.view.place.location;
    this.view = view;
    const index = hasMoved ? this.indexOf(location, navigationType, this.current()) : undefined;
    if (index === undefined) return;
    this.publish({ ...entryAt(location, index), view });
    for (const watcher of this.watchers) watcher();
  }

  current(): ViewEntry {
    return this.snapshot.entry;
  }

  watch(signal: AbortSignal, listener: () => void): void {
    this.watchers.add(listener);
    signal.addEventListener('abort', () => this.watchers.delete(listener));
  }

  has(address: string): boolean {
    return this.controls.current.has(address);
  }

  push(address: string): void {
    this.controls.current.navigate(address);
  }

  replace(address: string): void {
    this.controls.current.navigate(address, { replace: true });
  }

  go(steps: number): void {
    this.controls.current.navigate(steps);
  }

  draw(context: RouteContext, entry: ViewEntry): void {
    const { pages } = this;
    if (!pages.has(context)) {
      context.signal.addEventListener('abort', () => {
        pages.delete(context);
        this.publish();
      });
    }
    pages.set(context, { id: pages.get(context)?.id ?? this.pageCount++, context, entry });
    flushSync(() => this.publish());
  }

  private publish(entry: ViewEntry = this.current()): void {
    this.snapshot = { entry, pages: [...this.pages.values()] };
    this.render?.();
  }
}
