// Finds what there is to move, in the tree as it is drawn: through shadow roots and slots.
import { outFrom } from '../../elements/flat-tree';
import { withTrait } from '../../elements/traits';
import { isRtl } from '../../language/language';
import type { Box, Scene } from './effects';

const FEATHERS = `${withTrait('item')},li,tr,[role=listitem],[role=option],[role=row],[role=tablist],[data-phone-feather]`;

/** A page behind. */
const PUT_AWAY = '[inert][aria-hidden]';

const overlap = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const hasArea = ({ left, top, right, bottom }: Box): boolean => right > left && bottom > top;

export const sceneOf = (container: Element): Scene => ({
  view: overlap(container.getBoundingClientRect(), { left: 0, top: 0, right: innerWidth, bottom: innerHeight }),
  rtl: isRtl(container),
});

function childrenOf(element: Element): Element[] {
  if (element instanceof HTMLSlotElement) return element.assignedElements({ flatten: true });
  return [...(element.shadowRoot ?? element).children];
}

/** The outermost tiles, rows, tab strips and marked elements that are drawn. */
const feathersIn = (parent: Element): Element[] =>
  childrenOf(parent).flatMap((child) => {
    if (child.matches(PUT_AWAY)) return [];
    if (!child.matches(FEATHERS)) return feathersIn(child);
    // Measuring what the browser skips, such as a pivot's other items, would make it lay them out.
    return child.checkVisibility?.({ visibilityProperty: true }) === false ? [] : [child];
  });

/** Those that are on screen, in reading order, but for the one that was pressed, which comes last. */
export function feathersOf(container: Element, { view, rtl }: Scene, pressed?: Element): Element[] {
  const around = outFrom(pressed);
  // A link may be in its tile, or around it.
  const rankOf = (element: Element): number => Number(around.includes(element) || pressed?.contains(element) === true);
  return feathersIn(container)
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => hasArea(overlap(box, view)))
    .sort(({ box: a }, { box: b }) => Math.round(a.top - b.top) || (rtl ? b.right - a.right : a.left - b.left))
    .map(({ element }) => element)
    .sort((a, b) => rankOf(a) - rankOf(b));
}
