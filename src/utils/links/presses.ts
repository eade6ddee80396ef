import { isShortcut } from '../events/keys';
import { whenAborted } from '../events/lifetime';

/** The link that a click is on, if it would open a page of this site in this window. */
function plainLinkOf(event: MouseEvent): HTMLAnchorElement | undefined {
  if (event.defaultPrevented || event.button || event.shiftKey || isShortcut(event)) return undefined;
  const link = (event.composedPath() as Element[]).find((node) => node.matches?.('a[href],area[href]'));
  if (!(link instanceof HTMLElement)) return undefined;
  const anchor = link as HTMLAnchorElement;
  const target = anchor.target || document.querySelector<HTMLBaseElement>('base[target]')?.target || '_self';
  const isOurs = anchor.protocol === location.protocol && anchor.host === location.host;
  const isExternal = /(^|\s)external(\s|$)/i.test(anchor.rel);
  return isOurs && !isExternal && target === '_self' && !anchor.hasAttribute('download') ? anchor : undefined;
}

/** Whether a link leads to a spot on the page that shows, which the browser goes to by itself. */
export function isToSpot({ href, hash }: HTMLAnchorElement): boolean {
  const isThisDocument = href.split('#')[0] === location.href.split('#')[0];
  return isThisDocument && href.includes('#') && !hash.startsWith('#/');
}

/**
 * Offers `take` each plain press on a link of this site, in shadow roots too, once the page's own listeners have had it.
 * @param take Returns whether it has dealt with the press.
 */
export function followLinks(signal: AbortSignal, take: (link: HTMLAnchorElement, event: MouseEvent) => boolean): void {
  function onClick(event: MouseEvent): void {
    const link = plainLinkOf(event);
    if (link && take(link, event)) event.preventDefault();
  }
  addEventListener('click', onClick);
  whenAborted(signal, () => removeEventListener('click', onClick));
}
