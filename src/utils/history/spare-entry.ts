// The spare entry that Back lands on. It lies under the app's own, so the app reads and replaces its address and state
// as ever, and a router that drops unknown state cannot lose the mark.
import { readSession, writeSession } from '../storage/session';
import type { Landing } from './machine';
import { navigationApi, trustedNavigation } from './navigation-api';

const MARK = 'phone-spare';

/** Browsers keep this many entries or more. From then on a push no longer shows in `history.length`. */
const LEAST_LIMIT = 50;

/** What makes an entry one to pass over. It is in the entry's state, as it outlasts the document. */
interface Mark {
  /** The way to go on from it, when nothing else tells. */
  way: 1 | -1;
  /** The app's own state. A router that hears of a spare finds none, and so has nothing to act on. */
  state: unknown;
  /** Names a spare. */
  id?: number;
  /** Whether it is the tab's first entry. */
  isFirst?: boolean;
  /** For the copy that stays ahead once a spare is given back. With any other `history.length` the app still uses it. */
  length?: number;
}

interface Contents {
  address: string;
  state: unknown;
  navigationState: unknown;
  scrollRestoration: ScrollRestoration;
}

/** A spare, and how things stood when it was taken. */
interface Held {
  id: number;
  length: number;
  address: string;
  key?: string;
}

let held: Held | undefined;
/** The app's entry, as it was just before the move down to the spare. */
let carried: Contents | undefined;

const contents = (): Contents => ({
  address: location.href,
  state: history.state,
  navigationState: navigationApi()?.currentEntry.getState(),
  scrollRestoration: history.scrollRestoration,
});

function write(how: 'pushState' | 'replaceState', { address, state, navigationState }: Contents): void {
  history[how](state, '', address);
  if (navigationState !== undefined) navigationApi()?.updateCurrentEntry({ state: navigationState });
}

function markHere(): Mark | undefined {
  const mark: Mark | undefined = history.state?.[MARK];
  return (mark?.length ?? history.length) === history.length ? mark : undefined;
}

function isFirstOfTab(): boolean {
  const navigation = navigationApi();
  if (!navigation) return history.length === 1;
  return navigation.currentEntry.index === 0 && navigation.entries().length === history.length;
}

/** An Android web view sends its Back through history, if there is any, and makes no close request of it. */
const isWebView = (): boolean => /\bwv\b/.test(navigator.userAgent);

/** Whether a Back that came now would have to be caught by a spare. */
export function needsSpare(hasCancelledBack: boolean): boolean {
  const navigation = trustedNavigation();
  if (!navigation) return true;
  if (isFirstOfTab()) return isWebView();
  // A page may cancel one Back for each press on it, and none that leads to another document.
  return hasCancelledBack || !navigation.entries()[navigation.currentEntry.index - 1]?.sameDocument;
}

export function isAboveSpare(): boolean {
  const navigation = navigationApi();
  if (!held) return false;
  if (navigation) return navigation.currentEntry.key === held.key;
  return history.length === held.length && (held.length < LEAST_LIMIT || location.href === held.address);
}

/** Whether the entry for which the spare was taken comes next, and last. */
function isUnderApp({ key, length }: Held): boolean {
  const navigation = navigationApi();
  // Chromium's `history.length` is wrong for a moment after a cancelled Back.
  return navigation ? navigation.entries().at(-1)?.key === key : history.length === length;
}

/** What the current entry is, just after a move. */
export function entryHere(): Pick<Landing, 'on' | 'isLast'> {
  const mark = markHere();
  if (!mark) return { on: 'page' };
  const isHeld = held !== undefined && mark.id === held.id && isUnderApp(held);
  return { on: isHeld ? 'spare' : 'leftover', isLast: mark.isFirst };
}

export function take(): void {
  const own = contents();
  const id = Math.random();
  history.replaceState({ [MARK]: { way: -1, state: own.state, id, isFirst: isFirstOfTab() } satisfies Mark }, '');
  // The page may scroll meanwhile, and landing on the spare must not put it back.
  history.scrollRestoration = 'manual';
  write('pushState', own);
  history.scrollRestoration = own.scrollRestoration;
  held = { id, length: history.length, address: own.address, key: navigationApi()?.currentEntry.key };
}

/** Notes the app's entry, which a router may have replaced at any time. */
export function carry(): void {
  carried = { ...contents(), state: markHere() ? markHere()?.state : history.state };
}

export function goDown(): void {
  const { state, length } = history;
  carry();
  const canTakeMark = state === null || Object.getPrototypeOf(state ?? 0) === Object.prototype;
  if (canTakeMark) history.replaceState({ ...state, [MARK]: { way: -1, state, length } satisfies Mark }, '');
  history.back();
}

export function adopt(): void {
  held = undefined;
  if (!carried) return;
  const { scrollRestoration } = carried;
  write('replaceState', carried);
  // A browser may restore the scroll after it has sent `popstate`.
  setTimeout(() => (history.scrollRestoration = scrollRestoration));
}

export function unmark(): void {
  const mark = markHere();
  held = undefined;
  if (mark) history.replaceState(mark.state, '');
}

/** @param way That of the move which led here, if it is known. */
export function goOn(way?: 1 | -1): void {
  const mark = markHere();
  if (!mark) return;
  const isSpare = mark.id !== undefined;
  const onward = isSpare ? (way ?? mark.way) : mark.way;
  held = undefined;
  if (isSpare) history.replaceState({ [MARK]: { ...mark, way: -onward } }, '');
  history.go(onward);
}

/** Leaves word of the spare for this page's next load. */
export function noteForReload(): void {
  if (isAboveSpare()) writeSession(MARK, { ...held, address: location.href, length: history.length });
}

/** Takes over the spare that this entry had before a reload. Returns whether there was one. */
export function resumeAfterReload(): boolean {
  const noted = readSession(MARK) as Held | undefined;
  if (!noted) return false;
  writeSession(MARK, undefined);
  held = noted.address === location.href && noted.length === history.length ? noted : undefined;
  return isAboveSpare();
}
