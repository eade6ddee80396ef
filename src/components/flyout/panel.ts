import { liveWithin } from '../../utils/elements/flat-tree';
import { focusContent, isTabStop } from '../../utils/layers/focus';
import { showSlottedModal } from '../../utils/layers/modal';
import type { Close } from '../../utils/layers/types';
import { play } from '../../utils/motion/play';

const SLIDE_IN = { duration: 550, easing: 'cubic-bezier(.1,.9,.2,1)' };
const SLIDE_OUT = { duration: 250, easing: 'ease-in' };

/** Past the end edge, which the stylesheet knows. */
const AWAY = 'translateX(var(--_away))';

/** Slides a flyout's panel in, and holds the page until the signal aborts. */
export function showPanel(signal: AbortSignal, dialog: HTMLDialogElement, close: Close): void {
  const [backdrop, panel, content] = dialog.querySelectorAll<HTMLElement>(
    '[part=backdrop],[part=panel],[part=content]',
  );
  showSlottedModal(signal, dialog, close, {
    enter() {
      content.scrollTop = 0;
      // Focus in the first field would bring up a keyboard that nobody asked for.
      content.tabIndex = 0;
      focusContent(dialog, '[part=content]');
      // With nothing else to stop at, Tab has to come back here for the keys to scroll it.
      if (liveWithin(content).slice(1).some(isTabStop)) content.tabIndex = -1;
      play(panel, { transform: [AWAY, 'none'] }, SLIDE_IN);
      play(backdrop, { opacity: [0, 1] }, SLIDE_IN);
    },
    leave() {
      play(backdrop, { opacity: 0 }, SLIDE_OUT);
      return play(panel, { transform: AWAY }, SLIDE_OUT);
    },
  });
}
