import { outFrom } from './flat-tree';

/** What scrolls an element up and down, and the top and bottom of what that shows, in the viewport. */
export interface Scroller {
  element: Element;
  top: number;
  bottom: number;
}

const overflowOf = (element: Element): string => getComputedStyle(element).overflowY;

function scrolls(element: Element): boolean {
  const { body, documentElement: root } = document;
  // The root's `overflow` is the viewport's, and so is the body's if the root has none.
  if (element === root || (element === body && overflowOf(root) === 'visible')) return false;
  return /auto|scroll/.test(overflowOf(element)) && element.scrollHeight > element.clientHeight;
}

export function scrollerOf(inner: Element): Scroller {
  const element = outFrom(inner).find(scrolls);
  if (!element) return { element: document.scrollingElement ?? inner, top: 0, bottom: innerHeight };
  const { top, bottom } = element.getBoundingClientRect();
  return { element, top: Math.max(0, top), bottom: Math.min(innerHeight, bottom) };
}
