import { validOr } from '../elements/attributes/valid-attribute';

const SCRIPT_SCHEME = /^(javascript|vbscript|data):/i;

/** Spaces and control characters, which browsers skip before a scheme, and some of them within it. */
const SKIPPED = /[^!-\uffff]/g;

/** Whether following a URL would run code. */
export const isScriptUrl = (url: string): boolean => SCRIPT_SCHEME.test(url.replace(SKIPPED, ''));

/** A control's `href`, or nothing, with a warning, if following it would run code. */
export const safeHref = (host: Element, href: string | undefined): string | undefined =>
  validOr(host, 'href', href, !isScriptUrl(String(href)), 'a URL that is not a script', undefined);
