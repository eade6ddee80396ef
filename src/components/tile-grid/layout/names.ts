import { warnOnce } from '../../../utils/elements/attributes/valid-attribute';
import type { TileSize } from '../../../utils/tiles/fields';
import { TILE_SIZES } from '../../../utils/tiles/geometry';
import type { Cell } from '../cells';

/** A cell as a layout knows it. */
export interface NamedCell extends Cell {
  name: string;
  /** Its tile's link, or that of a link around the tile. */
  href?: string;
  /** The `href` of the pin that it shows. */
  pinHref?: string;
}

/** Some frameworks set properties, and others attributes, which a tile has yet to read while its code loads. */
export function fieldOf({ element, tile = element }: Cell, name: 'name' | 'href' | 'label' | 'size' | 'sizes'): string {
  return (tile as HTMLPhoneTileElement)[name] ?? tile.getAttribute(name) ?? '';
}

function hrefOf(cell: Cell): string | undefined {
  const { element, tile } = cell;
  const link = tile ? fieldOf(cell, 'href') : '';
  if (link) return link;
  return (element.matches('[href]') ? element : element.querySelector('[href]'))?.getAttribute('href') ?? undefined;
}

/** Cells that would share a name are told apart by their order, with a warning. */
export function named(host: Element, cells: readonly Cell[]): NamedCell[] {
  const counts = new Map<string, number>();
  return cells.map((cell) => {
    const href = hrefOf(cell);
    const name = fieldOf(cell, 'name') || href || fieldOf(cell, 'label');
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count > 1) warnOnce(host, `several tiles are named "${name}". Give each a name of its own, for the layout.`);
    return { ...cell, href, name: count > 1 ? `${name} ${count}` : name };
  });
}

/** What a cell is called aloud. */
export const labelOf = (cell: NamedCell): string => fieldOf(cell, 'label') || cell.name;

/** The sizes that a tile's `sizes` lists, if it lists any. */
export function listedSizes(cell: Cell): TileSize[] | undefined {
  const listed = `${fieldOf(cell, 'sizes')}`.match(/[^\s,]+/g) as TileSize[] | null;
  if (!listed) return undefined;
  if (listed.every((size) => TILE_SIZES.includes(size))) return listed;
  warnOnce(cell.tile ?? cell.element, `sizes="${listed.join(' ')}" is ignored. Use any of ${TILE_SIZES.join(', ')}.`);
  return undefined;
}
