// The work on an open list that needs the rendered DOM: entering, scrolling, focus and leaving.
import { holdLayers } from '../../utils/back-button';
import { SEARCH_FIELD } from './keyboard';
import { slide, swivel } from './motion';
import { LIST, back, isClosed, layersOf, whenClosed, type Popup } from './popup';
import { closeOnLeaving, coverPage } from './surroundings';
import { scrollRatio, topToShow } from './virtual-rows';

/** Scrolls to the row that was asked for, and notes which rows are now in view. */
export function trackScroll(popup: Popup, list: HTMLElement): void {
  // A modal page that an ancestor has hidden would block everything, with no way out.
  if (!list.getClientRects()[0]) return popup.close();
  const rowHeight = Number.parseFloat(getComputedStyle(list).lineHeight);
  const viewHeight = list.clientHeight;
  const ratio = scrollRatio(popup.rows().length * rowHeight, viewHeight);
  if (popup.reveal) {
    const [row, place] = popup.reveal;
    list.scrollTop = topToShow(row * rowHeight, rowHeight, list.scrollTop * ratio, viewHeight, place) / ratio;
    popup.reveal = undefined;
  }
  const top = list.scrollTop * ratio;
  const middle = Math.floor((top + viewHeight / 2) / rowHeight);
  (list.firstChild!.firstChild as HTMLElement).style.setProperty('--_skipped', `${top - list.scrollTop}px`);
  if (middle !== popup.middle) popup.redraw();
  popup.middle = middle || 0;
}

/** @param gone Called when a closed list has left the screen. */
export function present(popup: Popup, box: HTMLElement, gone: () => void): void {
  const root = popup.host.shadowRoot!;
  const list = root.querySelector<HTMLElement>(LIST)!;
  const dialog = root.querySelector('dialog');
  const animate = (entering: boolean): Animation => (dialog ? swivel(dialog, list, entering) : slide(list, entering));

  if (isClosed(popup)) {
    if (!popup.left) animate(false).finished.then(gone, gone);
    popup.left = true;
    return;
  }
  // Before `coverPage`, whose own listener must not get the moves through history that close one layer.
  if (dialog) holdLayers(layersOf(popup), () => back(popup));
  const entering = !popup.entered;
  popup.entered = true;
  if (entering && dialog) {
    coverPage(popup, dialog);
    // On a touch screen, focus in the field would bring up a keyboard that nobody asked for.
    popup.focus ??= popup.host.searchable && !matchMedia('(pointer:coarse)').matches ? SEARCH_FIELD : LIST;
  } else if (entering) closeOnLeaving(popup, box);
  if (entering) {
    const sizes = new ResizeObserver(popup.redraw);
    sizes.observe(list);
    whenClosed(popup, () => sizes.disconnect());
  }

  trackScroll(popup, list);
  if (popup.focus) root.querySelector<HTMLElement>(popup.focus)?.focus();
  popup.focus = undefined;
  if (entering) animate(true).onfinish = () => dialog || isClosed(popup) || list.scrollIntoView({ block: 'nearest' });
}
