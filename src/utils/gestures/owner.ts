// Who keeps a gesture: the surface that listens for it, or something inside.

export type Axis = 'x' | 'y';

/** What is drawn apart from the surface that holds it. */
export const LAYER = 'dialog,[popover]';

/** What is typed in. */
export const FIELD =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit]),textarea,[contenteditable]:not([contenteditable=false])';

/** What has its own use for a drag along each axis. */
const OWN_GESTURE = {
  x: `${FIELD},[controls],[role=slider],[draggable=true],${LAYER}`,
  y: `input,textarea,select,[contenteditable],[role=slider],[draggable=true],${LAYER}`,
};

/** Sliders, maps and carousels made with script have to take panning away from the browser, by `touch-action`. */
const OWN_PANNING = { x: /^(none|pan-y|pinch-zoom)/, y: /^(none|pan-x|pinch-zoom)( pinch-zoom)?$/ };

function scrollsSideways(element: Element, overflow: string): boolean {
  // Rounding alone can make the difference 1.
  return /auto|scroll/.test(overflow) && element.scrollWidth > element.clientWidth + 1;
}

function keepsGesture(target: Element, axis: Axis): boolean {
  const { touchAction, overflowX } = getComputedStyle(target);
  if (target.matches(OWN_GESTURE[axis]) || OWN_PANNING[axis].test(touchAction)) return true;
  // Nearly everything is in something that scrolls up and down, so a vertical drag judges that for itself.
  return axis === 'x' && scrollsSideways(target, overflowX);
}

function isUnselectable(element: Element): boolean {
  const style = getComputedStyle(element);
  return element.matches('a[href],button') || (style.userSelect ?? style.webkitUserSelect) === 'none';
}

/** The elements from an event's target out to the one that is listening. */
export function pathOf(event: Event): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget!)).filter((each) => each instanceof Element);
}

/** A page that is pinched larger has to be panned. */
const isMagnified = (): boolean => (globalThis.visualViewport?.scale ?? 1) > 1.01;

/** Whether the browser has anything to scroll sideways for an event, inside the element that is listening. */
export const pansSideways = (event: Event): boolean =>
  isMagnified() ||
  pathOf(event).some((each) => scrollsSideways(each, each.matches(FIELD) ? 'auto' : getComputedStyle(each).overflowX));

/** A press has no direction yet, so it can have an owner on each axis. */
const claimed = { x: new WeakSet<Event>(), y: new WeakSet<Event>() };

/** Claims a gesture's first event for the element that is listening, unless it belongs to something further in. */
export function claim(event: Event, axis: Axis): boolean {
  const isTaken = event.defaultPrevented || claimed[axis].has(event);
  if (isTaken || isMagnified() || pathOf(event).some((each) => keepsGesture(each, axis))) return false;
  claimed[axis].add(event);
  return true;
}

/** Whether a mouse is on text that a drag would select. The text of links and buttons is not. */
export function isOnText(event: MouseEvent): boolean {
  const { clientX: x, clientY: y } = event;
  const path = pathOf(event);
  if (!path.length || path.some(isUnselectable)) return false;
  const range = document.createRange();
  // Slotted text is hit through its slot.
  return [...((path[0] as HTMLSlotElement).assignedNodes?.() ?? path[0].childNodes)].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNode(node);
    return [...(range.getClientRects?.() ?? [])].some(
      ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
    );
  });
}
