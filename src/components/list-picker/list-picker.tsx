import { Component, Element, Event, Method, Prop, State, Watch, type EventEmitter, type VNode } from '@stencil/core';
import { consume } from '../../utils/events/keys';
import { FormField, fireChange } from '../../utils/forms/form-field';
import { NO_ANSWER, PickerShell } from '../../utils/forms/picker-shell';
import { parseState } from '../../utils/forms/value-memory';
import { valuesOf, type Entry } from '../../utils/collection/entries';
import { memo } from '../../utils/elements/memo';
import { arrange } from '../../utils/collection/sections';
import type { HideDetail, HideReason } from '../../utils/layers/types';
import { Autofill } from './choice/autofill';
import { Choice } from './choice/choice';
import { formAnswer, resetSelection } from './choice/form-answer';
import { defineSelectMembers } from './choice/select-members';
import { takesPage } from './mode';
import { closedKeyEffect, onListKey } from './open-list/keyboard';
import { OpenList, type ListOwner } from './open-list/open-list';
import type {
  ListPickerChangeDetail,
  ListPickerChoice,
  ListPickerItem,
  ListPickerItemsChangeDetail,
  ListPickerMode,
  ListPickerStrings,
} from './types';
import { fieldView } from './views/field';

const sameList = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((each, i) => each === b[i]);

/**
 * A replacement for `<select>`. A short list expands in place; a long one opens a full page, with search, a jump list
 * and editing if you want them. Its items are `<option>` and `<optgroup>` children, or the `items` property.
 *
 * @part label - The caption above the box.
 * @part field - The bordered box, which holds the inline list too.
 * @part value - The choice, as the closed box shows it.
 * @part placeholder - The same element, while nothing is chosen.
 * @part page - The full page, or side panel.
 * @part heading - The heading of the page.
 * @part input - The search field, and the name field of edit mode.
 * @part status - The count of results, and other messages.
 * @part list - The scrolling list.
 * @part group - The heading of a group.
 * @part option - An item's row.
 * @part selected - The row of a chosen item.
 * @part check - The check box of a multiple choice.
 * @part art - An item's icon or swatch.
 * @part detail - An item's second line.
 * @part letter - A letter's square, in the jump list and in its grid.
 * @part grid - The grid of letters.
 * @part bar - The bar at the bottom of the page.
 * @part button - A button in the bar.
 */
@Component({
  tag: 'phone-list-picker',
  styleUrls: [
    '../../utils/forms/field.css',
    '../../utils/forms/full-page.css',
    'list-picker.css',
    '../../utils/collection/jump-grid.css',
  ],
  shadow: { delegatesFocus: true },
  formAssociated: true,
})
export class PhoneListPicker {
  @Element() host!: HTMLPhoneListPickerElement;

  // Watched properties get their defaults on connection: an initialiser would run the watcher before the fields exist.

  /** The items, up to 250,000: strings, or objects with a `value`. When set, `<option>` children are ignored. */
  @Prop({ mutable: true }) items?: readonly ListPickerItem[];

  /** The caption above the box, and the accessible name. */
  @Prop() label?: string;

  /** The heading of the full page. Default: the label. */
  @Prop() heading?: string;

  /** Shown while nothing is chosen. With it, the first item is not chosen by itself. */
  @Prop() placeholder?: string;

  /** The name under which a form sends the choice. */
  @Prop({ reflect: true }) name?: string;

  /** What the browser may fill in, as on `<select>`: `country`, for example, or `off`. */
  @Prop() autocomplete?: string;

  /** Makes the form invalid until something is chosen. */
  @Prop({ reflect: true }) required?: boolean;

  /** Stops it from opening, taking focus and being sent. A disabled `<fieldset>` does the same. */
  @Prop({ reflect: true }) disabled?: boolean;

  /** Lets the user tick any number of items, on the full page. */
  @Prop({ reflect: true }) multiple?: boolean;

  /** Whether the list is open. */
  @Prop({ mutable: true, reflect: true }) open?: boolean;

  /**
   * Where the list opens. `auto`, the default, takes the full page for a list that is longer than `threshold`,
   * searchable, editable or a jump list. A multiple choice always takes it.
   */
  @Prop() mode?: ListPickerMode;

  /** The most items that expand in place when `mode` is `auto`. Default 5. */
  @Prop() threshold?: number;

  /** Adds a field that filters by label and detail, blind to case and accents. */
  @Prop() searchable?: boolean;

  /** Shows the items of each group in the order of the page's language. */
  @Prop() sorted?: boolean;

  /** Sorts the items under their first letters. Pressing a letter opens a grid to jump from. */
  @Prop() jumpList?: boolean;

  /** Lets the user add, rename and delete items. */
  @Prop() editable?: boolean;

  /** Writes what the closed box of a multiple choice shows. Default: the labels, joined with commas. */
  @Prop() summary?: (items: ListPickerChoice[]) => string;

  /** Replaces any of the built-in strings, for translation. */
  @Prop() strings?: Partial<ListPickerStrings>;

  /**
   * The value of the first chosen item, or an empty string. A value that no item has is kept, and applies when its item
   * arrives. `null` clears the choice and `undefined` leaves it. The attribute is also what a form resets to. Once set
   * to an array, as by Vue's `v-model`, a multiple choice answers with one.
   */
  @Prop()
  get value(): string {
    if (this.shell.awaitsEarlyValue) return NO_ANSWER;
    if (this.valueIsList && this.multiple) return this.values as unknown as string;
    return this.firstValue;
  }
  set value(value: string) {
    if (value === undefined) return;
    if (value !== null) this.valueIsList = Array.isArray(value);
    // A value that came from the attribute is the default, which needs no remembering.
    this.ask(value, value === null || value !== this.host.getAttribute('value'));
  }

  /** The values of all chosen items, in list order. It is set as `value` is. */
  @Prop()
  get values(): string[] {
    const { entries, chosen, waiting } = this.choice.enough();
    return entries.length ? valuesOf(chosen) : [...waiting];
  }
  set values(values: string[]) {
    if (values !== undefined) this.ask(values, true);
  }

  /** The user changed the choice. `input` and `change` fire just before it. */
  @Event() phoneChange!: EventEmitter<ListPickerChangeDetail>;

  /** The user added, renamed, deleted or restored an item. `items` is a new array. */
  @Event() phoneItemsChange!: EventEmitter<ListPickerItemsChangeDetail>;

  /** The list opened, other than by setting `open`. */
  @Event() phoneShow!: EventEmitter<void>;

  /** The user asks to close the list. Cancel the event to keep it open. It does not bubble. */
  @Event({ bubbles: false }) phoneBeforeHide!: EventEmitter<HideDetail>;

  /** The list closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<HideDetail>;

  /** Counts the changes to the state below, which is not Stencil's to watch. */
  @State() revision: number = 0;

  private choice: Choice = new Choice(this.host, () => this.syncSoon());
  private field: FormField = new FormField(this.host, {
    ...formAnswer(this.host, this.choice.selection),
    refresh: () => this.syncEntries(),
    redraw: () => this.shell.redraw(),
  });
  private shell: PickerShell = new PickerShell(this, {
    field: this.field,
    watchedFlags: ['open', 'multiple', 'required', 'disabled'],
    otherFlags: ['searchable', 'sorted', 'jump-list', 'editable'],
    present: (signal) => (this.list = new OpenList(this.listOwner, signal, this.takesPage)),
  });
  private autofill = new Autofill(this.host, (entry) => this.pickByUser([entry]));
  /** The latest, until it has left the screen. */
  private list?: OpenList;
  private listOwner: ListOwner = {
    host: this.host,
    selection: this.choice.selection,
    arrange: memo(arrange),
    unread: () => this.choice.unread,
    readAll: () => {
      this.choice.whole();
      this.syncEntries();
    },
    redraw: this.shell.redraw,
    close: (reason, entries) => this.close(reason, entries),
    replaceItems: (items, amend) => this.editByUser(items, amend),
  };
  private valueIsList = false;

  constructor() {
    defineSelectMembers(
      this.host,
      () => this.choice.whole(),
      () => {
        this.field.touched = true;
        this.field.reportSoon();
        this.shell.redraw();
      },
    );
  }

  /** Opens the list. Resolves once it is rendered, without waiting for its animation. */
  @Method()
  async show(): Promise<void> {
    this.openList();
    await this.shell.whenShown();
  }

  /** Closes the list with no change, and without `phoneBeforeHide`. Resolves once it is safe to navigate. */
  @Method()
  async hide(): Promise<void> {
    await this.shell.layer.hide();
  }

  @Watch('items', { immediate: true })
  @Watch('placeholder', { immediate: true })
  @Watch('name', { immediate: true })
  @Watch('required', { immediate: true })
  @Watch('disabled', { immediate: true })
  @Watch('multiple', { immediate: true })
  @Watch('open', { immediate: true })
  @Watch('mode')
  @Watch('threshold')
  @Watch('searchable')
  @Watch('jumpList')
  @Watch('editable')
  propertyChanged(_value: unknown, _old: unknown, name: string): void {
    this.shell.propertyChanged(name);
    this.sync();
  }

  connectedCallback(): void {
    const inherited = this.shell.connect();
    if (inherited) this.values = inherited;
    else if (!this.field.touched && this.host.hasAttribute('value')) this.formResetCallback();
    else this.sync();
  }

  disconnectedCallback(): void {
    this.shell.disconnect();
  }

  formDisabledCallback(): void {
    this.sync();
  }

  formResetCallback(): void {
    resetSelection(this.host, this.choice.whole());
    this.field.touched = false;
    this.sync();
  }

  formStateRestoreCallback(state: string, reason: string): void {
    this.values = (reason === 'restore' && parseState(state)) || [state];
  }

  componentDidLoad(): void {
    this.shell.didLoad();
    // Not `componentDidRender`: it comes before `hydrated` is set, which would restyle every row that it had measured.
    this.componentDidUpdate();
  }

  componentDidUpdate(): void {
    const { box } = this.shell;
    this.autofill.update(this.choice.selection);
    if (box) this.list?.presenter.afterRender(box);
    this.shell.didUpdate();
  }

  private get firstValue(): string {
    const { entries, chosen, waiting } = this.choice.enough();
    return (entries.length ? chosen[0]?.value : waiting[0]) ?? '';
  }

  private get takesPage(): boolean {
    return takesPage(this.host, this.choice.selection.entries.length + this.choice.unread);
  }

  /** Brings the form, the list and the screen into step with the properties and the items. */
  private sync(): void {
    const { choice, shell } = this;
    const { entries } = choice.enough();
    if (choice.takeNews()) this.list?.follow(entries);
    shell.update();
    const { list } = this;
    if (list && !list.isClosed && list.isPage !== this.takesPage) shell.layer.restart();
  }

  /** As `sync`, if the items have changed. Otherwise it takes constant time. */
  private syncEntries(): void {
    this.choice.enough();
    if (this.choice.hasNews) this.sync();
  }

  /** As `sync`, in a microtask. A form that is read before then already gets the new choice. */
  private syncSoon(): void {
    this.field.reportSoon();
    queueMicrotask(() => this.syncEntries());
  }

  private ask(values: unknown, touched: boolean): void {
    this.choice.whole().ask([values ?? []].flat().map(String));
    this.field.touched = touched;
    this.sync();
  }

  private openList(): void {
    // Before the first render, the items are as fresh as can be.
    if (!this.open && this.shell.box) this.choice.recheck();
    this.shell.layer.show();
  }

  private close(reason: HideReason, entries?: Entry[]): void {
    this.shell.layer.close(reason, { commit: entries && (() => this.pickByUser(entries)) });
  }

  private pickByUser(entries: Entry[]): void {
    const selection = this.choice.whole();
    const before = selection.chosen;
    selection.pick(entries);
    this.field.touched = true;
    this.sync();
    if (!sameList(before, selection.chosen)) this.announce(this.changeDetail());
  }

  private editByUser(items: ListPickerItem[], amend: () => void): void {
    const before = this.values;
    this.items = items;
    amend();
    this.field.touched = true;
    this.sync();
    const detail = this.changeDetail();
    this.phoneItemsChange.emit({ items });
    if (!sameList(before, detail.values)) this.announce(detail);
  }

  private changeDetail(): ListPickerChangeDetail {
    return { value: this.firstValue, values: this.values };
  }

  private announce(detail: ListPickerChangeDetail): void {
    fireChange(this.host);
    this.phoneChange.emit(detail);
  }

  private onKey(event: KeyboardEvent): void {
    const effect = this.open ? 'act' : closedKeyEffect(event);
    if (!effect) return;
    if (!this.open) {
      consume(event);
      this.openList();
    }
    const { list } = this;
    if (!list || list.isClosed) return;
    list.cursor.outlined = true;
    if (effect === 'act') onListKey(list, event);
  }

  render(): VNode {
    if (this.list?.presenter.appearance.isOver) this.list = undefined;
    const { host, list } = this;
    list?.presenter.beforeRender();
    const boxAttributes = {
      ...this.shell.boxAttributes,
      'aria-haspopup': this.takesPage ? 'dialog' : 'listbox',
      onClick: () => (this.open ? this.close('button') : this.openList()),
      onKeyDown: (event: KeyboardEvent) => this.onKey(event),
    };
    return fieldView(host, this.choice.selection.chosen, boxAttributes, list);
  }
}
