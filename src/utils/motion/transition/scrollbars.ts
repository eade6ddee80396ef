const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

function ancestorsOf(elements: Element[]): Set<Element> {
  const ancestors = new Set<Element>();
  for (const element of elements)
    for (let node = parentOf(element); node && !ancestors.has(node); node = parentOf(node)) ancestors.add(node);
  return ancestors;
}

/**
 * An element that turns reaches out of its box, and scrollbars would come and go around it. This hides the overflow of
 * each scroller above the elements, on the axes that have nothing to scroll, until the animations are cancelled.
 */
export function holdScrollbars(elements: Element[]): Animation[] {
  const { documentElement: root, body } = document;
  // The viewport takes its overflow from the body, unless the root has its own.
  const viewport = getComputedStyle(root).overflow === 'visible' ? body : root;
  const holds = [...ancestorsOf(elements).add(viewport)].flatMap((target) => {
    const { overflow } = getComputedStyle(target);
    if (target !== viewport && !overflow.includes('auto')) return [];
    const scroller = target === viewport ? root : target;
    const style: Keyframe = {};
    if (scroller.scrollWidth <= scroller.clientWidth) style.overflowX = 'hidden';
    if (scroller.scrollHeight <= scroller.clientHeight && !overflow.includes('scroll')) style.overflowY = 'hidden';
    return { target, style };
  });
  return holds.map(({ target, style }) => target.animate([style, style], { fill: 'forwards' }));
}
