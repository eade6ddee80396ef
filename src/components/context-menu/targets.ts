// Which element a press is about.
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { withTrait } from '../../utils/elements/traits';
import { FIELD, LAYER } from '../../utils/gestures/owner';

const ITEM = `${withTrait('item')},[data-value],li,tr,[role=row],[role=listitem]`;

/** A press between the items of these is on none. */
const COLLECTION = `${withTrait('collection')},ul,ol,table`;

/** A field has the browser's menu, and a layer is not part of what lies under it. */
const LEFT_ALONE = `${FIELD},${LAYER}`;

function isSelector(host: Element, selector: string): boolean {
  try {
    host.matches(selector);
    return true;
  } catch {
    return false;
  }
}

/**
 * The item that a press is on, if the menu serves it.
 * @param path From the pressed element outward, without the host.
 */
export function targetOn(host: HTMLPhoneContextMenuElement, path: Element[]): Element | undefined {
  if (host.disabled || path.some((element) => element.matches(LEFT_ALONE))) return undefined;
  const asked = host.selector || undefined;
  const selector = validOr(host, 'selector', asked, isSelector(host, `${asked}`), 'a CSS selector', undefined);
  const item = path.find((element) => element.matches(selector ?? ITEM));
  if (item || selector || path.some((element) => element.matches(COLLECTION))) return item;
  // The insides of another control mean nothing to the page.
  return path.find((element) => host.contains(element));
}
