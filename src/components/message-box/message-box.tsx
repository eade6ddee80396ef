import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { text } from '../../utils/elements/text';
import { vocabulary } from '../../utils/language/words';
import { LayerController } from '../../utils/layers/controller';
import { focusContent, wrapTab } from '../../utils/layers/focus';
import { showSlottedModal } from '../../utils/layers/modal';
import { createQueue } from '../../utils/layers/queue';
import { swivelOut, swivelPanelIn } from '../../utils/motion/swivel';
import { answeringButton, valueOf } from './buttons';
import type { MessageBoxHideDetail } from './types';

const wording = vocabulary('messageBox', { ok: 'ok' });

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
  private layer: LayerController<MessageBoxHideDetail> = new LayerController(this, {
    isReady: () => this.dialog !== undefined,
    present: (signal) => takeTurn(signal, () => this.present(signal, this.dialog!)),
    survivesMove: true,
    unanswered: { value: null },
  });

  /** Opens it. Resolves to the pressed button's `value`, or else its text, and to `null` if it closes in any other way. */
  @Method()
  async show(): Promise<string | null> {
    const closed = this.layer.whenClosed();
    this.layer.show();
    return (await closed).value;
  }

  /** Closes it, with `value` for an answer, and without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(value: string | null = null): Promise<void> {
    await this.layer.hide({ answer: { value } });
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.dialog = this.host.shadowRoot!.querySelector('dialog')!;
    // On the host, since happy-dom sends no event through a slot.
    this.host.addEventListener('click', this.answer, true);
    this.layer.follow();
  }

  connectedCallback(): void {
    this.layer.follow();
  }

  disconnectedCallback(): void {
    this.layer.disconnect();
  }

  @Watch('open')
  followOpen(): void {
    this.layer.follow();
  }

  private present(signal: AbortSignal, dialog: HTMLDialogElement): Promise<void> {
    const box = dialog.firstElementChild!;
    return showSlottedModal(signal, dialog, this.layer.close, {
      enter() {
        box.scrollTop = 0;
        // A link in the message is not what Enter should press.
        focusContent(dialog, ':not(a:not([slot]))');
        swivelPanelIn(box, dialog);
      },
      leave: () => swivelOut([box], dialog),
    });
  }

  private readonly answer = (event: MouseEvent): void => {
    const button = answeringButton(this.host, event);
    if (button) this.layer.close('button', { answer: { value: valueOf(button) }, click: 'after' });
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
              <button value="ok" {...text(wording(this.host, 'ok'))} />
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
