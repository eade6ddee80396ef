// The page's own dialogs and popups, and those of other libraries. They are not in the stack, but Escape is theirs first.
import { focused, liveWithin, outFrom } from '../elements/flat-tree';
import { hasLayout } from '../elements/layout';
import { isPresent } from '../presence/presence';

const OVERLAY = 'dialog,[role=dialog],[role=alertdialog],[role=menu]';
const DROP_DOWN = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';
const POPOVER = ':popover-open:not([popover=manual])';

/** Libraries hide a closed dialog in many ways. */
const isShown = (element: Element): boolean =>
  isPresent(element) &&
  !element.closest('[aria-hidden=true],[inert]') &&
  getComputedStyle(element).visibility === 'visible';

function openWithFocus(): Element[] {
  const element = focused();
  return [
    ...outFrom(element).filter((each) => each.matches(OVERLAY)),
    ...(element.matches(DROP_DOWN) ? [element] : []),
  ];
}

function openWithoutFocus(layer: Element): Element[] {
  if (!hasLayout()) return [];
  // Only what is inside a modal layer can be above it.
  if (layer.matches(':modal')) return liveWithin(layer).filter((element) => element.matches(POPOVER));
  const selector = focused() === document.body ? `${POPOVER},:modal,[aria-modal=true]` : POPOVER;
  return [...document.querySelectorAll(selector)].filter(isShown);
}

/** Whether something is open above a layer that is neither a part of it nor around it. */
export function isCoveredByOthers(layer: Element): boolean {
  const around = outFrom(layer);
  const ownTree = layer.shadowRoot ?? layer.getRootNode();
  const isForeign = (element: Element): boolean => !around.includes(element) && element.getRootNode() !== ownTree;
  return [...openWithFocus(), ...openWithoutFocus(layer)].some(isForeign);
}
