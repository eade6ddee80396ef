// Moves tiles smoothly from where they are drawn to where they have been placed, and their windows with them.
import { measurer, type Box } from '../../../utils/gestures/reorder';
import { animate } from '../../../utils/motion/animate';
import { EASE_OUT } from '../../../utils/motion/easing';
import { prefersReducedMotion } from '../../../utils/motion/reduced-motion';

const TIMING = { duration: 200, easing: EASE_OUT };

const NO_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

export function boxesOf(grid: HTMLElement, elements: readonly Element[]): Map<Element, Box> {
  const inGrid = measurer(grid);
  return new Map(elements.map((element) => [element, inGrid(element.getBoundingClientRect())]));
}

/** A `clip-path` that leaves only these boxes. */
export const windows = (boxes: readonly Box[]): string =>
  `path("${(boxes.length ? boxes : [NO_BOX]).map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('')}")`;

export class Glide {
  private running: (Animation | undefined)[] = [];

  stop(): void {
    for (const animation of this.running.splice(0)) animation?.cancel();
  }

  /** @param wall The wallpaper, if its windows are to move too. */
  play(grid: HTMLElement, before: Map<Element, Box>, after: Map<Element, Box>, wall?: Element): void {
    if (prefersReducedMotion()) return;
    const screen = measurer(grid)({ x: 0, y: 0, width: innerWidth, height: innerHeight });
    const isSeen = ({ y, height }: Box): boolean => y + height > screen.y && y < screen.y + screen.height;
    const starts: Box[] = [];
    for (const [element, to] of after) {
      // A new tile grows from its middle.
      const from = before.get(element) ?? { ...NO_BOX, x: to.x + to.width / 2, y: to.y + to.height / 2 };
      const across = from.x - to.x + (from.width - to.width) / 2;
      const down = from.y - to.y + (from.height - to.height) / 2;
      const moves = Math.hypot(across, down, from.width - to.width) > 0.5 && (isSeen(from) || isSeen(to));
      starts.push(moves ? from : to);
      if (!moves) continue;
      const transform = [`scale(${from.width / to.width},${from.height / to.height})`, 'none'];
      this.running.push(animate(element, { translate: [`${across}px ${down}px`, '0 0'], transform }, TIMING));
    }
    if (wall) this.running.push(animate(wall, { clipPath: [windows(starts), windows([...after.values()])] }, TIMING));
  }
}
