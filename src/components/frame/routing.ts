// Where a frame's pages come from: its own routes, or another router.
import type { Entry, Router } from '../../utils/history/router';
import { pathOf } from './addresses';
import { match } from './patterns';
import type { Route, RouteContext } from './types';

/** A framework's router, which owns the address and draws the pages. */
export interface OtherRouter<Own extends Entry = Entry> extends Router<Own> {
  /** Whether it has a page for an address. */
  has(address: string): boolean;
  /** Draws a page at once, each time that it comes into view and whenever its entry changes. */
  draw(context: RouteContext, entry: Own): void;
}

export interface Found {
  /** Tells one route from another. */
  pattern: string;
  route: Route;
  params: RouteContext['params'];
}

function templateRoutes(host: Element): [string, Route][] {
  return [...host.querySelectorAll<HTMLTemplateElement>(':scope>template[route]')].map((template) => [
    template.getAttribute('route') ?? '',
    () => document.importNode(template.content, true),
  ]);
}

/** The route of an address, among a frame's `routes` and then its templates. */
export function findRoute(host: HTMLPhoneFrameElement, address: string): Found | undefined {
  const routes = new Map([...templateRoutes(host), ...Object.entries(host.routes ?? {})]);
  const found = match([...routes.keys()], pathOf(address));
  const route = found && routes.get(found.pattern);
  return found && route ? { ...found, route } : undefined;
}

/** Has a route fill its page's container. It rejects if there is none, or the route fails. */
export async function runRoute(found: Found | undefined, context: RouteContext): Promise<void> {
  const { url, container } = context;
  if (!found) throw new Error(`No route matches "${url.pathname}". Add one, or "*" for every other path.`);
  if (typeof found.route !== 'function') throw new TypeError(`The route "${found.pattern}" must be a function.`);
  const content = await found.route(context);
  if (content != null && content !== container) container.append(content);
}
