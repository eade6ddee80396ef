import { followDrags } from '../../utils/gestures/drag';
import { stepOf } from '../../utils/gestures/swipe';
import { EASE_OUT } from '../../utils/motion/easing';
import { play } from '../../utils/motion/play';

/** A drag of this many px sends it away, however slow. */
const REACH = 120;

/** Lets a strip be dragged sideways. `flicked` gets -1 for the left and 1 for the right, and has to move it on. */
export function followFlicks(strip: HTMLElement, flicked: (side: number) => void): void {
  followDrags(strip, {
    accepts: () => true,
    move: (distance) => (strip.style.transform = `translateX(${distance}px)`),
    end(distance, speed) {
      const side = stepOf(distance, speed, REACH);
      if (side) return flicked(side);
      play(strip, { transform: [strip.style.transform, 'none'] }, { duration: 250, easing: EASE_OUT });
      strip.style.transform = '';
    },
  });
}
