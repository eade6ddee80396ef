import { PIN_FIELDS, addressOf, checked, type Pin } from '../../../utils/storage/pins';
import type { NamedCell } from './names';

/** As a literal in `createElement`, it would make Stencil bundle the tile with the grid. */
const TILE_TAG = 'phone-tile';

/** Gives each pin a cell: the page's own tile for that URL, or else one that the grid draws. */
export class PinTiles {
  private drawn = new Map<string, { tile: HTMLPhoneTileElement; pin: Pin }>();

  /** Until the grid has rendered, the tiles are in no document. */
  constructor(private holder: () => Element | null) {}

  /** @returns The children, then the grid's own tiles. */
  join(children: NamedCell[], pins: readonly Pin[], paused: boolean): NamedCell[] {
    const left = new Map(pins.map((pin) => [pin.href, pin]));
    const cells = children.map((cell) => {
      if (!left.size) return cell;
      const pinHref = left.has(cell.name) || !cell.href ? cell.name : addressOf(cell.href);
      return left.delete(pinHref) ? { ...cell, pinHref } : cell;
    });
    for (const [href, { tile }] of this.drawn) {
      if (left.has(href)) continue;
      tile.remove();
      this.drawn.delete(href);
    }
    for (const [href, pin] of left) {
      const tile = Object.assign(this.draw(pin), { paused });
      if (!tile.parentNode) this.holder()?.append(tile);
      cells.push({ element: tile, tile, size: null, name: href, pinHref: href });
    }
    return cells;
  }

  private draw(pin: Pin): HTMLPhoneTileElement {
    const old = this.drawn.get(pin.href);
    const tile = old?.tile ?? document.createElement(TILE_TAG);
    if (old?.pin !== pin) {
      const fields: Pin = { size: 'medium', ...checked(pin) };
      for (const field of PIN_FIELDS) Object.assign(tile, { [field]: fields[field] });
      tile.setAttribute('part', 'pin');
      this.drawn.set(pin.href, { tile, pin });
    }
    return tile;
  }
}
