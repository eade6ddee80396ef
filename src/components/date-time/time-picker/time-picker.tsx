import { Component, Element, Event, Method, Prop, State, Watch, type EventEmitter, type VNode } from '@stencil/core';
import type { HideDetail } from '../../../utils/layers/types';
import { Picker } from '../picker';
import type { DateTimeChangeDetail, DateTimeStrings } from '../types';
import { clock } from './clock';

/**
 * A replacement for `<input type="time">`. It opens a page of looping columns, with 12 or 24 hours as the nearest
 * `lang` has it.
 *
 * @part label - The caption above the box.
 * @part field - The bordered box.
 * @part value - The time, as the closed box shows it.
 * @part placeholder - The same element, while it is empty.
 * @part page - The full page, or side panel.
 * @part heading - The heading of the page.
 * @part status - The line that says what `min` and `max` allow.
 * @part column - A column.
 * @part cell - A square in a column.
 * @part selected - The chosen square.
 * @part bar - The bar at the bottom of the page.
 * @part button - A button in the bar.
 */
@Component({
  tag: 'phone-time-picker',
  styleUrls: ['../../../utils/forms/field.css', '../../../utils/forms/full-page.css', '../views/page.css'],
  shadow: { delegatesFocus: true },
  formAssociated: true,
})
export class PhoneTimePicker {
  @Element() host!: HTMLPhoneTimePickerElement;

  /**
   * The time as `hh:mm` or `hh:mm:ss`, always of 24 hours, or an empty string. `null` or a malformed one empties it, and `undefined` leaves it. The attribute is
   * also what a form resets to.
   */
  @Prop()
  get value(): string {
    return this.picker.value;
  }
  set value(value: string) {
    this.picker.value = value;
  }

  /** The earliest time that is valid, written as `value` is. If it is after `max`, the range runs across midnight. */
  @Prop() min?: string;

  /** The latest time that is valid. */
  @Prop() max?: string;

  /**
   * The seconds between valid times, counted from `min` or else from the `value` attribute, or `any`. Default 60. One
   * that is not a whole number of minutes adds a column of seconds.
   */
  @Prop() step?: number | string;

  /** The caption above the box, and the accessible name. */
  @Prop() label?: string;

  /** The heading of the page. Default: the label, or else "choose time". */
  @Prop() heading?: string;

  /** Shown while it is empty. */
  @Prop() placeholder?: string;

  /** The name under which a form sends the time. */
  @Prop({ reflect: true }) name?: string;

  /** Makes the form invalid while it is empty, and takes away the clear button. */
  @Prop({ reflect: true }) required?: boolean;

  /** Stops it from opening, taking focus and being sent. A disabled `<fieldset>` does the same. */
  @Prop({ reflect: true }) disabled?: boolean;

  /** Whether the page is open. */
  @Prop({ mutable: true, reflect: true }) open?: boolean;

  /** Replaces any of the built-in strings, for translation. */
  @Prop() strings?: Partial<DateTimeStrings>;

  /** The user changed the time. `input` and `change` fire just before it. */
  @Event() phoneChange!: EventEmitter<DateTimeChangeDetail>;

  /** The page opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close the page. Cancel the event to keep it open. It does not bubble. */
  @Event({ bubbles: false }) phoneBeforeHide!: EventEmitter<HideDetail>;

  /** The page closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<HideDetail>;

  /** Counts the changes to the picker's state, which is not Stencil's to watch. */
  @State() revision: number = 0;

  private picker: Picker = new Picker(this, clock);

  /** Opens the page. Resolves once it is rendered, without waiting for its animation. */
  @Method()
  async show(): Promise<void> {
    await this.picker.show();
  }

  /** Closes the page with no change, and without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    await this.picker.hide();
  }

  @Watch('min', { immediate: true })
  @Watch('max', { immediate: true })
  @Watch('step', { immediate: true })
  @Watch('name', { immediate: true })
  @Watch('required', { immediate: true })
  @Watch('disabled', { immediate: true })
  @Watch('open', { immediate: true })
  propertyChanged(_value: unknown, _old: unknown, name: string): void {
    this.picker.propertyChanged(name);
  }

  connectedCallback(): void {
    this.picker.connect();
  }

  disconnectedCallback(): void {
    this.picker.disconnect();
  }

  formDisabledCallback(): void {
    this.picker.sync();
  }

  formResetCallback(): void {
    this.picker.reset();
  }

  formStateRestoreCallback(state: string): void {
    this.picker.restore(state);
  }

  componentDidLoad(): void {
    this.picker.didLoad();
  }

  componentDidUpdate(): void {
    this.picker.didUpdate();
  }

  render(): VNode {
    return this.picker.render();
  }
}
