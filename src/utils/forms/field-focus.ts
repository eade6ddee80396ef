import { keepAttribute } from '../elements/attributes/keep-attribute';
import { onMove } from '../history/back';

/** Lets a control with `delegatesFocus` take focus in every way that a native one does. */
export class FieldFocus {
  /** What takes focus. Until the first render it is a stand-in, as dialogs focus a control the moment it is inserted. */
  holder: HTMLElement;
  private keepsTabIndex = false;

  constructor(private host: HTMLElement) {
    this.holder = document.createElement('div');
    this.holder.tabIndex = 0;
    host.shadowRoot!.append(this.holder);
    // A `<label>` and an access key click their control, and not every browser focuses it too.
    host.addEventListener('click', (event) => {
      if (event.composedPath()[0] === host) this.holder.focus();
    });
  }

  /** Passes the job, and focus if it has come, to the rendered element. */
  handOver(box: HTMLElement): void {
    const standIn = this.holder;
    const hasFocus = this.host.shadowRoot!.activeElement === standIn;
    this.holder = box;
    if (hasFocus) box.focus({ preventScroll: true });
    // The browser looks for these once, which may have been before the control's code arrived.
    else this.claimIf('[autofocus],:target');
    standIn.remove();
  }

  /** @param signal Aborts when the host leaves the page. */
  connect(signal: AbortSignal): void {
    // Focus traps look for this, and not into shadow roots. With `delegatesFocus` it adds no stop.
    if (!this.keepsTabIndex) keepAttribute(this.host, 'tabindex', '0');
    this.keepsTabIndex = true;
    // A link to a control's id, as in a list of errors, focuses it, but in Chromium not when focus is delegated. Unlike
    // `hashchange`, this also tells of a link to the fragment that the page is already at.
    onMove(signal, () => setTimeout(() => this.claimIf(':target')));
  }

  /** Takes focus if the host matches and nothing else has it. */
  private claimIf(selector: string): void {
    if (document.activeElement === document.body && this.host.matches(selector)) this.holder.focus();
  }
}
