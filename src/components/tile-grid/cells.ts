import { TAKES_PLACE, type Area } from './packing';
import { span } from './tracks';

/** An element that takes a place in the grid: a tile, something wrapped around one, or any other child. */
export interface Cell {
  element: HTMLElement;
  /** The element itself, or the one tile within it. */
  tile?: HTMLElement;
  size: string | null;
}

const FOCUSABLE = 'a[href],button,[tabindex],phone-tile';

/** The cells under `parent`, in source order. An element with no box of its own, such as a list, gives its children. */
export function cellsOf(parent: Element): Cell[] {
  const children = [...parent.children].filter((child) => child.matches(TAKES_PLACE)) as HTMLElement[];
  return children.flatMap((element): Cell[] => {
    const size = element.getAttribute('size');
    if (element.localName === 'phone-tile') return [{ element, tile: element, size }];
    const { display } = getComputedStyle(element);
    if (display === 'contents') return cellsOf(element);
    const tiles = element.querySelectorAll<HTMLElement>('phone-tile');
    if (tiles.length !== 1) return [{ element, size }];
    const [tile] = tiles;
    // theme.css hides the wrapper of a hidden tile.
    if (tile.hidden && display === 'none') return [];
    return [{ element, tile, size: size ?? tile.getAttribute('size') }];
  });
}

/** Only the grid's stylesheet reads the property, so an element that leaves the grid is not affected by it. */
export function setArea(element: HTMLElement, { row, column, width, height }: Area): HTMLElement {
  element.style.setProperty('--_area', `${row + 1}/${column + 1}/span ${height}/span ${width}`);
  return element;
}

/** Puts a cell in its area, with its tile filling it. */
export function place(grid: Element, { element, tile }: Cell, area: Area): void {
  const { style } = setArea(element, area);
  // The grid's stylesheet reaches only its children.
  if (element.parentNode !== grid) style.setProperty('grid-area', 'var(--_area)');
  const tileIsDeeper = tile !== undefined && tile.parentNode !== grid;
  style.setProperty('--_cell-width', tileIsDeeper ? span('column', area.column, area.width) : '');
  style.setProperty('--_cell-height', tileIsDeeper ? span('row', area.row, area.height) : '');
}

/** Whether a change within the grid calls for packing again. */
export function unsettles(grid: Element, cells: readonly Cell[], { target, attributeName }: MutationRecord): boolean {
  const element = target as HTMLElement;
  if (attributeName === 'style') {
    // A framework or a morph that rewrites a cell's `style` wipes out its place.
    return !element.style.getPropertyValue('--_area') && cells.some((cell) => cell.element === element);
  }
  // What a tile holds is its own affair.
  const holder = (attributeName ? element.parentElement : element)?.closest('phone-tile');
  return !holder || !grid.contains(holder);
}

/** The elements that stand for a cell when they have focus, outermost first: its tile and what is wrapped around it. */
export function focusTargets({ element, tile }: Cell): HTMLElement[] {
  const within = [...element.querySelectorAll<HTMLElement>(FOCUSABLE)];
  return [element, ...within.filter((inner) => tile !== undefined && inner.contains(tile))];
}

/** @returns Whether the cell took focus. */
export const focusCell = (cell: Cell, options?: FocusOptions): boolean =>
  focusTargets(cell).some((target) => {
    target.focus(options);
    return target.matches(':focus-within');
  });

/** The cell that an event came from, given the event's path. */
export const cellAt = <Kind extends Cell>(cells: readonly Kind[], path: EventTarget[]): Kind | undefined =>
  cells.find(({ element }) => path.includes(element));
