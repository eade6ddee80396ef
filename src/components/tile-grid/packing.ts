/** Selects the children of a grid that take a place in it. */
export const TAKES_PLACE = ':not([hidden],script,style,template)';

/** A tile's place, in small-tile cells from the grid's first corner. */
export interface Area {
  row: number;
  column: number;
  width: number;
  height: number;
}

export interface Packing {
  /** As asked, or more if a tile needs them. */
  columns: number;
  /** One for each tile, in their order. */
  areas: Area[];
  /** The cells that no tile covers. */
  holes: Area[];
}

/** How many cells a tile covers. Any unknown size is medium. */
export function spanOf(size: string | null): Pick<Area, 'width' | 'height'> {
  if (size === 'small') return { width: 1, height: 1 };
  if (size === 'wide') return { width: 4, height: 2 };
  if (size === 'large') return { width: 4, height: 4 };
  return { width: 2, height: 2 };
}

/** Places tiles one by one. */
interface Packer {
  columns: number;
  /** Where a tile of this size would go next. */
  peek(size: string | null): Area;
  put(size: string | null): Area;
  holes(): Area[];
}

/** @param sizes Those of all the tiles to come. */
function packerFor(sizes: readonly (string | null)[], asked: number): Packer {
  const widths = sizes.map((size) => spanOf(size).width);
  const widest = Math.max(...new Set(widths));
  const columns = Math.max(asked, widest);
  const gather = widest > 1 && columns % 2 === 0;
  let smallsLeft = widths.filter((width) => width === 1).length;
  /** Cells are numbered row by row. */
  const taken: boolean[] = [];
  /** Cells set aside for the small tiles to come. */
  let spare: number[] = [];
  /** Where the search for each shape resumes: it will never fit earlier than it last did. */
  const resume: Record<string, number> = {};

  const areaAt = (cell: number, size: string | null = 'small'): Area => ({
    row: Math.floor(cell / columns),
    column: cell % columns,
    ...spanOf(size),
  });

  function firstFit(width: number, height: number): number[] {
    const shape = `${width}x${height}`;
    for (let start = resume[shape] ?? 0; ; start++) {
      if (taken[start] || (start % columns) + width > columns) continue;
      const cells = Array.from(
        { length: width * height },
        (_, i) => start + Math.floor(i / width) * columns + (i % width),
      );
      if (cells.some((cell) => taken[cell])) continue;
      resume[shape] = start;
      return cells;
    }
  }

  const gathers = (size: string | null): boolean => gather && size === 'small';

  /** The cells that a tile would take, or set aside. Its own comes first. */
  function cellsFor(size: string | null): number[] {
    if (gathers(size)) return spare.length ? spare : firstFit(2, smallsLeft > 2 ? 2 : 1);
    const { width, height } = spanOf(size);
    return firstFit(width, height);
  }

  return {
    columns,
    peek: (size) => areaAt(cellsFor(size)[0], size),
    put(size) {
      const cells = cellsFor(size);
      for (const cell of cells) taken[cell] = true;
      if (gathers(size)) {
        spare = cells.slice(1);
        smallsLeft--;
      }
      return areaAt(cells[0], size);
    },
    holes() {
      const holes = [...spare];
      for (let cell = 0; cell < taken.length || cell % columns; cell++) if (!taken[cell]) holes.push(cell);
      return holes.map((cell) => areaAt(cell));
    },
  };
}

/**
 * Puts each tile, in order, in the first place where it fits, so that no hole is left that a later tile could fill.
 * Among larger tiles, small ones gather in squares of four, which keeps the rest in line as on the phone.
 * placeholder.css arrives at the same height by the same rules.
 * @param sizes Each tile's `size`.
 */
export function pack(sizes: readonly (string | null)[], asked: number): Packing {
  const { columns, put, holes } = packerFor(sizes, asked);
  return { columns, areas: sizes.map(put), holes: holes() };
}

/** Where the last of the tiles would be put if it came at each index instead. */
export function landings(sizes: readonly (string | null)[], asked: number): Area[] {
  const { peek, put } = packerFor(sizes, asked);
  return sizes.map((size) => {
    const area = peek(sizes[sizes.length - 1]);
    put(size);
    return area;
  });
}
