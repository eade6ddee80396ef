import type { Board } from '../layout/board';
import type { NamedCell } from '../layout/names';
import type { Area } from '../packing';

/** The cells as last packed, and the area of each. */
export interface Arrangement<Cell> {
  cells: Cell[];
  areas: Area[];
  columns: number;
}

/** What editing needs of a grid. */
export interface Stage {
  host: HTMLPhoneTileGridElement;
  board: Board;
  arrangement(): Arrangement<NamedCell>;
  /** Finds an element of the shadow root, once it has rendered. */
  part(selector: string): HTMLElement | null;
  /** Packs again, at once. */
  arrange(): void;
  /** Starts or ends editing on the user's behalf. */
  setEditing(editing: boolean): void;
}
