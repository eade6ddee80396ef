// One observer and one timer serve every live tile. A tile that is off screen is never visited.
import { withTrait } from '../elements/traits';
import { prefersReducedMotion, reducedMotionQuery } from '../motion/reduced-motion';

/** With no interval of its own a tile waits a random time in this range, in ms, so that neighbours never move in step. */
const SHORTEST_WAIT = 5000;
const LONGEST_WAIT = 10_000;

/** Browsers fire a timer at once if its delay overflows 32 bits. */
const LONGEST_TIMER = 2e9;

const PAUSING = `${withTrait('pauser')}:is([paused],[editing],[zoomed])`;

export interface LiveTile {
  host: Element;
  /** The time between turns, in ms. */
  interval?: number;
  turn(): void;
  /** Hears when the tile starts and stops waiting for its turns. */
  wake(awake: boolean): void;
}

interface Entry {
  tile: LiveTile;
  /** Absent while the tile rests. `length` serves a tile with no interval. */
  wait?: { since: number; length: number };
}

/** By sensor. */
const entries = new Map<Element, Entry>();
const onScreen = new Set<Entry>();
let observer: IntersectionObserver | undefined;
let timer: number | undefined;

const newWait = (since: number): Required<Entry>['wait'] => ({
  since,
  length: SHORTEST_WAIT + Math.random() * (LONGEST_WAIT - SHORTEST_WAIT),
});

const dueTime = ({ tile, wait }: Entry): number => (wait ? wait.since + (tile.interval ?? wait.length) : Infinity);

function rest(entry: Entry): void {
  if (entry.wait) entry.tile.wake(false);
  entry.wait = undefined;
}

/** Starts a tile's wait, or turns it if its wait is over and starts the next. */
function advance(entry: Entry, now: number): void {
  if (!entry.wait) entry.tile.wake(true);
  else if (dueTime(entry) <= now) entry.tile.turn();
  else return;
  entry.wait = newWait(now);
}

/** Turns the tiles that are due and sets the timer for the next. Call it when a grid pauses or resumes its tiles. */
export function reschedule(): void {
  const now = performance.now();
  const allRest = document.hidden || prefersReducedMotion();
  let soonest = Infinity;
  for (const entry of onScreen) {
    if (allRest || entry.tile.host.closest(PAUSING)) rest(entry);
    else advance(entry, now);
    soonest = Math.min(soonest, dueTime(entry) - now);
  }
  clearTimeout(timer);
  if (soonest < LONGEST_TIMER) timer = window.setTimeout(reschedule, Math.ceil(soonest));
}

function noteCrossings(crossings: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of crossings) {
    const entry = entries.get(target);
    if (!entry) continue;
    rest(entry);
    if (isIntersecting) onScreen.add(entry);
    else onScreen.delete(entry);
  }
  reschedule();
}

/** In a simulated DOM, which has no screen, there is no observer and no tile turns by itself. */
function startObserving(): IntersectionObserver | undefined {
  if (!globalThis.IntersectionObserver) return undefined;
  reducedMotionQuery()?.addEventListener('change', reschedule);
  document.addEventListener('visibilitychange', reschedule);
  return new IntersectionObserver(noteCrossings);
}

/** Gives a tile its turns for as long as `sensor`, an element that covers it, is on screen. */
export function schedule(sensor: Element, tile: LiveTile): void {
  const entry = entries.get(sensor);
  if (entry) {
    const retimed = entry.tile.interval !== tile.interval;
    entry.tile = tile;
    if (retimed) reschedule();
  } else {
    entries.set(sensor, { tile });
    observer ??= startObserving();
    observer?.observe(sensor);
  }
}

export function unschedule(sensor: Element): void {
  const entry = entries.get(sensor);
  if (!entry) return;
  rest(entry);
  entries.delete(sensor);
  observer?.unobserve(sensor);
  if (onScreen.delete(entry)) reschedule();
}
