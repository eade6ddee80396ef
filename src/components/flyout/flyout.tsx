import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { text } from '../../utils/elements/text';
import { wrapTab } from '../../utils/layers/focus';
import { whenHistoryRests } from '../../utils/layers/history-entries';
import { showPanel } from './panel';

/**
 * A settings panel that slides in from the end edge. On a phone it takes the whole screen.
 *
 * @slot - Any content, other layers too.
 * @slot bar - A `<phone-app-bar>`, or anything else that stays at the foot.
 * @part backdrop - What dims the page.
 * @part panel - The surface that slides in.
 * @part header - The back button and the heading.
 * @part back - The back button.
 * @part heading - The heading.
 * @part content - What scrolls.
 */
@Component({ tag: 'phone-flyout', styleUrl: 'flyout.css', shadow: true })
export class PhoneFlyout {
  @Element() host!: HTMLPhoneFlyoutElement;

  /** The heading, and the accessible name. */
  @Prop() heading?: string;

  /** Whether it shows. */
  @Prop({ mutable: true, reflect: true }) open: boolean = false;

  /** Makes it 646 px wide, not 346. */
  @Prop() wide: boolean = false;

  /** The accessible name of the back button. */
  @Prop() backLabel: string = 'back';

  /** It opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close it, by its button, a press outside, Escape or Back. Cancel the event to keep it open. */
  @Event() phoneBeforeHide!: EventEmitter<void>;

  /** It closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<void>;

  private dialog?: HTMLDialogElement;
  /** Lasts while it is open in a page. */
  private life?: AbortController;

  /** Opens it. */
  @Method()
  async show(): Promise<void> {
    if (this.open) return;
    this.open = true;
    this.phoneShow.emit();
  }

  /** Closes it, without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    this.close();
    await new Promise<void>(whenHistoryRests);
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.dialog = this.host.shadowRoot!.querySelector('dialog')!;
    this.followOpen();
  }

  connectedCallback(): void {
    this.followOpen();
  }

  disconnectedCallback(): void {
    // A dialog that is moved stops being modal, so it is shown afresh.
    this.life?.abort();
    if (!this.host.isConnected) this.close();
  }

  @Watch('open')
  followOpen(): void {
    const { dialog, life } = this;
    if (!this.open) life?.abort();
    else if (dialog && this.host.isConnected && (!life || life.signal.aborted)) {
      this.life = new AbortController();
      showPanel(this.life.signal, dialog, { dismiss: this.dismiss, abandon: this.close });
    }
  }

  private readonly dismiss = (): void => {
    if (this.open && !this.phoneBeforeHide.emit().defaultPrevented) this.close();
  };

  private readonly close = (): void => {
    if (!this.open) return;
    this.open = false;
    // A listener may navigate.
    whenHistoryRests(() => this.phoneHide.emit());
  };

  render(): VNode {
    const { heading, wide } = this;
    return (
      <dialog aria-label={heading} onKeyDown={(event) => wrapTab(event.currentTarget as Element, event)}>
        <div part="backdrop" onClick={this.dismiss} />
        <div part="panel" class={{ wide }}>
          <div part="header">
            <button part="back" aria-label={this.backLabel} onClick={this.dismiss} />
            <h2 part="heading" hidden={!heading} {...text(heading)} />
          </div>
          <div part="content" tabindex="-1">
            <slot />
          </div>
          <slot name="bar" />
        </div>
      </dialog>
    );
  }
}
