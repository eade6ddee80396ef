export { box } from './tile.values';
