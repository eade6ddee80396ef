export { accents, type AccentName } from './accents';
export { contrastColor } from './contrast';
