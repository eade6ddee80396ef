import { outFrom } from '../../utils/elements/flat-tree';
import { withTrait } from '../../utils/elements/traits';
import { whenAborted } from '../../utils/events/lifetime';
import { animate } from '../../utils/motion/animate';
import { EASE_OUT } from '../../utils/motion/easing';
import { play } from '../../utils/motion/play';
import { prefersReducedMotion } from '../../utils/motion/reduced-motion';

/** In ms. */
const SPREAD = 300;
const UNFOLD = 120;

/** The thickness of the line, in px. */
const LINE = 2;

/** The size of the page behind the menu. */
const RECEDED = 0.94;

/** After a hold, a line first spreads from the finger. A click or a key has not been waiting, and gets the menu at once. */
export function unfold(menu: HTMLElement, veil: Element, isHold: boolean): void {
  const thin = LINE / (menu.offsetHeight || LINE);
  const delay = isHold ? SPREAD : 0;
  play(menu, { scale: [`1 ${thin}`, '1'] }, { duration: UNFOLD, delay, easing: 'ease-out' });
  if (isHold) play(menu, { transform: ['scaleX(0)', 'none'] }, { duration: SPREAD, easing: 'ease-out' });
  play(veil, { opacity: [0, 1] }, { duration: delay + UNFOLD });
}

export const fade = (layer: Element): Promise<void> => play(layer, { opacity: [1, 0] }, { duration: UNFOLD });

function holdPose(signal: AbortSignal, element: Element, pose: Keyframe): void {
  const timing = { easing: EASE_OUT, composite: 'add' } as const;
  const animation = animate(element, [pose], { ...timing, duration: SPREAD + UNFOLD, fill: 'forwards' });
  whenAborted(signal, () => {
    animation?.cancel();
    animate(element, [{ ...pose, offset: 0 }], { ...timing, duration: SPREAD });
  });
}

/** Shrinks the page around an item, which keeps its own place and size, until the signal aborts. */
export function recede(signal: AbortSignal, item: Element, box: DOMRect): void {
  const page = outFrom(item).find((each) => each.matches(withTrait('page')));
  if (!page || prefersReducedMotion()) return;
  const { x, y, width, height } = page.getBoundingClientRect();
  const offsets = [box.x + box.width / 2 - x - width / 2, box.y + box.height / 2 - y - height / 2];
  holdPose(signal, page, { scale: RECEDED, translate: offsets.map((px) => `${px * (1 - RECEDED)}px`).join(' ') });
  holdPose(signal, item, { scale: 1 / RECEDED });
}
