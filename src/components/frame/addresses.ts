// An app's own addresses, such as /mail/7?view=all, and where they are in the browser's.
import type { Addressing } from '../../utils/history/history-router';

/** Makes an address whole, so that it can be taken apart. Nothing is ever fetched from it. */
const NOWHERE = 'https://flatphone.invalid';

const tailOf = ({ pathname, search, hash }: URL): string => pathname + search + hash;

export const pathOf = (address: string): string => address.replace(/[?#].*/s, '');
export const withoutFragment = (address: string): string => address.split('#')[0];

export class Addresses implements Addressing {
  /** With no slash at its end. */
  private base: string;

  /** @param home Gives the browser's address. */
  constructor(
    base: string,
    private isInHash: boolean,
    private home: () => string,
  ) {
    this.base = new URL(base || '/', NOWHERE).pathname.replace(/\/$/, '');
  }

  hrefOf(address: string): string {
    // Whole, or a <base> would move a fragment to another document, and `//` to another site.
    const { protocol, host } = new URL(this.home());
    const start = this.isInHash ? `${withoutFragment(this.home())}#` : `${protocol}//${host}`;
    return start + this.base + address;
  }

  /** Nothing for a URL outside the app. */
  addressOf(url: URL): string | undefined {
    if (!this.isInHash) return this.withoutBase(tailOf(url));
    const isThisDocument = withoutFragment(url.href) === withoutFragment(this.home());
    return isThisDocument ? this.withoutBase(`/${url.hash.replace(/^#?\/*/, '')}`) : undefined;
  }

  /** What routes and events get. */
  urlOf(address: string): URL {
    const { protocol, host } = new URL(this.home());
    return new URL(`${protocol}//${host}${this.base}${address}`);
  }

  /**
   * The address that the app's code means: one of its own, one relative to `from`, or what a link to it would have.
   * Nothing if that is outside the app.
   */
  resolve(href: string, from: string): string | undefined {
    const home = new URL(this.home());
    // A URL parser drops these wherever they are.
    const isWhole = /^([a-z][\w+.-]*:|[/\\]{2})/i.test(href.replace(/[\t\n\r]/g, '').trim());
    if (isWhole || (this.isInHash && href.startsWith('#/'))) {
      const url = new URL(href, home);
      return url.protocol === home.protocol && url.host === home.host ? this.addressOf(url) : undefined;
    }
    const url = new URL(href, NOWHERE + from);
    const hasBase = this.base !== '' && href.startsWith('/');
    return (hasBase ? this.withoutBase(tailOf(url)) : undefined) ?? tailOf(url);
  }

  private withoutBase(tail: string): string | undefined {
    const isInside = `${pathOf(tail)}/`.startsWith(`${this.base}/`);
    return isInside ? tail.slice(this.base.length).replace(/^\/?/, '/') : undefined;
  }
}
