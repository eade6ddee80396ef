// A page, a pivot and a panorama keep a gutter at each side of their content. What scrolls in them reaches across it, so
// that its scrollbar and its edge are the screen's. The stylesheet's half is in gutter-rules.ts.
import { drawnIn } from './drawn-in';

const SCREENS = 'phone-page,phone-pivot-item,phone-panorama-item';

/** Content narrower than this share of a screen is a column or a card in it, and keeps to its own box. */
const FULL_WIDTH = 0.75;

/** A gap of more px than this is gutters, and not just a scrollbar. */
const SCROLLBAR = 20;

/** Marks `box` with the `screen` that the host spans, and as one that `bleeds` if the host stops at the gutters. */
export function fitGutters(host: HTMLElement, box: Element): void {
  const screen = drawnIn(host, SCREENS);
  const room = screen?.clientWidth ?? 0;
  const spans = screen !== undefined && host.offsetWidth >= room * FULL_WIDTH;
  box.setAttribute('screen', spans ? screen.localName : '');
  box.toggleAttribute('bleeds', spans && room - host.offsetWidth > SCROLLBAR);
}
