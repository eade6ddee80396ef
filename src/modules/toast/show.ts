import { listen, whenAborted } from '../../utils/events/lifetime';
import { EASE_OUT } from '../../utils/motion/easing';
import { play } from '../../utils/motion/play';
import { Attention } from './attention';
import { createCountdown } from './countdown';
import { followFlicks } from './flick';
import { place, watchSurroundings } from './placement';
import type { ToastEnd, ToastOptions } from './types';
import { createView } from './view';

/** How long the empty status is in the page before its text, so that a screen reader has seen it. In ms. */
const LEAD = 100;

const ENTER = { duration: 350, easing: EASE_OUT };
const LEAVE = { duration: 200, easing: 'ease-in' };
const ABOVE = 'translateY(-100%)';

/** Shows a toast until the signal aborts, which `end` brings about. Resolves once it has left. */
export async function showToast(
  signal: AbortSignal,
  options: ToastOptions & { duration: number },
  end: (how: ToastEnd) => void,
): Promise<void> {
  const view = createView(options);
  const { strip } = view;
  const attention = new Attention(strip, () => end('dismissed'), keepUp);
  const countDown = createCountdown(options.duration, () => end('expired'));
  let exit = ABOVE;

  function keepUp(): void {
    if (signal.aborted) return;
    place(view);
    attention.followFocus();
    countDown(view.host.hasChildNodes() && !attention.isHeld && !document.hidden);
  }

  place(view);
  const entrance = setTimeout(() => {
    view.fill();
    keepUp();
    play(strip, { transform: [ABOVE, 'none'] }, ENTER);
  }, LEAD);
  watchSurroundings(signal, view, keepUp);
  listen(signal, document, 'visibilitychange', keepUp);
  listen(signal, strip, 'click', (event: MouseEvent) => {
    const path = event.composedPath();
    const isAction = view.action !== undefined && path.includes(view.action);
    // A router listens for links. To a dialog around the toast, any other click would be one outside its box.
    if (!isAction || !options.href) event.stopPropagation();
    if (path.includes(view.closeButton)) end('dismissed');
    if (!isAction) return;
    end('pressed');
    options.onClick?.(event);
  });
  followFlicks(strip, (side) => {
    exit = `translateX(${side * 100}%)`;
    end('dismissed');
  });

  await new Promise((left) =>
    whenAborted(signal, () => {
      clearTimeout(entrance);
      countDown(false);
      attention.release();
      strip.inert = true;
      left(play(strip, { transform: exit }, LEAVE));
    }),
  );
  view.host.remove();
}
