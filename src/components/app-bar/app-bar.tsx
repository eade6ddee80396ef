import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepAttribute, keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { vocabulary } from '../../utils/language/words';
import { LayerController } from '../../utils/layers/controller';
import type { HideDetail } from '../../utils/layers/types';
import { keepClear } from './keep-clear';
import { showMenu, type BarParts } from './menu';

const wording = vocabulary('appBar', { more: 'more' });

/**
 * The bar at the foot of a screen: up to four ringed buttons, and dots that show their labels and a menu.
 *
 * @slot - The `<phone-app-bar-button>`s. Those that do not fit become the first rows of the menu.
 * @slot menu - Plain `<button>`s and links, a row each.
 * @part bar - The surface that slides up.
 * @part more - The button with the dots.
 */
@Component({ tag: 'phone-app-bar', styleUrl: 'app-bar.css', shadow: { delegatesFocus: true } })
export class PhoneAppBar {
  @Element() host!: HTMLPhoneAppBarElement;

  /** While closed, it is a thin strip with only the dots. */
  @Prop({ reflect: true }) minimized: boolean = false;

  /** Whether the labels and the menu show. */
  @Prop({ mutable: true, reflect: true }) open: boolean = false;

  /** While closed, it lets what is behind it show through. */
  @Prop() translucent: boolean = false;

  /** The accessible name of the dots. */
  @Prop() moreLabel: string = 'more';

  /** The menu has opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close the menu. Cancel the event to keep it open. It does not bubble. */
  @Event({ bubbles: false }) phoneBeforeHide!: EventEmitter<HideDetail>;

  /** The menu has closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<HideDetail>;

  private parts?: BarParts & { space: HTMLElement };
  /** Lasts while the bar is in a page. */
  private connection?: AbortController;
  private layer: LayerController = new LayerController(this, {
    isReady: () => this.parts !== undefined,
    present: (signal) => showMenu(signal, this.parts!, this.layer),
    survivesMove: true,
  });

  /** Opens the menu. */
  @Method()
  async show(): Promise<void> {
    this.layer.show();
  }

  /** Closes the menu, without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    await this.layer.hide();
  }

  componentDidLoad(): void {
    const { host } = this;
    const [space, more, items] = host.shadowRoot!.querySelectorAll<HTMLElement>('.space,[part=more],.items');
    this.parts = { host, space, more, items };
    this.countRings();
    keepHydrated(host);
    // Focus traps look for this, and not into shadow roots. With `delegatesFocus` it adds no stop.
    keepAttribute(host, 'tabindex', '0');
    this.followConnection();
  }

  connectedCallback(): void {
    this.followConnection();
  }

  disconnectedCallback(): void {
    this.connection?.abort();
    this.layer.disconnect();
  }

  @Watch('open')
  followOpen(): void {
    this.layer.follow();
  }

  private followConnection(): void {
    const { host, parts } = this;
    this.connection?.abort();
    if (parts && host.isConnected) {
      this.connection = new AbortController();
      keepClear(this.connection.signal, host, parts.space);
    }
    this.layer.follow();
  }

  private readonly countRings = (): void => {
    const rings = this.parts?.items.querySelector('slot')?.assignedElements({ flatten: true });
    this.parts?.space.toggleAttribute('ringless', !rings?.length);
  };

  private readonly toggle = (): void => {
    if (this.open) return this.layer.close('button');
    // Safari does not focus a button that is pressed.
    this.parts?.more.focus({ preventScroll: true });
    this.layer.show();
  };

  render(): VNode {
    const { open, minimized, translucent } = this;
    return (
      <div class={{ space: true, open, minimized, translucent }}>
        <div class="backdrop" onClick={() => this.layer.close('outside')} />
        <div class="window">
          <div part="bar">
            <div class="strip" onClick={this.toggle}>
              <button part="more" aria-label={wording(this.host, 'more', this.moreLabel)} aria-expanded={`${!!open}`}>
                <i />
                <i />
                <i />
              </button>
            </div>
            <div class="items">
              <slot onSlotchange={this.countRings} />
              <slot name="menu" />
            </div>
          </div>
        </div>
      </div>
    );
  }
}
