import { Component, Element, Prop, h, type VNode } from '@stencil/core';
import { keepAttribute, keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';

/**
 * One page of a `<phone-pivot>`. It scrolls on its own, and matches `:state(selected)` while it shows.
 *
 * @slot - The content.
 * @slot header - Stands in for `header`. The pivot shows a copy, which `part` attributes let you style.
 */
@Component({ tag: 'phone-pivot-item', styleUrl: 'pivot-item.css', shadow: true })
export class PhonePivotItem {
  @Element() host!: HTMLPhonePivotItemElement;

  /** What the pivot's `value` calls it. Default: its `header`. */
  @Prop({ reflect: true }) name?: string;

  /** The text of its header. Default: its `name`. */
  @Prop({ reflect: true }) header?: string;

  /** Dims its header, and makes swipes and keys pass over it. */
  @Prop({ reflect: true }) disabled: boolean = false;

  componentWillLoad(): void {
    declareTraits(this.host, 'screen');
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    keepAttribute(this.host, 'role', 'tabpanel');
    keepAttribute(this.host, 'tabindex', '0');
  }

  render(): VNode {
    return <slot />;
  }
}
