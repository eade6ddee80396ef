import { Appearance } from '../../utils/layers/appearance';
import { showModal } from '../../utils/layers/modal';
import type { Close } from '../../utils/layers/types';
import { play } from '../../utils/motion/play';
import { swivelIn, swivelOut } from '../../utils/motion/swivel';
import type { Column } from './column';

/** How long the limits shake when done is refused, in ms. */
const SHAKE = 300;

/** The work on a page that needs the rendered DOM: entering, focus and leaving. */
export class Presenter {
  readonly appearance: Appearance;
  private dialog?: HTMLDialogElement;

  constructor(
    private signal: AbortSignal,
    private close: Close,
    redraw: () => void,
  ) {
    this.appearance = new Appearance(signal, redraw);
  }

  /** Until then, focus in the dialog is the browser's doing and not the user's. */
  get hasOpened(): boolean {
    return this.dialog !== undefined;
  }

  afterRender(dialog: HTMLDialogElement, active: Column): void {
    const faces = (): Element[] => [...dialog.querySelectorAll('.face')];
    this.appearance.afterRender({
      enter: () => {
        showModal(this.signal, dialog, this.close);
        this.dialog = dialog;
        this.focus(active);
        swivelIn(faces());
      },
      leave: () => swivelOut(faces(), dialog),
    });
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
