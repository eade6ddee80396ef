import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { text } from '../../utils/elements/text';
import { declareTraits } from '../../utils/elements/traits';
import { containWheel } from '../../utils/gestures/wheel';
import { LayerController } from '../../utils/layers/controller';
import { wrapTab } from '../../utils/layers/focus';
import type { HideDetail } from '../../utils/layers/types';
import {
  askBeforeLeaving,
  guardDocument,
  wording,
  type BeforeLeaveDetail,
  type ScreenStrings,
} from '../../utils/layers/unsaved';
import { isBehind } from '../../utils/presence/presence';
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
@Component({ tag: 'phone-flyout', styleUrls: ['../../utils/elements/back-button.css', 'flyout.css'], shadow: true })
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

  /** While set, every way out but `hide()` asks whether to discard the work, and a reload gets the browser's question. */
  @Prop() unsaved: boolean = false;

  /** Replaces the words of that question: `question`, `discard` and `keep`. */
  @Prop() strings?: Partial<ScreenStrings>;

  /** It opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close it, by its button, a press outside, Escape or Back. Cancel the event to keep it open. */
  @Event() phoneBeforeHide!: EventEmitter<HideDetail>;

  /** The user is closing it, or its page is being left. Call `detail.waitUntil` to ask a question of your own. It does not bubble. */
  @Event({ bubbles: false, cancelable: false }) phoneBeforeLeave!: EventEmitter<BeforeLeaveDetail>;

  /** It closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<HideDetail>;

  private dialog?: HTMLDialogElement;
  private layer: LayerController = new LayerController(this, {
    isReady: () => this.dialog !== undefined,
    present: (signal) => {
      showPanel(signal, this.dialog!, this.layer.close);
      guardDocument(signal, this.host);
    },
    confirm: () => this.confirm(),
    survivesMove: true,
  });

  /** Opens it. */
  @Method()
  async show(): Promise<void> {
    this.layer.show();
  }

  /** Closes it, without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    await this.layer.hide();
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'guarded');
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.dialog = this.host.shadowRoot!.querySelector('dialog')!;
    containWheel(this.dialog);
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

  private confirm(): Promise<boolean> | undefined {
    const { host } = this;
    // The frame has asked already.
    if (isBehind(host)) return undefined;
    return askBeforeLeaving(host, () => document.createElement('phone-message-box'))?.then(
      (verdict) => verdict !== 'stay',
    );
  }

  render(): VNode {
    const { host, layer, heading, wide } = this;
    return (
      <dialog aria-label={heading} onKeyDown={(event) => wrapTab(event.currentTarget as Element, event)}>
        <div part="backdrop" onClick={() => layer.close('outside')} />
        <div part="panel" class={{ wide }}>
          <div part="header">
            <button
              part="back"
              aria-label={wording(host, 'back', this.backLabel)}
              onClick={() => layer.close('button')}
            />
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
