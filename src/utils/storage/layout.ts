// The layout of a Start screen, and the edits to it. Each gives a new layout, with every field that it does not know.
import type { TileSize } from '../tiles/fields';
import { VERSION, recordOf, storeAt, type Store } from './store';

/** What a layout says of one tile. */
export interface TileLayoutEntry {
  /** The tile's `name`, or else its `href`. */
  name: string;
  /** Default: the tile's own. */
  size?: TileSize;
  /** Whether it shows. Default true. */
  pinned?: boolean;
}

/** How the user has arranged a grid. It is plain JSON. */
export interface TileLayout {
  version: 1;
  /** In order. */
  tiles: readonly TileLayoutEntry[];
}

export const EMPTY_LAYOUT: TileLayout = { version: VERSION, tiles: [] };

export const soundLayout = /*@__PURE__*/ recordOf<TileLayout>('tiles', ({ name }) => typeof name === 'string');

export const layoutStore = (storageKey: string): Store<TileLayout> => storeAt(storageKey, soundLayout);

/** Adds, at the end, the tiles that the layout does not name. A name that it has twice counts once. */
export function completed(layout: TileLayout, tiles: readonly TileLayoutEntry[]): TileLayout {
  const entries = new Map<string, TileLayoutEntry>();
  for (const entry of [...layout.tiles, ...tiles]) if (!entries.has(entry.name)) entries.set(entry.name, entry);
  return { ...layout, tiles: [...entries.values()] };
}

export const changed = (layout: TileLayout, change: TileLayoutEntry): TileLayout => ({
  ...layout,
  tiles: layout.tiles.map((entry) => (entry.name === change.name ? { ...entry, ...change } : entry)),
});

/** Puts a tile just before another, or last. */
export function moved(layout: TileLayout, name: string, before?: string): TileLayout {
  const tiles = layout.tiles.filter((entry) => entry.name !== name);
  const index = tiles.findIndex((entry) => entry.name === before);
  tiles.splice(index < 0 ? tiles.length : index, 0, ...layout.tiles.filter((entry) => entry.name === name));
  return { ...layout, tiles };
}

/** Brings a tile that was unpinned back, as the last. */
export function repinned(layout: TileLayout, name: string): TileLayout {
  const isUnpinned = layout.tiles.some((entry) => entry.name === name && entry.pinned === false);
  return isUnpinned ? moved(changed(layout, { name, pinned: true }), name) : layout;
}
