// The row of tabs. They stay in source order for assistive technology, and CSS `order` puts the chosen one first.
import type { Step } from '../../utils/gestures/swipe';
import { play } from '../../utils/motion/play';
import { startingAt } from '../../utils/panes/cycle';
import { slottedHeaders, type Pane } from '../../utils/panes/panes';
import { DURATION, createSlider, easeOut } from './slider';

/** A slot reaches only the pivot's own children, so an item's slotted header is shown as a copy. */
function labelOf(item: Pane): HTMLElement {
  const label = document.createElement('span');
  const slotted = slottedHeaders(item).map((header) => header.cloneNode(true));
  label.append(...(slotted.length ? slotted : [item.header ?? item.name ?? '']));
  return label;
}

const widthOf = (tabs: HTMLElement[]): number => tabs.reduce((sum, { offsetWidth }) => sum + offsetWidth, 0);

export interface HeaderStrip {
  draw(items: Pane[], chosen: Pane | undefined): void;
  grab(): void;
  /** Moves `share` of the way to an item, which is negative on the way back. */
  follow(item: Pane, share: number): void;
  /** Slides from wherever it is until `chosen` is first. */
  turn(items: Pane[], chosen: Pane, step: Step): Promise<void>;
}

export function createHeaderStrip(strip: HTMLElement, onPress: (item: Pane) => void): HeaderStrip {
  const slider = createSlider(strip);
  // While the strip moves, the lap holds a copy of the row before the start edge, so that it has no beginning.
  const [lap, list] = strip.children;
  const tabs = new Map<Pane, HTMLButtonElement>();
  /** As they stand on the screen. */
  let row: Pane[] = [];
  let grabbedAt = 0;

  function tabOf(item: Pane): HTMLButtonElement {
    let tab = tabs.get(item);
    if (!tab) {
      tab = Object.assign(document.createElement('button'), { ariaControlsElements: [item] });
      tab.setAttribute('role', 'tab');
      tab.addEventListener('click', () => onPress(item));
      tabs.set(item, tab);
    }
    return tab;
  }

  /** The tabs that cross the start edge on the way to an item. */
  function between(item: Pane, direction: number): HTMLElement[] {
    const place = row.indexOf(item);
    return (direction > 0 ? row.slice(0, place) : row.slice(place)).map(tabOf);
  }

  function drawLap(): void {
    const copies = [...list.children].map((tab) => tab.cloneNode(true) as HTMLElement);
    for (const copy of copies) copy.removeAttribute('role');
    lap.replaceChildren(...copies);
  }

  function draw(items: Pane[], chosen: Pane | undefined): void {
    const hadFocus = list.contains((list.getRootNode() as ShadowRoot).activeElement);
    row = chosen ? startingAt(items, chosen) : items;
    for (const [item, tab] of tabs) {
      if (items.includes(item)) continue;
      tab.remove();
      tabs.delete(item);
    }
    items.forEach((item, index) => {
      const tab = tabOf(item);
      const label = labelOf(item);
      const isChosen = item === chosen;
      if (!tab.firstChild?.isEqualNode(label)) tab.replaceChildren(label);
      if (list.children[index] !== tab) list.insertBefore(tab, list.children[index] ?? null);
      tab.setAttribute('part', isChosen ? 'header selected' : 'header');
      tab.setAttribute('aria-selected', `${isChosen}`);
      tab.tabIndex = isChosen ? 0 : -1;
      tab.disabled = !!item.disabled && !isChosen;
      tab.style.order = `${row.indexOf(item)}`;
      tab.style.opacity = '';
      if (isChosen && hadFocus) tab.focus({ preventScroll: true });
    });
    if (lap.firstChild) drawLap();
    if (!chosen) slider.hold();
  }

  return {
    draw,
    grab() {
      grabbedAt = slider.offset();
      drawLap();
    },
    follow(item, share) {
      const passed = between(item, share);
      slider.hold(grabbedAt - share * widthOf(passed));
      // A header that comes in at the start fades from its place at the end, and is gone when the swipe would commit.
      for (const tab of tabs.values()) tab.style.opacity = share < 0 && passed.includes(tab) ? `${1 + 3 * share}` : '';
    },
    async turn(items, chosen, step) {
      const passed = step ? between(chosen, step) : [];
      const from = slider.offset() + step * widthOf(passed);
      const duration = step ? 2 * DURATION : DURATION;
      draw(items, chosen);
      drawLap();
      if (step > 0) for (const tab of passed) play(tab, { opacity: [0, 0, 1] }, { duration });
      if (await slider.slide(from, 0, easeOut(duration))) lap.replaceChildren();
    },
  };
}
