import { edge } from '../elements/gutters.values';

/** For a stylesheet: a `<dialog>` or popover with none of its own look, over the whole screen. A library's dialog may have taken pointer events from the page. */
export const coverScreen = [
  'position:fixed',
  'inset:0',
  'width:auto',
  'max-width:none',
  'height:auto',
  'max-height:none',
  'margin:0',
  'padding:0',
  'border:0',
  'outline:0',
  'overflow:clip',
  'pointer-events:auto',
].join(';');

/** For a stylesheet: the padding that keeps a layer's contents clear of notches and rounded corners. */
export const safeArea = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side})`).join(' ');

/** The padding at one side of a full-width layer. On a wide screen its text keeps to a column in the middle. */
export const columnEdge = (side: string): string => `max(${edge} + env(safe-area-inset-${side}),50% - 15rem)`;
