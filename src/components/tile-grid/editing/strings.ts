import { vocabulary } from '../../../utils/language/words';
import type { TileSize } from '../../../utils/tiles/fields';

/** What a grid shows and says while it is edited. */
export interface TileGridStrings {
  unpin: string;
  resize: string;
  earlier: string;
  later: string;
  undo: string;
  done: string;
  /** Describes the keys. */
  hint: string;
  /** Names the picked tile, and is announced after each change to it. `position` counts from 1. */
  tile: (label: string, size: TileSize, position: number, count: number) => string;
  unpinned: (label: string) => string;
}

export const wording = vocabulary<TileGridStrings>('tileGrid', {
  unpin: 'unpin',
  resize: 'resize',
  earlier: 'earlier',
  later: 'later',
  undo: 'undo',
  done: 'done',
  hint: 'Arrow keys pick a tile, and with Shift they move it. Delete unpins it.',
  tile: (label, size, position, count) => `${label}, ${size}, ${position} of ${count}`,
  unpinned: (label) => `unpinned ${label}`,
});
