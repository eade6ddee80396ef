// Shows one item at a time. The old one leaves before the new one enters, so only one is ever drawn.
import { hasLayout } from '../../utils/elements/layout';
import type { Step } from '../../utils/gestures/swipe';
import { slottedHeaders, type Pane } from '../../utils/panes/panes';
import { presenceChanged } from '../../utils/presence/presence';
import type { ScrollMemory } from './scroll-memory';
import { DURATION, createSlider, easeOut } from './slider';

/** In px: a phone's width. Content that crossed a whole desktop window in the same time would be a blur. */
const TRAVEL = 360;

const internals = new WeakMap<Pane, Partial<ElementInternals> | undefined>();

/** An item's state and name go here and not in attributes, which a framework or a morph would take away. */
function internalsOf(item: Pane): Partial<ElementInternals> {
  if (!internals.has(item)) internals.set(item, item.attachInternals?.());
  return internals.get(item) ?? {};
}

/** An item's first style and layout would hold up a swipe. They are done once, ahead, in a task for each item. */
export function prepare(items: Pane[]): void {
  items.forEach((item, i) => setTimeout(() => item.lastElementChild?.clientHeight, i * DURATION));
}

export interface Stage {
  /** Shows an item at once, unless it is on its way already. */
  draw(item: Pane | undefined): void;
  grab(): void;
  follow(distance: number): void;
  /** Slides an item in, or springs back if it is the one that shows. */
  turn(item: Pane, step: Step): Promise<void>;
}

export function createStage(slot: HTMLElement, scrolls: ScrollMemory): Stage {
  const slider = createSlider(slot);
  let shown: Pane | undefined;
  let chosen: Pane | undefined;
  let isLeaving = false;
  let grabbedAt = 0;

  function swap(): void {
    const hadFocus = shown?.matches(':focus-within');
    scrolls.beforeSwap();
    if (shown) internalsOf(shown).states?.delete('selected');
    if (chosen) internalsOf(chosen).states?.add('selected');
    scrolls.afterSwap(chosen);
    if (hadFocus) chosen?.focus({ preventScroll: true });
    shown = chosen;
    isLeaving = false;
    presenceChanged();
  }

  function draw(item: Pane | undefined): void {
    if (item) internalsOf(item).ariaLabel = slottedHeaders(item)[0]?.textContent ?? item.header ?? item.name;
    if (item === chosen) return;
    chosen = item;
    slider.hold();
    swap();
  }

  return {
    draw,
    grab() {
      grabbedAt = isLeaving ? 0 : slider.offset();
    },
    follow(distance) {
      if (!isLeaving) slider.hold(grabbedAt - distance);
    },
    async turn(item, step) {
      const from = slider.offset();
      chosen = item;
      draw(item);
      if (item === shown) {
        isLeaving = false;
        slider.slide(from, 0, easeOut());
        return;
      }
      // The turn that is under way ends on whichever item is chosen by then.
      if (isLeaving) return;
      isLeaving = true;
      if (hasLayout()) {
        const leave = { duration: DURATION, fill: 'forwards' } as const;
        if (!(await slider.slide(from, from - step * TRAVEL, leave, [1, 1, 0]))) return;
      }
      swap();
      slider.slide(step * TRAVEL, 0, easeOut(), [0, 1]);
    },
  };
}
