import { outFrom } from './flat-tree';
import { LAYER } from '../gestures/owner';

/** The nearest match around an element as it is drawn. It does not look out of a layer, which is drawn apart. */
export function drawnIn(element: Element, selector: string): Element | undefined {
  const nearest = outFrom(element).find((each) => each.matches(`${selector},${LAYER}`));
  return nearest?.matches(selector) ? nearest : undefined;
}
