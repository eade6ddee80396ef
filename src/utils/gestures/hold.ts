// A press that stays still, by finger, pen or mouse.
// iOS shows its callout and selects a word with no event that could stop it, so the surface's stylesheet has to.
import { consume } from '../events/keys';
import { listen } from '../events/lifetime';
import { isBehind } from '../presence/presence';
import { FIELD, LAYER, pathOf } from './owner';
import {
  SLOP,
  cancelPointer,
  distanceBetween,
  isMainPress,
  preventScrolling,
  trackPointer,
  type Follower,
} from './pointer';

export interface Press {
  /** The innermost element under the pointer, which may be in a shadow root. */
  element: Element;
  /** From that element out to the surface, without the surface. */
  path: Element[];
  /** The `pointerdown`: where it was, and which pointer. */
  pointer: PointerEvent;
}

export interface Hold {
  /** Asked as the pointer goes down. A press that is declined is offered to the next holder out. */
  accepts(press: Press): boolean;
  held(press: Press): void;
  /** Follows the same pointer after `held`. A finger then no longer scrolls the page. */
  drag?: Follower;
}

/** In ms. */
export const HOLD_TIME = 400;

/** A finger's click, and on Windows its context menu, come within this many ms of its lifting. */
const AFTERMATH = 300;

/** A hold in a field pastes, and one in a layer is not on the surface at all. */
const OWN_HOLD = `${FIELD},select,${LAYER}`;

const taken = new WeakSet<Event>();

function isOnScrollbar({ element, pointer }: Press): boolean {
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  if (scrollHeight <= clientHeight && scrollWidth <= clientWidth) return false;
  const { left, top } = element.getBoundingClientRect();
  const x = pointer.clientX - left - clientLeft;
  const isOutside = x < 0 || x >= clientWidth || pointer.clientY - top - clientTop >= clientHeight;
  return isOutside && /auto|scroll/.test(getComputedStyle(element).overflow);
}

/** Keeps from the page what the browser makes of a press. A click from script is not that. */
function swallowEffects(signal: AbortSignal): void {
  for (const type of ['click', 'mousedown', 'contextmenu', 'selectstart', 'dragstart']) {
    listen(signal, window, type, (event) => {
      if (event.isTrusted) consume(event);
    });
  }
}

function swallowAftermath(): void {
  const moment = new AbortController();
  swallowEffects(moment.signal);
  for (const type of ['pointerdown', 'keydown']) listen(moment.signal, window, type, () => moment.abort());
  setTimeout(() => moment.abort(), AFTERMATH);
}

/** Calls `arrived` if the press stays as it is for long enough. */
function awaitHold(press: PointerEvent, arrived: () => void): void {
  const timer = setTimeout(arrive, HOLD_TIME);
  const waiting = trackPointer(press, {
    move(pointer) {
      if (distanceBetween(press, pointer) >= SLOP) waiting.abort();
    },
    end: () => clearTimeout(timer),
  });
  const { signal } = waiting;

  function arrive(): void {
    waiting.abort();
    arrived();
  }

  // A scroll event does not leave its shadow root.
  for (const target of press.composedPath()) {
    listen(signal, target, 'scroll', (event) => {
      if (event.target === target) waiting.abort();
    });
  }
  if (press.pointerType === 'mouse') return listen(signal, window, 'contextmenu', () => waiting.abort());
  // The system's own long press may be the quicker.
  for (const type of ['selectstart', 'dragstart']) listen(signal, window, type, consume);
  listen(signal, window, 'contextmenu', (event) => {
    consume(event);
    arrive();
  });
}

/** Follows a held pointer. The signal aborts when it lifts. */
function followHeld({ element, pointer }: Press, drag?: Follower): AbortSignal {
  const { signal } = trackPointer(pointer, {
    move: (event) => drag?.move(event),
    end(release) {
      if (release) swallowAftermath();
      drag?.end(release);
    },
  });
  swallowEffects(signal);
  // A mouse that went down on text has begun to select it already.
  listen(signal, document, 'selectionchange', () => {
    if (getSelection()?.type === 'Range') getSelection()?.removeAllRanges();
  });
  // A finger's events go to the element that it touched, even once that has left the surface. It must not scroll.
  if (drag) listen(signal, element, 'touchmove', (event) => event.preventDefault());
  return signal;
}

/** Reports holds on a surface, for as long as it lives. Of nested surfaces, the innermost that accepts has the press. */
export function followHolds(surface: HTMLElement, hold: Hold): void {
  let held: AbortSignal | undefined;

  function take(press: Press): void {
    if (!press.element.isConnected || isBehind(surface)) return;
    // A swipe or a tilt that began with this press lets go.
    cancelPointer(press.pointer);
    held = followHeld(press, hold.drag);
    hold.held(press);
  }

  surface.addEventListener('pointerdown', (pointer) => {
    if (!isMainPress(pointer) || taken.has(pointer)) return;
    const path = pathOf(pointer);
    const press = { element: path[0] ?? surface, path, pointer };
    if (path.some((each) => each.matches(OWN_HOLD)) || isOnScrollbar(press) || !hold.accepts(press)) return;
    taken.add(pointer);
    awaitHold(pointer, () => take(press));
  });
  if (hold.drag) preventScrolling(surface, () => held?.aborted === false);
}
