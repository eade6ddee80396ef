import { Component, Element, Event, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { keepAttribute, keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { keepClear } from './keep-clear';
import { showMenu, type BarParts } from './menu';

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

  /** The user has opened the menu. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The menu has closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<void>;

  private parts?: BarParts & { space: HTMLElement };
  /** These last while the bar is in a page, and while its menu is a layer. */
  private connection?: AbortController;
  private menu?: AbortController;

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
    this.followConnection();
  }

  private followConnection(): void {
    const { host, parts } = this;
    this.connection?.abort();
    this.connection = undefined;
    if (parts && host.isConnected) {
      this.connection = new AbortController();
      keepClear(this.connection.signal, host, parts.space);
    }
    this.followOpen();
  }

  @Watch('open')
  followOpen(): void {
    const { menu, parts } = this;
    if (!this.open || !this.connection) {
      this.menu = undefined;
      menu?.abort();
    } else if (parts && !menu) {
      this.menu = new AbortController();
      showMenu(this.menu.signal, parts, this.close);
    }
  }

  private readonly countRings = (): void => {
    const rings = this.parts?.items.querySelector('slot')?.assignedElements({ flatten: true });
    this.parts?.space.toggleAttribute('ringless', !rings?.length);
  };

  private readonly close = (): void => {
    if (!this.open) return;
    this.open = false;
    this.phoneHide.emit();
  };

  private readonly toggle = (): void => {
    if (this.open) return this.close();
    // Safari does not focus a button that is pressed.
    this.parts?.more.focus({ preventScroll: true });
    this.open = true;
    this.phoneShow.emit();
  };

  render(): VNode {
    const { open, minimized, translucent } = this;
    return (
      <div class={{ space: true, open, minimized, translucent }}>
        <div class="backdrop" onClick={this.close} />
        <div class="window">
          <div part="bar">
            <div class="strip" onClick={this.toggle}>
              <button part="more" aria-label={this.moreLabel} aria-expanded={`${!!open}`}>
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
