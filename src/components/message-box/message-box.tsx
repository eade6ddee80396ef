import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { text } from '../../utils/elements/text';
import { afterClick, closeBeforeClick } from '../../utils/layers/close-before-click';
import { focusContent, wrapTab } from '../../utils/layers/focus';
import { whenHistoryRests } from '../../utils/layers/history-entries';
import { createQueue } from '../../utils/layers/queue';
import { showSlottedModal } from '../../utils/layers/slotted-modal';
import { swivelOut, swivelPanelIn } from '../../utils/motion/swivel';
import { answeringButton, valueOf } from './buttons';
import type { MessageBoxHideDetail } from './types';

const takeTurn = createQueue();

/**
 * A question or a notice at the top of the screen, which holds the page until it is answered. One shows at a time.
 *
 * @slot - The message, or any content.
 * @slot buttons - Plain `<button>`s or links, the positive one first. Each closes the box. Default: one that says "ok".
 * @part backdrop - What dims the page.
 * @part box - The panel.
 * @part heading - The heading.
 * @part content - What holds the message.
 * @part buttons - The row of buttons.
 */
@Component({ tag: 'phone-message-box', styleUrl: 'message-box.css', shadow: true })
export class PhoneMessageBox {
  @Element() host!: HTMLPhoneMessageBoxElement;

  /** The heading, and the accessible name. */
  @Prop() heading?: string;

  /** Whether it shows, or is waiting for its turn to. */
  @Prop({ mutable: true, reflect: true }) open: boolean = false;

  /** It opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close it, by a button, Escape or Back. Cancel the event to keep it open. */
  @Event() phoneBeforeHide!: EventEmitter<MessageBoxHideDetail>;

  /** It closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<MessageBoxHideDetail>;

  private dialog?: HTMLDialogElement;
  /** Lasts while it is open in a page. */
  private life?: AbortController;
  /** The calls of `show` that await an answer. */
  private askers?: ((value: string | null) => void)[];

  /** Opens it. Resolves to the pressed button's `value`, or else its text, and to `null` if it closes in any other way. */
  @Method()
  async show(): Promise<string | null> {
    const answer = new Promise<string | null>((resolve) => (this.askers ??= []).push(resolve));
    if (!this.open) {
      this.open = true;
      this.phoneShow.emit();
    }
    return answer;
  }

  /** Closes it, with `value` for an answer, and without `phoneBeforeHide`. */
  @Method()
  async hide(value: string | null = null): Promise<void> {
    this.close(value);
    await new Promise<void>(whenHistoryRests);
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.dialog = this.host.shadowRoot!.querySelector('dialog')!;
    // On the host, since happy-dom sends no event through a slot.
    this.host.addEventListener('click', this.answer, true);
    this.followOpen();
  }

  connectedCallback(): void {
    if (this.open) this.followOpen();
  }

  disconnectedCallback(): void {
    // A dialog that is moved stops being modal, so it is shown afresh.
    this.life?.abort();
    if (!this.host.isConnected) this.close();
  }

  @Watch('open')
  followOpen(): void {
    const { dialog, life } = this;
    if (!this.open) {
      life?.abort();
      for (const resolve of this.askers?.splice(0) ?? []) whenHistoryRests(() => resolve(null));
    } else if (dialog && this.host.isConnected && (!life || life.signal.aborted)) {
      const { signal } = (this.life = new AbortController());
      takeTurn(signal, () => this.present(signal, dialog));
    }
  }

  private present(signal: AbortSignal, dialog: HTMLDialogElement): Promise<void> {
    const box = dialog.firstElementChild!;
    return showSlottedModal(signal, dialog, {
      dismiss: () => {
        if (this.mayClose(null)) this.close();
      },
      abandon: () => this.close(),
      enter() {
        box.scrollTop = 0;
        // A link in the message is not what Enter should press.
        focusContent(dialog, ':not(a:not([slot]))');
        swivelPanelIn(box, dialog);
      },
      leave: () => swivelOut([box], dialog),
    });
  }

  private mayClose(value: string | null): boolean {
    return this.open && !this.phoneBeforeHide.emit({ value }).defaultPrevented;
  }

  private close(value: string | null = null, whenDone: (report: () => void) => void = whenHistoryRests): void {
    if (!this.open) return;
    const askers = this.askers?.splice(0) ?? [];
    this.open = false;
    whenDone(() => {
      for (const resolve of askers) resolve(value);
      this.phoneHide.emit({ value });
    });
  }

  private readonly answer = (event: MouseEvent): void => {
    const button = answeringButton(this.host, event);
    if (!button) return;
    const value = valueOf(button);
    if (this.mayClose(value)) closeBeforeClick(event, () => this.close(value, afterClick));
  };

  render(): VNode {
    const { heading } = this;
    return (
      <dialog
        part="backdrop"
        role="alertdialog"
        aria-labelledby={heading ? 'heading' : 'content'}
        aria-describedby={heading && 'content'}
        onKeyDown={onKeyDown}
      >
        <div part="box" tabindex="-1">
          <h2 id="heading" part="heading" hidden={!heading} {...text(heading)} />
          <div id="content" part="content">
            <slot />
          </div>
          <div part="buttons">
            <slot name="buttons">
              <button>ok</button>
            </slot>
          </div>
        </div>
      </dialog>
    );
  }
}

function onKeyDown(event: KeyboardEvent): void {
  // The key that opened it, held a little too long, would answer it.
  if (event.repeat && event.key === 'Enter') event.preventDefault();
  wrapTab(event.currentTarget as Element, event);
}
