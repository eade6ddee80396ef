import { Component, Element, Prop, State, h, type VNode } from '@stencil/core';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { keepPlace, scrollKeeper } from '../../utils/elements/place';
import { declareTraits } from '../../utils/elements/traits';
import { text } from '../../utils/elements/text';

/**
 * One section of a `<phone-panorama>`: a header, over content that scrolls on its own.
 *
 * @slot - The content.
 * @slot header - Stands in for `header`.
 * @part header - The section's heading.
 * @part content - The scrolling area.
 */
@Component({ tag: 'phone-panorama-item', styleUrl: 'panorama-item.css', shadow: true })
export class PhonePanoramaItem {
  @Element() host!: HTMLPhonePanoramaItemElement;

  /** What the panorama's `value` calls it. Default: its `header`. */
  @Prop({ reflect: true }) name?: string;

  /** The text of its header. */
  @Prop({ reflect: true }) header?: string;

  /** Makes it as wide as two sections. On a phone it then has two stops. */
  @Prop({ reflect: true }) wide: boolean = false;

  /** Whether the `header` slot is filled. */
  @State() hasSlottedHeader: boolean = false;

  componentWillLoad(): void {
    declareTraits(this.host, 'screen', 'pictured');
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    keepPlace(this.host, scrollKeeper(this.host.shadowRoot!.querySelector('[part=content]')!));
  }

  private onHeaderChange = ({ target }: Event): void => {
    this.hasSlottedHeader = (target as HTMLSlotElement).assignedNodes().length > 0;
  };

  render(): VNode[] {
    return [
      <h2 part="header" id="header" hidden={!this.header && !this.hasSlottedHeader}>
        <slot name="header" onSlotchange={this.onHeaderChange}>
          <span {...text(this.header)} />
        </slot>
      </h2>,
      <div part="content" role="group" aria-labelledby="header" tabIndex={0}>
        <slot />
      </div>,
    ];
  }
}
