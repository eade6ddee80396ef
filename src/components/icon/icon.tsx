import { Component, Element, Event, Prop, h, type EventEmitter, type VNode } from '@stencil/core';
import { artListeners, type ImageErrorDetail } from '../../utils/art/loading';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';

/**
 * An SVG or PNG drawn as a silhouette, one em square, in the current colour. One file serves every size and colour.
 *
 * @slot - A glyph of an icon font, shown when there is no `src`.
 */
@Component({ tag: 'phone-icon', styleUrl: 'icon.css', shadow: true })
export class PhoneIcon {
  @Element() host!: HTMLPhoneIconElement;

  /** The URL of the art. Only its shape is used. Another origin must allow CORS. */
  @Prop() src?: string;

  /** Draws it in the accent colour. */
  @Prop() accent: boolean = false;

  /** The accessible name. Without one the icon is decoration, hidden from assistive technology. */
  @Prop() label?: string;

  /** The art did not load. The icon keeps its space. */
  @Event() phoneImageError!: EventEmitter<ImageErrorDetail>;

  private art = artListeners((detail) => this.phoneImageError.emit(detail));

  componentDidLoad(): void {
    keepHydrated(this.host);
  }

  render(): VNode {
    const { src, label } = this;
    return (
      <div class={{ accent: this.accent }} role="img" aria-label={label} aria-hidden={`${!label}`}>
        {src ? <img alt="" crossOrigin="anonymous" src={src} {...this.art} /> : <slot />}
      </div>
    );
  }
}
