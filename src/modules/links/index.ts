import { followLinks, isToSpot } from '../../utils/links/presses';
import { isScriptUrl } from '../../utils/links/script-url';
import { describe, isField, valueOf, type LinkField, type LinkValues } from './fields';

export type { LinkField, LinkValues } from './fields';

/** An address of an app, with typed fields in its query. */
export interface Link<Fields> {
  /** The address with these values. The same values always give the same address. Throws on a wrong name or value. */
  href(values?: LinkValues<Fields>): string;
  /** The values in an address, without any that are absent or invalid. `null` if it is an address of something else. */
  parse(address: string | { readonly href: string }): LinkValues<Fields> | null;
}

/** Makes an address whole, so that it can be taken apart. Nothing is ever fetched from it. */
const NOWHERE = 'https://flatphone.invalid/';

/** A static host adds a slash to the address of a folder. */
const withoutSlash = (path: string): string => path.replace(/\/$/, '');

const pageOf = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${withoutSlash(pathname)}`;

/** The query of `address`, if it leads to `path`. A path with a `#` is a hash route, whose query is in the hash too. */
function queryAt(path: string, address: string): string | undefined {
  if (!URL.canParse(address, NOWHERE)) return undefined;
  const found = new URL(address, NOWHERE);
  if (!URL.canParse(path, found)) return undefined;
  const wanted = new URL(path, found);
  // A path such as "mail/inbox" does not say which folder it starts from.
  const isRelative = !/^(#|\/|[a-z][\w+.-]*:)/i.test(path);
  const isSamePage = isRelative
    ? withoutSlash(found.pathname).endsWith(withoutSlash(new URL(path, NOWHERE).pathname))
    : pageOf(found) === pageOf(wanted);
  if (!isSamePage) return undefined;
  if (!wanted.hash) return found.search;
  const [route] = found.hash.split('?');
  return withoutSlash(route) === withoutSlash(wanted.hash) ? found.hash.slice(route.length) : undefined;
}

/**
 * Describes an address once, for both the code that links to it and the page that reads it.
 * @param path Such as `/picker`, a hash route such as `#/picker`, or a whole URL. It has no query.
 * @param fields For each name, `String`, `Number`, `Boolean` or a list of the strings that it may be.
 */
export function defineLink<const Fields extends Record<string, LinkField> = Record<string, never>>(
  path: string,
  fields: Fields = {} as Fields,
): Link<Fields> {
  function refuse(problem: string): never {
    throw new TypeError(`defineLink("${path}"): ${problem}`);
  }

  if (typeof path !== 'string' || !path || isScriptUrl(path)) refuse('give a path, or a URL that is not a script.');
  if (path.includes('?')) refuse('the path has a query. Name its fields in the second argument instead.');
  const entries = Object.entries(fields);
  for (const [name, field] of entries) {
    if (!isField(field)) refuse(`"${name}" must be String, Number, Boolean or a list of strings.`);
  }

  return {
    href(values = {}) {
      const given = new Map<string, unknown>(Object.entries(values));
      const query = new URLSearchParams();
      for (const name of given.keys()) {
        if (!Object.hasOwn(fields, name))
          refuse(`"${name}" is not among its fields: ${Object.keys(fields).join(', ')}.`);
      }
      for (const [name, field] of entries) {
        const value = given.get(name);
        if (value == null) continue;
        const text = String(value);
        if (valueOf(field, text) !== value) refuse(`"${name}" is the ${typeof value} ${text}. Use ${describe(field)}.`);
        query.set(name, text);
      }
      return `${query}` ? `${path}?${query}` : path;
    },

    parse(address) {
      const search = queryAt(path, typeof address === 'string' ? address : address.href);
      if (search === undefined) return null;
      const query = new URLSearchParams(search);
      const values = entries.map(([name, field]) => {
        const text = query.get(name);
        return [name, text === null ? undefined : valueOf(field, text)];
      });
      return Object.fromEntries(values.filter(([, value]) => value !== undefined));
    },
  };
}

/**
 * Sends plain presses on links of this site to a router, from tiles, rows and toasts too. Modified clicks, `target`,
 * `download`, `rel="external"`, other sites and links to a spot on the page are left to the browser.
 * @param navigate Gets the path, query and fragment, such as `/mail?view=all#top`.
 * @returns A function that stops it.
 */
export function interceptLinks(navigate: (address: string) => unknown): () => void {
  if (typeof navigate !== 'function')
    throw new TypeError("interceptLinks() takes a function, such as a router's navigate.");
  const life = new AbortController();
  if (typeof window === 'undefined') return () => {};
  followLinks(life.signal, (link) => {
    if (isToSpot(link)) return false;
    // A router would take a path that starts with two slashes for another site.
    navigate(link.pathname.replace(/^\/+/, '/') + link.search + link.hash);
    return true;
  });
  return () => life.abort();
}
