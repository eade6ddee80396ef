import { focused, outFrom } from '../../utils/elements/flat-tree';
import { hasLayout } from '../../utils/elements/layout';
import { listen, whenAborted } from '../../utils/events/lifetime';
import { isRtl } from '../../utils/language/language';
import { focusFirst, rememberFocus } from '../../utils/layers/focus';
import { lockScroll } from '../../utils/layers/scroll-lock';
import { openLayer } from '../../utils/layers/stack';
import type { Close } from '../../utils/layers/types';
import { fade, recede, unfold } from './motion';
import { placeMenu, type Point } from './placement';
import { focusableRows, giveRoles } from './rows';

/** The elements of a rendered menu. */
export interface MenuParts {
  /** The popover, which covers the screen. */
  layer: HTMLElement;
  /** The fading of everything but the item. */
  veil: HTMLElement;
  /** The screen, less its notches. */
  room: HTMLElement;
  menu: HTMLElement;
}

export interface Opening {
  target: Element;
  /** Where a pointer pressed. A key or a script has no such place. */
  press?: Point;
  isHold?: boolean;
}

const px = (values: Record<string, number>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, `${value}px`]));

function place({ menu, room }: MenuParts, item: DOMRect, press?: Point): void {
  const rtl = isRtl(menu);
  const from = press ?? { x: rtl ? item.right : item.left, y: item.top };
  const bounds = room.getBoundingClientRect();
  // Not its box, which may be unfolding.
  const { x, y, isAbove } = placeMenu({ width: menu.offsetWidth, height: menu.offsetHeight }, item, from, bounds, rtl);
  Object.assign(menu.style, px({ left: x - bounds.left, top: y - bounds.top }));
  menu.style.transformOrigin = `${from.x - x}px ${isAbove ? '100%' : 0}`;
}

/** The app may change the rows to suit the item, and a framework does that a little later. */
function followRows(signal: AbortSignal, menu: HTMLElement, follow: () => void): void {
  follow();
  listen(signal, menu, 'slotchange', follow);
  if (!globalThis.ResizeObserver) return;
  const observer = new ResizeObserver(follow);
  observer.observe(menu);
  whenAborted(signal, () => observer.disconnect());
}

function closeWhenLeft(signal: AbortSignal, layer: HTMLElement, close: Close): void {
  const width = innerWidth;
  // The item is no longer where it was.
  listen(signal, window, 'resize', () => {
    if (innerWidth !== width) close('code');
  });
  // Focus that moves within a shadow root is not heard outside it.
  for (const root of [window, (layer.getRootNode() as ShadowRoot).host.getRootNode()]) {
    listen(signal, root, 'focusin', () => {
      if (!outFrom(focused()).includes(layer)) close('outside');
    });
  }
}

function setShown(layer: HTMLElement, isShown: boolean): void {
  layer.inert = false;
  if (hasLayout() && layer.isConnected) layer.togglePopover(isShown);
}

/** Shows the menu as a layer, until the signal aborts. */
export function openMenu(
  signal: AbortSignal,
  parts: MenuParts,
  { target, press, isHold = false }: Opening,
  close: Close,
): void {
  const { layer, veil, room, menu } = parts;
  const returnFocus = rememberFocus(layer);
  // One that is still fading may be under a later layer.
  setShown(layer, false);
  setShown(layer, true);
  openLayer(signal, layer, close);
  lockScroll(signal);
  const item = target.getBoundingClientRect();
  Object.assign(veil.style, px({ left: item.left, top: item.top, width: item.width, height: item.height }));
  menu.scrollTop = 0;
  followRows(signal, menu, () => {
    giveRoles(menu);
    place(parts, item, press);
    const stops = focusableRows(menu);
    // After a press no row is singled out, until an arrow key asks for one.
    if (!stops.includes(focused())) focusFirst(press ? [menu] : [...stops, menu], { preventScroll: true });
  });
  closeWhenLeft(signal, layer, close);
  // Behind a modal layer it could be seen, but not used.
  if (hasLayout() && !outFrom(focused()).includes(menu)) close('code');
  unfold(menu, veil, isHold);
  if (menu.offsetWidth === room.offsetWidth) recede(signal, target, item);

  whenAborted(signal, async () => {
    returnFocus();
    layer.inert = true;
    await fade(layer);
    // It may have been opened again.
    if (layer.inert) setShown(layer, false);
  });
}
