// A downward drag from the top of whatever scrolls.
import { followDrags } from '../../utils/gestures/drag';
import { pathOf } from '../../utils/gestures/owner';
import { SLOP } from '../../utils/gestures/pointer';

/** Distances are px below where the pull began. */
export interface Pull {
  accepts(): boolean;
  move(distance: number): void;
  /** A cancelled pull ends at 0. */
  end(distance: number): void;
}

/** The content starts from rest, and does not jump by the distance that it took to tell a pull. */
const pulled = (distance: number): number => Math.max(0, distance - SLOP);

/** Reports pulls on a surface, for as long as it lives. Any other press is left to the browser. */
export function followPulls(surface: HTMLElement, pull: Pull): void {
  /** What the latest press was in, inside the refresher and around it. */
  let around: Element[] = [];
  const isAtTop = (): boolean => !around.some(({ scrollTop }) => scrollTop >= 1);

  followDrags(surface, {
    axis: 'y',
    way: 1,
    accepts(press) {
      around = press.composedPath().filter((each) => each instanceof Element);
      const isInAnother = pathOf(press).some(({ localName }) => localName === 'phone-refresher');
      return pull.accepts() && !isInAnother && isAtTop();
    },
    // The drag may turn out to be a scrollbar's.
    continues: isAtTop,
    move: (distance) => pull.move(pulled(distance)),
    end: (distance) => pull.end(pulled(distance)),
  });
}
