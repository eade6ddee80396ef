// How a control tells the others what it does, so that none has to know another's tag.
import { keepAttribute } from './attributes/keep-attribute';

export type Trait =
  /** A whole page, which recedes behind a context menu. */
  | 'page'
  /** Keeps a gutter at each side of its content, and gives the width in `--_screen-gutter`. */
  | 'screen'
  /** A screen with a picture behind its content. */
  | 'pictured'
  /** Takes all the room that is left in a page, and scrolls by itself. */
  | 'filler'
  /** Is as tall as its children. */
  | 'wrapper'
  /** Holds items. A press between them is on none. */
  | 'collection'
  /** Holds tiles, which feather when its page turns. */
  | 'wall'
  /** May have `unsaved` work while it is `open`. */
  | 'guarded'
  /** Is one thing, to a context menu and to a transition. */
  | 'item'
  /** Stops the live tiles in it while it is `paused`, `editing` or `zoomed`. */
  | 'pauser'
  /** Takes the sideways swipes made in it. */
  | 'swiper'
  /** Takes the holds made in it, unless it is `disabled`. */
  | 'holder';

export const TRAITS_ATTRIBUTE = 'data-phone-traits';

/** A selector, for scripts and stylesheets. */
export const withTrait = (trait: Trait): string => `[${TRAITS_ATTRIBUTE}~="${trait}"]`;

/** For `componentWillLoad`, which comes before any control inside renders. */
export function declareTraits(host: Element, ...traits: Trait[]): void {
  const words = traits.join(' ');
  host.setAttribute(TRAITS_ATTRIBUTE, words);
  keepAttribute(host, TRAITS_ATTRIBUTE, words);
}

/**
 * Declares for a control whose code is still on its way. The traits that decide layout cannot wait for that, so its
 * placeholder lists them in `--_phone-traits`.
 */
export function declareEarly(element: Element): void {
  const mayBeWaiting = element.localName.includes('-') && !element.matches(`[hydrated],[${TRAITS_ATTRIBUTE}]`);
  const words = mayBeWaiting ? getComputedStyle(element).getPropertyValue('--_phone-traits').trim() : '';
  if (words) element.setAttribute(TRAITS_ATTRIBUTE, words);
}
