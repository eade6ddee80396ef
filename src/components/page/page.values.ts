import { withTrait } from '../../utils/elements/traits';

/** The children that take the whole content area, from edge to edge. */
export const FILLERS = `${withTrait('filler')},[data-phone-fill]`;

export const headingSize = 'clamp(1.5rem, 15vh, 3.375rem)';
