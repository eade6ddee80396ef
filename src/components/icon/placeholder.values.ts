export { box } from './icon.values';
