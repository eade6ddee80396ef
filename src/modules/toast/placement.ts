// A modal dialog makes everything outside it inert, even what is drawn above it. So a toast goes inside the top one.
import { elementAt, focused, outFrom } from '../../utils/elements/flat-tree';
import { hasLayout } from '../../utils/elements/layout';
import { listen } from '../../utils/events/lifetime';
import { onStackChange } from '../../utils/layers/stack';
import { whenAbsent } from '../../utils/presence/presence';
import type { ToastView } from './view';

/** Something that is not inert. A press anywhere outside a modal dialog lands on the dialog. */
const liveElement = (): Element | null => (focused() === document.body ? elementAt(0, innerHeight - 1) : focused());

const topModal = (): Element | undefined =>
  hasLayout() ? outFrom(liveElement()).find((element) => element.matches(':modal')) : undefined;

/** Puts a toast where it can be seen and used, unless it is there. */
export function place({ host, strip }: ToastView): void {
  const home = topModal() ?? document.body;
  if (host.parentNode !== home) home.append(host);
  // It is closed by a move, its dialog's included.
  if (hasLayout() && !strip.matches(':popover-open')) strip.showPopover();
}

/** Calls `follow` whenever focus has moved or a dialog may have come or gone, until the signal aborts. */
export function watchSurroundings(signal: AbortSignal, { strip }: ToastView, follow: () => void): void {
  // Both of these tell in the middle of a dialog's opening or closing.
  const soon = (): void => queueMicrotask(check);
  const heard = new Set<EventTarget>();
  function listenForFocus(): void {
    // Focus that moves within a shadow root is not heard outside it.
    for (const root of outFrom(focused()).map((element) => element.getRootNode())) {
      if (!heard.has(root)) for (const type of ['focusin', 'focusout']) listen(signal, root, type, soon);
      heard.add(root);
    }
  }
  function check(): void {
    if (signal.aborted) return;
    listenForFocus();
    follow();
  }
  listenForFocus();
  onStackChange(signal, soon);
  // The dialog that it was in has closed or been removed.
  whenAbsent(signal, strip, () => requestAnimationFrame(check));
}
