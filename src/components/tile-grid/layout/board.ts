// Which tiles show, in what order and at what sizes, and the edits that change that.
import {
  changed,
  completed,
  moved,
  repinned,
  type TileLayout,
  type TileLayoutEntry,
} from '../../../utils/storage/layout';
import { changePins, type Pin } from '../../../utils/storage/pins';
import type { TileSize } from '../../../utils/tiles/fields';
import { TILE_SIZES } from '../../../utils/tiles/geometry';
import { cellsOf } from '../cells';
import type { LayoutKeeper } from './keeper';
import { listedSizes, named, type NamedCell } from './names';
import { ownSize, resize, setShown } from './overrides';
import { PinTiles } from './pin-tiles';

/** A tile that goes just before another, or last. */
export interface Move {
  name: string;
  before?: string;
}

/** A size that the tile no longer offers, or that only a later release knows, stays in the layout but is not used. */
const sizeFor = (cell: NamedCell, { size }: TileLayoutEntry): TileSize =>
  (listedSizes(cell) ?? TILE_SIZES).find((allowed) => allowed === size) ?? ownSize(cell);

/** A layout that names every cell. Those that it did not know come last, as the page made them. */
function covering(layout: TileLayout, cells: readonly NamedCell[]): TileLayout {
  const entries = cells.map((cell) => ({ name: cell.name, size: ownSize(cell), pinned: true }));
  // Unpinning takes the pin away, so a pin that is there was made since.
  const pinNames = cells.filter(({ pinHref }) => pinHref).map(({ name }) => name);
  return pinNames.reduce(repinned, completed(layout, entries));
}

export class Board {
  /** Every cell, unpinned ones too, as last gathered. */
  all: readonly NamedCell[] = [];
  private readonly pinTiles = new PinTiles(() => this.host.shadowRoot!.querySelector('.pins'));

  constructor(
    private host: HTMLPhoneTileGridElement,
    readonly keeper: LayoutKeeper,
  ) {}

  /** Resizes and hides the tiles as the layout says. @returns Those that show, in order. */
  lineUp(preview?: Move): NamedCell[] {
    const layout = this.gather();
    const { tiles } = preview ? moved(layout, preview.name, preview.before) : layout;
    const cells = new Map(this.all.map((cell) => [cell.name, cell]));
    const shown: NamedCell[] = [];
    for (const entry of tiles) {
      const cell = cells.get(entry.name);
      if (!cell) continue;
      const size = sizeFor(cell, entry);
      const isShown = entry.pinned !== false;
      resize(cell, size);
      setShown(cell, isShown);
      if (isShown) shown.push({ ...cell, size });
    }
    return shown;
  }

  isPinned(name: string): boolean {
    return this.lineUp().some((cell) => cell.name === name);
  }

  pin(name: string): void {
    this.edit((layout) => repinned(layout, name));
  }

  /** @returns A function that puts the tile back where it was. */
  unpin(name: string): () => void {
    // Taken while the tile is there, and with its name even if the page has yet to render it.
    const layout = completed(this.gather(), [{ name }]);
    const restorePin = this.removePin(name);
    this.edit(() => changed(layout, { name, pinned: false }));
    return () => {
      this.edit((now) => changed(now, { name, pinned: true }));
      restorePin?.();
    };
  }

  resize(name: string, size: TileSize): void {
    this.edit((layout) => changed(layout, { name, size }));
  }

  move({ name, before }: Move): void {
    this.edit((layout) => moved(layout, name, before));
  }

  private edit(change: (layout: TileLayout) => TileLayout): void {
    const before = this.gather();
    const after = change(before);
    if (JSON.stringify(after) !== JSON.stringify(before)) this.keeper.commit(after);
  }

  /** Removes the stored pin that a tile shows, if there is one. @returns A function that stores it again. */
  private removePin(name: string): (() => void) | undefined {
    const { key } = this.keeper;
    const href = this.all.find((cell) => cell.name === name)?.pinHref;
    const pin = this.keeper.readPins().find((each) => each.href === href);
    if (!key || !pin) return undefined;
    const others = (pins: readonly Pin[]): Pin[] => pins.filter((each) => each.href !== href);
    changePins(key, others);
    return () => changePins(key, (pins) => [...others(pins), pin]);
  }

  /** Renews `all` from the grid's children and the stored pins. @returns The layout, with an entry for each. */
  private gather(): TileLayout {
    const { host, keeper } = this;
    const isStill = host.paused || host.editing || host.zoomed;
    this.all = this.pinTiles.join(named(host, cellsOf(host)), keeper.readPins(), isStill);
    return covering(keeper.read(), this.all);
  }
}
