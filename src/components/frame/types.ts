/** What a route gets. It has the same one for as long as its page is alive. */
export interface RouteContext {
  /** The page's address. With `hash`, it is the route in the fragment, as if that were the path. */
  url: URL;
  /** What the pattern's `:names` matched, decoded. A final `*` is under that name. */
  params: Record<string, string>;
  /** The child of the frame that holds the page. A framework can render into it. */
  container: HTMLElement;
  /** Aborts when the page is gone for good, or is no longer wanted before it has shown. */
  signal: AbortSignal;
  /** The page's own JSON. Change its fields, and they come back after a reload or when the page is made again. */
  state: Record<string, unknown>;
}

type RouteContent = Node | string | null | void;

/** Returns a page: a node, or text. It returns nothing if it has drawn into `container` itself. */
export type Route = (context: RouteContext) => RouteContent | Promise<RouteContent>;

/** By pattern, such as `/`, `/mail/:id`, `/files/*` or `*`. */
export type Routes = Record<string, Route>;

export interface NavigateOptions {
  /** Takes the place of the current entry in history. */
  replace?: boolean;
  /** Default: `feather` for a page of tiles, and else `turnstile`. */
  effect?: 'turnstile' | 'feather' | 'slide' | 'swivel';
}

export interface NavigateDetail {
  url: URL;
  /** Whether it went to a page that was behind. */
  back: boolean;
}

export interface RouteErrorDetail {
  url: URL;
  error: unknown;
}
