// The hold and the swipe that select a row.
import { followDrags } from '../../../utils/gestures/drag';
import { followHolds } from '../../../utils/gestures/hold';
import { pathOf } from '../../../utils/gestures/owner';
import { drawnIn } from '../../../utils/elements/drawn-in';
import { withTrait } from '../../../utils/elements/traits';
import { canChoose } from '../../../utils/collection/listing';
import type { Actions } from '../long-list';
import { isOnControl } from './presses';

/** A swipe selects at this many px, and the row follows the finger no further than the second. */
const SWIPE = { reach: 27, most: 46 };

export function followGestures({ host, list, selection }: Actions): void {
  const { scroller, rows, contents } = list;
  /** What the latest press was on. Its row is looked up afresh, as items can arrive under a finger. */
  let path: Element[] = [];
  let swiped: HTMLElement | undefined;

  function canSelect(): boolean {
    const entry = contents.rows[rows.rowOn(path) ?? -1];
    return host.selectable && canChoose(entry) && !list.isScrolling && !isOnControl(path);
  }

  function select(): void {
    const row = rows.rowOn(path);
    if (row === undefined || !host.selectable) return;
    // A hold or a swipe is no click, so the browser would take this for the keyboard's doing.
    list.focus(row, false);
    selection.set(row, true);
  }

  scroller.addEventListener('pointerdown', (event) => (path = pathOf(event)), true);
  followHolds(scroller, {
    // A finger has no other way to a context menu, and has two others to select.
    accepts: () => canSelect() && !drawnIn(host, `${withTrait('holder')}:not([disabled])`),
    held: select,
  });
  followDrags(scroller, {
    accepts: () => canSelect() && !drawnIn(host, withTrait('swiper')),
    start() {
      swiped = rows.at(rows.rowOn(path))?.element;
      swiped?.classList.add('swiped');
    },
    move(distance) {
      swiped?.style.setProperty('--_swipe', `${Math.max(-SWIPE.most, Math.min(SWIPE.most, distance))}px`);
      swiped?.classList.toggle('armed', Math.abs(distance) >= SWIPE.reach);
    },
    end(distance) {
      swiped?.classList.remove('swiped', 'armed');
      if (Math.abs(distance) >= SWIPE.reach) select();
    },
  });
}
