// Makes the user's Back close a layer, and leaves every other move through history to the app.
import { hasLayout } from '../elements/layout';
import { whenAborted } from '../events/lifetime';
import { belongToPage, closeLeft, keepLayers } from './departures';
import { PATIENCE, TIME_LIMITS, isBusy, next, type Effect, type Happening, type Landing, type State } from './machine';
import { moverOf, watchScriptMoves } from './mover';
import { navigationApi, trustedNavigation, type NavigateEvent } from './navigation-api';
import * as spare from './spare-entry';

/** Taking a spare would hold up a layer's first frames, and no user presses Back as soon as this. In ms. */
const PAINT_TIME = 50;

/** Firefox follows a link some tasks after its click. In ms. */
const LINK_TIME = 250;

let state: State = 'idle';
let timer: number | undefined;

/** Set while there are layers. */
let closeTop: (() => void) | undefined;
/** A page may cancel no other until the user has pressed something. */
let hasCancelledBack = false;
let mayBeLeaving = false;
/** Runs while a click has yet to show whether it loads another document. */
let expectation: number | undefined;
/** How many callers need history to hold the app's own entries only. */
let suspensions = 0;
let isAnimatedByBrowser = false;

/** The move that is on its way, as the Navigation API told of it. */
let move: { by: Landing['by']; way: 1 | -1 } | undefined;
/** Whether the latest `popstate` was kept from the app, and so its `hashchange` must be too. */
let isHidden = false;
/** Whether history is being written from here, which a router on the Navigation API must not take up. */
let isWriting = false;

const moveListeners = new Set<() => void>();
const waiting: (() => void)[] = [];

/** A frame shares its history with the page around it, and a simulated DOM has no Back. */
const ownsHistory = (): boolean => window.top === window && hasLayout();

function quietly(write: () => void): void {
  isWriting = true;
  try {
    write();
  } finally {
    isWriting = false;
  }
}

const EFFECTS: Record<Effect, () => void> = {
  hide: () => (isHidden = true),
  announce: () => moveListeners.forEach((listener) => listener()),
  take: () => quietly(spare.take),
  goDown: () => quietly(spare.goDown),
  goUp: () => history.forward(),
  goOn: () => quietly(() => spare.goOn(move?.way)),
  adopt: () => quietly(spare.adopt),
  unmark: () => quietly(spare.unmark),
  closeTop: () => closeTop?.(),
  closeLeft,
  keepLayers,
};

function dispatch(happening: Happening): void {
  const hasLayers = closeTop !== undefined && suspensions === 0;
  const step = next(state, happening, {
    hasLayers,
    needsSpare: hasLayers && ownsHistory() && spare.needsSpare(hasCancelledBack),
    isAboveSpare: spare.isAboveSpare(),
    mayBeLeaving,
  });
  if (step.state !== state || happening.type === 'landed') {
    const limit = step.state === 'taking' && trustedNavigation() ? PAINT_TIME : TIME_LIMITS[step.state];
    clearTimeout(timer);
    if (limit !== undefined) timer = window.setTimeout(timeOut, limit);
  }
  state = step.state;
  for (const effect of step.effects) EFFECTS[effect]();
  // In a task of its own, so that every listener has heard of a move before the next one begins.
  if (waiting.length && !isBusy(state)) setTimeout(runWaiting);
}

function runWaiting(): void {
  while (!isBusy(state) && waiting.length) waiting.shift()?.();
}

const timeOut = (): void => dispatch({ type: 'timeout' });
const review = (): void => dispatch({ type: 'review' });

function land(): void {
  isHidden = false;
  mayBeLeaving = false;
  const isNew = move === undefined && trustedNavigation() !== undefined;
  dispatch({ type: 'landed', isNew, by: move?.by ?? moverOf(), ...spare.entryHere() });
  move = undefined;
}

function endExpectation(): void {
  clearTimeout(expectation);
  expectation = undefined;
}

function cancel(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
  move = undefined;
}

function onTraverse(event: NavigateEvent, distance: number): void {
  move = { by: moverOf(event), way: distance > 0 ? 1 : -1 };
  const isBackOnLayer = move.by === 'user' && distance === -1 && closeTop !== undefined;
  if (state === 'releasing') {
    if (spare.isAboveSpare() && !mayBeLeaving) return spare.carry();
    // The app has navigated since the way down began, which arriving would undo.
    cancel(event);
    setTimeout(timeOut);
  } else if (isBackOnLayer && event.cancelable) {
    cancel(event);
    hasCancelledBack = true;
    setTimeout(() => {
      closeTop?.();
      review();
    });
  }
}

function start(): void {
  const navigation = navigationApi();
  const capture = (target: EventTarget | undefined, type: string, listener: (event: never) => void): void =>
    target?.addEventListener(type, listener as EventListener, true);

  watchScriptMoves();
  // Chromium calls a window's listeners in the order in which they came, so these come as early as they can.
  capture(window, 'popstate', (event: PopStateEvent) => {
    // A spare that is passed over is a part of the same move.
    isAnimatedByBrowser = Boolean(event.hasUAVisualTransition) || (isAnimatedByBrowser && state === 'passing');
    land();
    if (isHidden) event.stopImmediatePropagation();
  });
  capture(window, 'hashchange', (event: Event) => {
    if (isHidden && event.isTrusted) event.stopImmediatePropagation();
  });
  capture(navigation, 'navigate', (event: NavigateEvent) => {
    const { navigationType, destination } = event;
    if (isWriting) event.stopImmediatePropagation();
    else if (!trustedNavigation()) return;
    else if (navigationType === 'traverse') onTraverse(event, destination.index - navigation!.currentEntry.index);
    else if (!destination.sameDocument) {
      endExpectation();
      mayBeLeaving = true;
    }
  });
  capture(navigation, 'currententrychange', (event: NavigateEvent) => {
    if (isWriting) event.stopImmediatePropagation();
    else if (event.navigationType !== 'traverse') {
      // Whatever was loading has become a move within this document.
      if (trustedNavigation()) mayBeLeaving = false;
      review();
    }
  });
  for (const type of ['click', 'keydown']) {
    capture(window, type, ({ isTrusted, key }: KeyboardEvent) => {
      if (!isTrusted || key === 'Escape') return;
      hasCancelledBack = false;
      // A layer that this opens is no question about the move.
      if (state === 'moved') settleMove();
    });
  }
  capture(window, 'pagehide', spare.noteForReload);

  const passLeftover = (): void => {
    if (spare.entryHere().on === 'leftover' && !isBusy(state)) land();
  };
  // The browser's cache brings a page back in the middle of passing, and with no `popstate`.
  capture(window, 'pageshow', (event: PageTransitionEvent) => {
    if (event.persisted) setTimeout(passLeftover, PATIENCE);
  });
  if (spare.resumeAfterReload()) {
    state = 'holding';
    review();
  } else passLeftover();
}

/** Says what the user's Back closes, or that it is the app's again. */
export function holdBack(close: (() => void) | undefined): void {
  if (close && !closeTop) mayBeLeaving = false;
  closeTop = close;
  review();
}

/** Calls `listener` after each move between the app's own entries, a link to a fragment too, until the signal aborts. */
export function onMove(signal: AbortSignal, listener: () => void): void {
  moveListeners.add(listener);
  whenAborted(signal, () => moveListeners.delete(listener));
}

/**
 * Calls `leave` if a move through history leaves the current page, until the signal aborts. One to a spot on the page
 * does not, nor one that a router undoes.
 */
export function whenPageLeft(signal: AbortSignal, leave: () => void): void {
  belongToPage(signal, leave);
  dispatch({ type: 'opened' });
}

/** For a click that closes a layer and goes on to the page's own element. Only the Navigation API tells what it starts. */
export function expectNavigation(): void {
  mayBeLeaving = true;
  endExpectation();
  if (trustedNavigation()) expectation = window.setTimeout(expectNoNavigation, LINK_TIME);
}

/** Runs `action` once no spare entry is on its way back, and after any earlier ones. */
function whenAtRest(action: () => void): void {
  if (isBusy(state) || waiting.length) waiting.push(action);
  else action();
}

/** Runs `action` as soon as it may navigate. With the Navigation API that is at once, as a move of ours can give way. */
export const whenSafeToNavigate = (action: () => void): void => (trustedNavigation() ? action() : whenAtRest(action));

/** Gives back a spare that `expectNavigation` has kept, for a caller who knows that no other document is loading. */
export function expectNoNavigation(): void {
  if (trustedNavigation() && expectation === undefined) return;
  endExpectation();
  mayBeLeaving = false;
  review();
}

/** Says that the latest move through history stands, and no router will undo it. */
export const settleMove = (): void => dispatch({ type: 'settled' });

/**
 * Gives any spare back and takes none until the signal aborts, for a caller who moves through history itself. Resolves
 * when it may begin.
 */
export function suspendSpare(signal: AbortSignal): Promise<void> {
  suspensions++;
  mayBeLeaving = false;
  review();
  whenAborted(signal, () => {
    suspensions--;
    settleMove();
  });
  return new Promise(whenAtRest);
}

/** Whether the browser has animated the latest move itself, as for a swipe from the edge. It tells once. */
export function wasAnimatedByBrowser(): boolean {
  const wasAnimated = isAnimatedByBrowser;
  isAnimatedByBrowser = false;
  return wasAnimated;
}

if (typeof window !== 'undefined') start();
