export type { TileLayout, TileLayoutEntry } from '../../utils/storage/layout';
