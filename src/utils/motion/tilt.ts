import { listen } from '../events/lifetime';
import { trackPointer } from '../gestures/pointer';
import { prefersReducedMotion } from './reduced-motion';

/** At a corner, in radians. */
const MAX_ANGLE = 0.3;

/** At the centre, in px. */
const MAX_DEPRESSION = 25;

/** The eye is this many px away, or this many of the element's heights if that is further. */
export const EYE = { least: 500, heights: 4 };

/** It follows the pointer at once, and springs back after a pause, so that even a quick tap shows. */
const SPRING_BACK: KeyframeAnimationOptions = { delay: 200, duration: 100, fill: 'backwards' };

/** Added to any transform that the element has of its own. */
const composite = 'add';

const eyeFor = (box: DOMRect): string => `perspective(${Math.max(EYE.least, EYE.heights * box.height)}px)`;

/** The transform of a box that gives way under the pointer, if the pointer is over it. */
function givingWay(box: DOMRect, { clientX, clientY }: PointerEvent): string | undefined {
  const across = (clientX - box.left) / box.width - 0.5;
  const down = (clientY - box.top) / box.height - 0.5;
  if (Math.max(Math.abs(across), Math.abs(down)) > 0.5) return undefined;
  const reach = Math.abs(across) + Math.abs(down);
  return `${eyeFor(box)} translateZ(${(reach - 1) * MAX_DEPRESSION}px) rotate3d(${-down},${across},0,${reach * MAX_ANGLE}rad)`;
}

/**
 * Gives an element the phone's press effect: it tips toward the pointer, except under reduced motion.
 * @param surface What moves. Give a child that fills `element`, and the edge cannot draw back from under the pointer.
 * @returns A function that removes the effect.
 */
export function tilt(element: Element, surface: Element = element): () => void {
  const attached = new AbortController();
  let pressed: AbortController | undefined;
  let animation: Animation | undefined;

  function play(transform: string[], timing: KeyframeAnimationOptions): void {
    animation?.cancel();
    animation = surface.animate({ transform }, { ...timing, composite });
  }

  function letGo(): void {
    pressed?.abort();
    animation?.cancel();
  }

  listen(attached.signal, element, 'pointerdown', (down: PointerEvent) => {
    if (down.button || prefersReducedMotion()) return;
    letGo();
    const box = element.getBoundingClientRect();
    // Nothing has a size in a simulated DOM, which cannot animate either.
    if (!box.width) return;
    let shown = eyeFor(box);

    function follow(pointer: PointerEvent): void {
      // A press made by a script may have no button down, and no release to come.
      const transform = pointer.buttons ? givingWay(box, pointer) : undefined;
      if (!transform) return pressed?.abort();
      shown = transform;
      play([shown, shown], { fill: 'forwards' });
    }

    pressed = trackPointer(down, {
      allowsOthers: true,
      move: follow,
      end: () => play([shown, eyeFor(box)], SPRING_BACK),
    });
    follow(down);
  });

  return () => {
    attached.abort();
    letGo();
  };
}
