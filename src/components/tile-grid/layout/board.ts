import { warnOnce } from '../../../utils/elements/attributes/valid-attribute';
import {
  EMPTY_LAYOUT,
  changed,
  completed,
  layoutStore,
  moved,
  repinned,
  soundLayout,
  type TileLayout,
  type TileLayoutEntry,
} from '../../../utils/storage/layout';
import { changePins, pinStore, type Pin } from '../../../utils/storage/pins';
import type { Store } from '../../../utils/storage/store';
import type { TileSize } from '../../../utils/tiles/fields';
import { TILE_SIZES } from '../../../utils/tiles/geometry';
import { cellsOf } from '../cells';
import { listedSizes, named, type NamedCell } from './names';
import { ownSize, resize, setShown } from './overrides';
import { PinTiles } from './pin-tiles';

/** A tile that goes just before another, or last. */
export interface Move {
  name: string;
  before?: string;
}

interface Listener {
  /** What shows may have changed. */
  changed(): void;
  /** An edit, here or in another tab, has made a new layout. */
  edited(layout: TileLayout): void;
}

/** A size that the tile no longer offers, or that only a later release knows, stays in the layout but is not used. */
const sizeFor = (cell: NamedCell, { size }: TileLayoutEntry): TileSize =>
  (listedSizes(cell) ?? TILE_SIZES).find((allowed) => allowed === size) ?? ownSize(cell);

/** Says which tiles show, in what order and at what sizes. The grid's `layout` holds that, in step with the store. */
export class Board {
  /** Every cell, unpinned ones too, as last lined up. */
  all: readonly NamedCell[] = [];
  private storage?: { key: string; store: Store<TileLayout> };
  private watching?: AbortController;
  private readonly pinTiles = new PinTiles(() => this.host.shadowRoot!.querySelector('.pins'));

  constructor(
    private host: HTMLPhoneTileGridElement,
    private listener: Listener,
  ) {}

  /** Takes up what is stored under the grid's key, and follows it for as long as the grid is in a page. */
  followStore(): void {
    const { host, listener } = this;
    const key = host.storageKey;
    const old = this.storage;
    this.watching?.abort();
    this.storage = key ? { key, store: layoutStore(key) } : undefined;
    if (!this.storage) return;
    const { store } = this.storage;
    // The layout of one key is no default for another, which may be another user's.
    this.take(store.read() ?? (old && old.key !== key ? undefined : host.layout));
    if (!host.isConnected) return;
    const { signal } = (this.watching = new AbortController());
    pinStore(this.storage.key).watch(signal, listener.changed);
    store.watch(signal, () => {
      const layout = store.read();
      if (layout === (host.layout ?? undefined)) return;
      this.take(layout);
      listener.edited(layout ?? EMPTY_LAYOUT);
    });
  }

  /** Stores the grid's `layout`, unless it is faulty. */
  save(): void {
    const layout = this.host.layout ?? undefined;
    if (soundLayout(layout) === layout) this.storage?.store.write(layout);
  }

  /** Applies the layout to the tiles. @returns Those that show, in order. */
  lineUp(preview?: Move): NamedCell[] {
    const { cells, layout } = this.survey();
    const { tiles } = preview ? moved(layout, preview.name, preview.before) : layout;
    return tiles.flatMap((entry) => {
      const cell = cells.get(entry.name);
      if (!cell) return [];
      const size = sizeFor(cell, entry);
      const isShown = entry.pinned !== false;
      resize(cell, size);
      setShown(cell, isShown);
      return isShown ? [{ ...cell, size }] : [];
    });
  }

  isPinned(name: string): boolean {
    return this.lineUp().some((cell) => cell.name === name);
  }

  pin(name: string): void {
    this.edit((layout) => repinned(layout, name));
  }

  /** @returns A function that puts the tile back where it was. */
  unpin(name: string): () => void {
    const { cells, layout } = this.survey();
    const key = this.storage?.key ?? '';
    const pin = this.pins().find(({ href }) => href === cells.get(name)?.pinHref);
    const others = (pins: readonly Pin[]): Pin[] => pins.filter(({ href }) => href !== pin?.href);
    if (pin) changePins(key, others);
    // The tile may be one that the page has yet to render.
    this.edit(() => changed(completed(layout, [{ name }]), { name, pinned: false }));
    return () => {
      this.edit((now) => changed(now, { name, pinned: true }));
      if (pin) changePins(key, (pins) => [...others(pins), pin]);
    };
  }

  resize(name: string, size: TileSize): void {
    this.edit((layout) => changed(layout, { name, size }));
  }

  move({ name, before }: Move): void {
    this.edit((layout) => moved(layout, name, before));
  }

  private edit(change: (layout: TileLayout) => TileLayout): void {
    const before = this.survey().layout;
    const layout = change(before);
    if (JSON.stringify(layout) === JSON.stringify(before)) return;
    this.take(layout);
    this.save();
    this.listener.changed();
    this.listener.edited(layout);
  }

  /** Sets the grid's `layout` without storing it. */
  private take(layout: TileLayout | undefined): void {
    const { storage } = this;
    this.storage = undefined;
    this.host.layout = layout;
    this.storage = storage;
  }

  private pins(): readonly Pin[] {
    return (this.storage && pinStore(this.storage.key).read()?.pins) ?? [];
  }

  /** The cells by name, and a layout that names them all. */
  private survey(): { cells: Map<string, NamedCell>; layout: TileLayout } {
    const { host } = this;
    const given = soundLayout(host.layout);
    if (given !== (host.layout ?? undefined))
      warnOnce(host, 'layout is faulty. Use { version: 1, tiles: [{ name }] }.');
    const isStill = host.paused || host.editing || host.zoomed;
    this.all = this.pinTiles.join(named(host, cellsOf(host)), this.pins(), isStill);
    // The store is the fresher: another tab's `storage` event may be on its way.
    let layout = completed(
      this.storage?.store.read() ?? given ?? EMPTY_LAYOUT,
      this.all.map((cell) => ({ name: cell.name, size: ownSize(cell), pinned: true })),
    );
    // Unpinning takes the pin away, so a pin that is there was made since.
    for (const { name, pinHref } of this.all) if (pinHref) layout = repinned(layout, name);
    return { cells: new Map(this.all.map((cell) => [cell.name, cell])), layout };
  }
}
