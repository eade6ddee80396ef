// Keeps a grid's `layout` and what is stored under its `storageKey` in step.
import { warnOnce } from '../../../utils/elements/attributes/valid-attribute';
import { EMPTY_LAYOUT, layoutStore, soundLayout, type TileLayout } from '../../../utils/storage/layout';
import { pinStore, type Pin } from '../../../utils/storage/pins';
import type { Store } from '../../../utils/storage/store';

export interface LayoutListener {
  /** What shows may have changed. */
  changed(): void;
  /** An edit, here or in another tab, has made a new layout. */
  edited(layout: TileLayout): void;
}

export class LayoutKeeper {
  /** The storage key that it follows. */
  key?: string;
  private watching?: AbortController;
  /** True while it sets the grid's `layout` itself, which the grid reports as it would the page's doing. */
  private isMirroring = false;

  constructor(
    private host: HTMLPhoneTileGridElement,
    private listener: LayoutListener,
  ) {}

  /** The sound part of the latest layout. The store comes first: another tab's `storage` event may be on its way. */
  read(): TileLayout {
    const sound = soundLayout(this.given);
    if (sound !== this.given) warnOnce(this.host, 'layout is faulty. Use { version: 1, tiles: [{ name }] }.');
    return this.store?.read() ?? sound ?? EMPTY_LAYOUT;
  }

  readPins(): readonly Pin[] {
    return this.key ? (pinStore(this.key).read()?.pins ?? []) : [];
  }

  /** Gives an edited layout to the grid and the store, and tells of it. */
  commit(layout: TileLayout): void {
    this.mirror(layout);
    this.saveGiven();
    this.listener.changed();
    this.listener.edited(layout);
  }

  /** Stores the grid's `layout`, unless it is faulty. */
  saveGiven(): void {
    const { given } = this;
    if (!this.isMirroring && soundLayout(given) === given) this.store?.write(given);
  }

  /** Takes up what is stored under the grid's key, and follows it for as long as the grid is in a page. */
  followKey(): void {
    const { host, listener, key: oldKey } = this;
    const key = host.storageKey || undefined;
    this.key = key;
    this.watching?.abort();
    if (!key) return;
    const store = layoutStore(key);
    // The layout of one key is no default for another, which may be another user's.
    const isAnotherKey = oldKey !== undefined && oldKey !== key;
    this.mirror(store.read() ?? (isAnotherKey ? undefined : host.layout));
    if (!host.isConnected) return;
    this.watching = new AbortController();
    pinStore(key).watch(this.watching.signal, listener.changed);
    store.watch(this.watching.signal, () => this.takeStored(store.read()));
  }

  /** A framework may give `null` for none. */
  private get given(): TileLayout | undefined {
    return this.host.layout ?? undefined;
  }

  private get store(): Store<TileLayout> | undefined {
    return this.key ? layoutStore(this.key) : undefined;
  }

  private takeStored(layout: TileLayout | undefined): void {
    const isOwnWrite = layout === this.given;
    if (isOwnWrite) return;
    this.mirror(layout);
    this.listener.edited(layout ?? EMPTY_LAYOUT);
  }

  /** Sets the grid's `layout` without storing it. */
  private mirror(layout: TileLayout | undefined): void {
    this.isMirroring = true;
    this.host.layout = layout;
    this.isMirroring = false;
  }
}
