import { isHidden } from '../../utils/elements/layout';
import { whenAborted } from '../../utils/events/lifetime';
import { showModal } from '../../utils/layers/modal';
import { play } from '../../utils/motion/play';
import { swivelIn, swivelOut } from '../../utils/motion/swivel';
import type { Column } from './column';

/** How long the limits shake when done is refused, in ms. */
const SHAKE = 300;

/** The work on a page that needs the rendered DOM: entering, focus and leaving. */
export class Presenter {
  private phase: 'unseen' | 'shown' | 'leaving' | 'gone' = 'unseen';
  private dialog?: HTMLDialogElement;

  constructor(
    private signal: AbortSignal,
    private close: () => void,
    private redraw: () => void,
  ) {}

  /** Whether a closed page has left the screen, or never reached it. */
  get isOver(): boolean {
    return this.phase === 'gone' || (this.phase === 'unseen' && this.signal.aborted);
  }

  /** Until then, focus in the dialog is the browser's doing and not the user's. */
  get hasOpened(): boolean {
    return this.dialog !== undefined;
  }

  afterRender(dialog: HTMLDialogElement, active: Column): void {
    const { signal, close } = this;
    const faces = (): Element[] => [...dialog.querySelectorAll('.face')];
    if (signal.aborted && this.phase === 'shown') {
      this.phase = 'leaving';
      swivelOut(faces(), dialog).then(() => {
        this.phase = 'gone';
        this.redraw();
      });
    }
    if (signal.aborted || this.phase !== 'unseen') return;

    this.phase = 'shown';
    showModal(signal, dialog, { dismiss: close, abandon: close });
    this.dialog = dialog;
    this.focus(active);
    swivelIn(faces());
    if (typeof ResizeObserver === 'undefined') return;
    // A modal page that an ancestor has hidden would block everything, with no way out.
    const closeIfHidden = (): void => (isHidden(dialog) ? close() : undefined);
    const sizes = new ResizeObserver(closeIfHidden);
    sizes.observe(dialog);
    whenAborted(signal, () => sizes.disconnect());
    closeIfHidden();
  }

  focus({ unit }: Column): void {
    this.dialog?.querySelector<HTMLElement>(`#${unit.name}`)?.focus();
  }

  /** Draws the eye to the limits. */
  refuse(): void {
    const limits = this.dialog?.querySelector('p');
    if (limits) play(limits, { translate: ['0', '-.5rem', '.5rem', '-.25rem', '0'] }, { duration: SHAKE });
  }
}
