// A page, a pivot and a panorama keep a gutter at each side of their content. What scrolls in them reaches across it, so
// that its scrollbar and its edge are the screen's. The stylesheet's half is in gutters.values.ts.
import { drawnIn } from './drawn-in';
import { withTrait } from './traits';

/** Content narrower than this share of a screen is a column or a card in it, and keeps to its own box. */
const FULL_WIDTH = 0.75;

/** A gap of more px than this is gutters, and not just a scrollbar. */
const SCROLLBAR = 20;

/**
 * Marks `box` with whether the host `spans` a screen, whether that is `pictured`, and whether the box `bleeds`, as it
 * does if the host stops at the gutters.
 */
export function fitGutters(host: HTMLElement, box: Element): void {
  const screen = drawnIn(host, withTrait('screen'));
  const room = screen?.clientWidth ?? 0;
  const spans = screen !== undefined && host.offsetWidth >= room * FULL_WIDTH;
  box.setAttribute('spans', `${spans}`);
  box.toggleAttribute('pictured', spans && screen.matches(withTrait('pictured')));
  box.toggleAttribute('bleeds', spans && room - host.offsetWidth > SCROLLBAR);
}
