/** The phone's figures, in ms. */
export const EXPAND = 200;
const SWIVEL_IN = 350;
const SWIVEL_OUT = 250;
const STAGGER = 30;

/** Exponential easing, as Bézier curves. */
export const EASE_IN_OUT = 'cubic-bezier(.87,0,.13,1)';
export const EASE_OUT = 'cubic-bezier(.16,1,.3,1)';
const EASE_IN = 'cubic-bezier(.7,0,.84,0)';

const play = (
  element: Element,
  frames: PropertyIndexedKeyframes,
  duration: number,
  easing: string,
  delay = 0,
): Animation =>
  element.animate(
    frames,
    matchMedia('(prefers-reduced-motion)').matches ? 0 : { duration, easing, delay, fill: 'backwards' },
  );

/** Turns the faces of the rows in view. The rows themselves stay flat, so they can be pressed from the first frame. */
export function swivel(dialog: Element, list: Element, entering: boolean): Animation {
  const view = list.getBoundingClientRect();
  const inView = [...list.querySelectorAll('.row')].filter((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return bottom > view.top && top < view.bottom;
  });
  const turn = (...degrees: number[]): PropertyIndexedKeyframes => ({
    transform: degrees.map((angle) => `perspective(60em) rotateX(${angle}deg)`),
  });
  inView.forEach(({ firstElementChild: face }, i) =>
    entering
      ? play(face!, turn(-90, 0), SWIVEL_IN, EASE_OUT, i * STAGGER)
      : play(face!, turn(0, 90), SWIVEL_OUT, 'ease-in'),
  );
  return play(dialog, { opacity: entering ? [] : [1, 0] }, entering ? 0 : SWIVEL_OUT, EASE_IN);
}

/** Slides the inline list so that the choice travels between the closed box and its own row. */
export function slide(list: Element, entering: boolean): Animation {
  const { top } = list.getBoundingClientRect();
  const offset = top - (list.querySelector('[aria-selected=true]')?.getBoundingClientRect().top ?? top);
  const translate = [`0 ${offset}px`, '0 0'];
  return play(list, { translate: entering ? translate : translate.reverse() }, EXPAND, EASE_IN_OUT);
}
