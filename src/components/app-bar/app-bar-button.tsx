import { Component, Element, Event, Prop, h, type EventEmitter, type VNode } from '@stencil/core';
import { artListeners, type ImageErrorDetail } from '../../utils/art/loading';
import { oneOf, warnOnce } from '../../utils/elements/attributes/valid-attribute';
import { keepAttribute, keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { override } from '../../utils/elements/override';
import { text } from '../../utils/elements/text';
import { safeHref } from '../../utils/links/script-url';
import { actOnForm } from './form-action';

const TYPES = ['button', 'submit', 'reset'] as const;

/**
 * A ringed button or link of an app bar. Listen for its `click`.
 *
 * @slot - An inline `<svg>` or a glyph of an icon font, shown when there is no `icon`.
 * @part button - The native button or link.
 * @part ring - The circle around the icon.
 * @part label - The label.
 */
@Component({ tag: 'phone-app-bar-button', styleUrl: 'app-bar-button.css', shadow: { delegatesFocus: true } })
export class PhoneAppBarButton {
  @Element() host!: HTMLPhoneAppBarButtonElement;

  /** The URL of an SVG or PNG, drawn as a silhouette. Another origin must allow CORS. */
  @Prop() icon?: string;

  /** Its name, which shows in lower case while the bar is open, and always as a tooltip and to assistive technology. */
  @Prop() label?: string;

  /** Makes it a link. `javascript:`, `vbscript:` and `data:` URLs are refused. */
  @Prop() href?: string;

  /** Where the link opens, as on `<a>`. */
  @Prop() target?: string;

  /** Dims it, and takes it out of use. */
  @Prop({ reflect: true }) disabled: boolean = false;

  /** What it does to its form, unless it is a link. */
  @Prop() type: 'button' | 'submit' | 'reset' = 'button';

  /** The id of the form to submit or reset. Default: the form around it. */
  @Prop() form?: string;

  /** Sent with `value` when it submits the form. */
  @Prop() name?: string;

  /** Sent under `name` when it submits the form. */
  @Prop() value?: string;

  /** The icon did not load. The ring and label stay. */
  @Event() phoneImageError!: EventEmitter<ImageErrorDetail>;

  private readonly art = artListeners((detail) => this.phoneImageError.emit(detail));

  componentDidLoad(): void {
    const { host } = this;
    keepHydrated(host);
    // Focus traps look for this, and not into shadow roots. With `delegatesFocus` it adds no stop.
    keepAttribute(host, 'tabindex', '0');
    host.addEventListener('click', this.onClick, true);
    override(host, 'click', () => host.shadowRoot!.querySelector<HTMLElement>('[part=button]')?.click());
  }

  private readonly onClick = (event: MouseEvent): void => {
    const { host, type, form, name, value } = this;
    if (this.disabled) return event.stopImmediatePropagation();
    if (this.href != null || (type !== 'submit' && type !== 'reset')) return;
    // As on a native button, every listener first has its chance to prevent it.
    setTimeout(() => {
      if (event.defaultPrevented || !host.isConnected) return;
      if (!actOnForm(host, { type, form, name, value }))
        warnOnce(host, `There is no form to ${type}. Put it in one, or set form to the id of one.`);
    });
  };

  render(): VNode {
    const { host, icon, label, disabled } = this;
    oneOf(host, 'type', this.type, TYPES);
    const href = safeHref(host, this.href);
    const isLink = href !== undefined && !disabled;
    const Tag = isLink ? 'a' : 'button';
    return (
      <Tag part="button" title={label} {...(isLink ? { href, target: this.target } : { disabled })}>
        <span part="ring" aria-hidden="true">
          {icon ? <img alt="" crossOrigin="anonymous" draggable={false} src={icon} {...this.art} /> : <slot />}
        </span>
        <span part="label" {...text(label)} />
      </Tag>
    );
  }
}
