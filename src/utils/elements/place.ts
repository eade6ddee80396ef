// Where the user is in a page: how far each part has scrolled, and which section shows.
import { listen, whenAborted } from '../events/lifetime';
import { TRAITS_ATTRIBUTE } from './traits';

/** Plain JSON, to be stored and given back as it is. */
export type PagePlace = Record<string, unknown>;

/** What a control says of its own place. `Value` is stored, so a later release must go on reading it. */
export interface PlaceKeeper<Value> {
  get(): Value;
  /** Returns whether it is there. If not, it is asked again, as its content may be on its way. */
  set(value: Value): boolean;
}

/** How long content may take to arrive, in ms. */
const PATIENCE = 5000;

const keepers = new WeakMap<Element, PlaceKeeper<unknown>>();
const attemptsOn = new WeakMap<Element, AbortController>();
/** The parts of a place that a root has yet to reach. */
const pending = new WeakMap<Element, Map<string, unknown>>();

export function keepPlace<Value>(host: Element, keeper: PlaceKeeper<Value>): void {
  keepers.set(host, keeper);
}

export const scrollKeeper = (scroller: Element): PlaceKeeper<number> => ({
  get: () => Math.round(scroller.scrollTop),
  set(top) {
    scroller.scrollTo?.({ top: Number(top), behavior: 'instant' });
    return Math.abs(scroller.scrollTop - top) < 1;
  },
});

/** The keepers in a root, itself first. Each is named by its tag and its id, or else its number among those. */
function keepersIn(root: Element): [string, PlaceKeeper<unknown>][] {
  const counts: Record<string, number> = {};
  return [root, ...root.querySelectorAll(`[${TRAITS_ATTRIBUTE}]`)].flatMap((element) => {
    const { localName, id } = element;
    const keeper = keepers.get(element);
    const number = (counts[localName] = (counts[localName] ?? 0) + 1);
    // Ids that a framework makes up differ from one mounting to the next.
    const isNamed = /^[a-z][a-z-]*$/i.test(id) && element !== root;
    return keeper ? [[`${localName} ${isNamed ? id : number}`, keeper]] : [];
  });
}

export function readPlace(root: Element): PagePlace {
  const parts = keepersIn(root).map(([name, keeper]) => [name, keeper.get()]);
  return Object.fromEntries([...parts, ...(pending.get(root) ?? [])]);
}

/**
 * Calls `attempt` now and on each frame until it succeeds, the user does something in `root`, or time is up. A later
 * call for the same root takes over. Returns a signal that aborts when it is over.
 */
export function keepTrying(root: Element, attempt: () => boolean): AbortSignal {
  const attempts = new AbortController();
  const { signal } = attempts;
  const deadline = performance.now() + PATIENCE;
  attemptsOn.get(root)?.abort();
  attemptsOn.set(root, attempts);
  // An aborted signal holds the stack that aborted it, and through that the pages before this one.
  whenAborted(signal, () => attemptsOn.delete(root));
  for (const type of ['pointerdown', 'wheel', 'keydown']) listen(signal, root, type, () => attempts.abort());

  function tryOnce(): void {
    if (signal.aborted) return;
    const isOver = attempt() || !root.isConnected || performance.now() > deadline;
    if (isOver) attempts.abort();
    else requestAnimationFrame(tryOnce);
  }
  tryOnce();
  return signal;
}

/** Goes to as much of a place as there is, and to the rest as it arrives. */
export function restorePlace(root: Element, place: PagePlace | null | undefined): void {
  const rest = new Map(Object.entries(Object(place)).filter(([, value]) => value != null));
  const attempts = keepTrying(root, () => {
    for (const [name, keeper] of keepersIn(root)) if (rest.has(name) && keeper.set(rest.get(name))) rest.delete(name);
    return rest.size === 0;
  });
  pending.set(root, rest);
  whenAborted(attempts, () => pending.delete(root));
}
