// Where each effect puts an element. Pure geometry: the boxes are measured elsewhere.

/** How a page leaves and arrives. */
export type TransitionEffect = 'turnstile' | 'feather' | 'slide' | 'swivel';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Scene {
  /** The part of the container that is on screen. The eye is in front of its centre. */
  view: Box;
  rtl: boolean;
}

export interface Effect {
  /** The amounts of `pose` for a page that lies ahead in history, and for one that lies behind. At rest it is 0. */
  ahead: number;
  behind: number;
  /** How much of the way from rest it goes before it starts to fade. */
  solid: number;
  pose(amount: number, box: Box, scene: Scene): string;
}

/** The eye is this many of the view's lengths away, so that a desktop's page turns as a phone's does. */
const EYE_DISTANCE = 2;

const centreOf = ({ left, top, right, bottom }: Box): number[] => [(left + right) / 2, (top + bottom) / 2];

/** Rotates a box about a line through `hinge`. All the boxes of a view share one vanishing point. */
function turned(rotation: string, [hingeX, hingeY]: number[], box: Box, view: Box, length: number): string {
  const [x, y] = centreOf(box);
  const [eyeX, eyeY] = centreOf(view);
  return (
    `translate(${eyeX - x}px,${eyeY - y}px) perspective(${EYE_DISTANCE * length}px) ` +
    `translate(${hingeX - eyeX}px,${hingeY - eyeY}px) ${rotation} translate(${x - hingeX}px,${y - hingeY}px)`
  );
}

/** In degrees, about the start edge. */
const turnstile: Effect = {
  ahead: 80,
  behind: -50,
  solid: 0.7,
  pose: (degrees, box, { view, rtl }) =>
    turned(
      `rotateY(${rtl ? -degrees : degrees}deg)`,
      [rtl ? view.right : view.left, 0],
      box,
      view,
      view.right - view.left,
    ),
};

/** In px, downward. */
const slide: Effect = { ahead: 150, behind: -150, solid: 0, pose: (distance) => `translateY(${distance}px)` };

/** In degrees, about the horizontal axis. */
const swivel: Effect = {
  ahead: -45,
  behind: 45,
  solid: 0.4,
  pose: (degrees, box, { view }) => turned(`rotateX(${degrees}deg)`, centreOf(view), box, view, view.bottom - view.top),
};

export const EFFECTS: Record<TransitionEffect, Effect> = { turnstile, feather: turnstile, slide, swivel };

export const EFFECT_NAMES = /*@__PURE__*/ Object.keys(EFFECTS) as TransitionEffect[];
