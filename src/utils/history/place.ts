// Tells one page from another by history alone, for any router or none.

export interface Place {
  /** The address without its fragment. */
  document: string;
  fragment: string;
  /** Whether the fragment is a route, and not a spot on the page. */
  isRoute: boolean;
  /** The entry's state as text. Some routers change nothing else. */
  state: string;
}

function stateText(): string {
  try {
    return JSON.stringify(history.state);
  } catch {
    return '';
  }
}

function namesElement(fragment: string): boolean {
  const names = [fragment, document.querySelector(':target')?.id];
  return names.some((name) => name && encodeURI(name) === fragment && document.getElementById(name));
}

export function currentPlace(): Place {
  const fragment = location.hash.slice(1);
  const isRoute = fragment !== '' && !namesElement(fragment);
  return { document: location.href.split('#')[0], fragment, isRoute, state: stateText() };
}

export function isSamePage(a: Place, b: Place): boolean {
  if (a.document !== b.document) return false;
  return a.fragment === b.fragment ? a.state === b.state : !a.isRoute && !b.isRoute;
}
