import { Component, Element, Event, Method, Prop, State, Watch, type EventEmitter, type VNode } from '@stencil/core';
import { dropFalseAttributes } from '../../utils/elements/attributes/false-attributes';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { consume } from '../../utils/events/keys';
import { FormField, fireChange, isDisabled } from '../../utils/forms/form-field';
import { parseState } from '../../utils/forms/value-memory';
import { whenHistoryRests } from '../../utils/layers/history-entries';
import { sameEntries, valuesOf, type Entry } from '../../utils/collection/entries';
import { ItemSource } from '../../utils/collection/item-source';
import { memo } from '../../utils/elements/memo';
import { arrange } from '../../utils/collection/sections';
import { Autofill } from './choice/autofill';
import { formAnswer, resetSelection } from './choice/form-answer';
import { defineSelectMembers } from './choice/select-members';
import { Selection } from './choice/selection';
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

/** The booleans that are watched, and so get their defaults on connection. */
const WATCHED_FLAGS = ['open', 'multiple', 'required', 'disabled'] as const;
const BOOLEAN_ATTRIBUTES = [...WATCHED_FLAGS, 'searchable', 'sorted', 'jump-list', 'editable'];

/** A value that no page would set. */
const NO_ANSWER = '\0';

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
    if (this.awaitsEarlyValue) return NO_ANSWER;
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
    const { entries, chosen, waiting } = this.refreshChoice();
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

  /** The list closed, other than by setting `open`. */
  @Event() phoneHide!: EventEmitter<void>;

  /** Counts the changes to the state below, which is not Stencil's to watch. */
  @State() revision: number = 0;

  private selection = new Selection(this.host);
  private source = new ItemSource(this.host, () => this.refresh());
  private field = new FormField(this.host, {
    ...formAnswer(this.host, this.selection),
    refresh: () => this.refreshChoice(),
    redraw: () => this.revision++,
  });
  private autofill = new Autofill(this.host, (entry) => this.pickByUser([entry]));
  private dropFalseAttributes = dropFalseAttributes(this.host, BOOLEAN_ATTRIBUTES);
  private list?: OpenList;
  private listOwner: ListOwner = {
    host: this.host,
    selection: this.selection,
    arrange: memo(arrange),
    unread: () => this.source.unread,
    readAll: () => this.refresh(),
    redraw: () => this.revision++,
    close: (entries) => this.setOpen(false, entries),
    replaceItems: (items, amend) => this.editByUser(items, amend),
  };
  private box!: HTMLElement;
  private afterRender: (() => void)[] = [];
  private valueIsList = false;
  /**
   * With the lazy script, this is a second object behind the element. The loader passes on a `value` that was set before
   * it arrived only if that differs from the answer, so until connection there is none.
   */
  private awaitsEarlyValue: boolean = !(this instanceof HTMLElement);

  constructor() {
    defineSelectMembers(
      this.host,
      () => this.refresh(),
      () => {
        this.field.touched = true;
        this.field.reportSoon();
        this.revision++;
      },
    );
  }

  /** Opens the list. Resolves once it is rendered, without waiting for its animation. */
  @Method()
  async show(): Promise<void> {
    this.setOpen(true);
    if (!this.open || !this.host.isConnected) return;
    this.revision++;
    await new Promise<void>((rendered) => this.afterRender.push(rendered));
  }

  /** Closes the list with no change. */
  @Method()
  async hide(): Promise<void> {
    this.setOpen(false);
    await new Promise<void>(whenHistoryRests);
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
    // A form reads the attribute, which Stencil would write a frame later.
    if (name === 'disabled') this.host.toggleAttribute(name, Boolean(this.disabled));
    this.sync();
  }

  connectedCallback(): void {
    const { host, field } = this;
    this.awaitsEarlyValue = false;
    for (const name of WATCHED_FLAGS) host[name] ??= false;
    const inherited = field.connect();
    if (inherited) this.values = inherited;
    else if (!field.touched && host.hasAttribute('value')) this.formResetCallback();
    else this.sync();
  }

  disconnectedCallback(): void {
    this.field.disconnect();
    this.setOpen(false);
  }

  formDisabledCallback(): void {
    this.sync();
  }

  formResetCallback(): void {
    resetSelection(this.host, this.refresh());
    this.field.touched = false;
    this.sync();
  }

  formStateRestoreCallback(state: string, reason: string): void {
    this.values = (reason === 'restore' && parseState(state)) || [state];
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
    this.field.attach(this.box);
    // Not `componentDidRender`: it comes before `hydrated` is set, which would restyle every row that it had measured.
    this.componentDidUpdate();
  }

  componentDidUpdate(): void {
    this.autofill.update(this.selection);
    this.list?.presenter.afterRender(this.box);
    for (const rendered of this.afterRender.splice(0)) rendered();
  }

  private get firstValue(): string {
    const { entries, chosen, waiting } = this.refreshChoice();
    return (entries.length ? chosen[0]?.value : waiting[0]) ?? '';
  }

  private ask(values: unknown, touched: boolean): void {
    this.refresh().ask([values ?? []].flat().map(String));
    this.field.touched = touched;
    this.sync();
  }

  /** Returns the selection, after taking in any items that have changed. */
  private refresh(headWillDo: boolean = false): Selection {
    const { selection } = this;
    const entries = this.source.takeChanges(headWillDo);
    if (entries && !sameEntries(entries, selection.entries)) {
      selection.setEntries(entries);
      this.list?.follow(entries);
      this.sync();
    }
    return selection;
  }

  /** As `refresh`, for what needs only the choice. While there is none to look for, a long list's head tells it. */
  private refreshChoice(): Selection {
    const { selection, source } = this;
    const isFirstReading = selection.entries.length === 0 || source.unread > 0;
    return this.refresh(isFirstReading && selection.waiting.length === 0);
  }

  private get takesPage(): boolean {
    return takesPage(this.host, this.selection.entries.length + this.source.unread);
  }

  /** Brings the form, the list and the screen into step with the properties. */
  private sync(): void {
    this.dropFalseAttributes();
    this.refreshChoice();
    this.field.report();
    this.revision++;
    if (this.open && isDisabled(this.host)) this.setOpen(false);
    if (!this.open || !this.host.isConnected) return this.list?.end();
    const isPage = this.takesPage;
    if (this.list?.isPage !== isPage) this.list?.end();
    if (!this.list || this.list.isClosed) this.list = new OpenList(this.listOwner, isPage);
  }

  /** Opens or closes with an event, after committing `entries` if they are given. */
  private setOpen(open: boolean, entries?: Entry[]): void {
    if (open === Boolean(this.open) || (open && isDisabled(this.host))) return;
    // Items that were set for this opening are as fresh as can be.
    if (open && this.box) this.source.recheck();
    this.open = open;
    // A listener may navigate.
    whenHistoryRests(() => {
      if (entries) this.pickByUser(entries);
      (open ? this.phoneShow : this.phoneHide).emit();
    });
  }

  private pickByUser(entries: Entry[]): void {
    const before = this.refresh().chosen;
    this.selection.pick(entries);
    this.field.touched = true;
    this.sync();
    if (!sameList(before, this.selection.chosen)) this.announce(this.changeDetail());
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
      this.setOpen(true);
    }
    const { list } = this;
    if (!list || list.isClosed) return;
    list.cursor.outlined = true;
    if (effect === 'act') onListKey(list, event);
  }

  render(): VNode {
    if (this.list?.presenter.isOver) this.list = undefined;
    const { host, selection, list } = this;
    list?.presenter.beforeRender();
    const boxAttributes = {
      ref: (box: HTMLElement | null) => (this.box = box ?? this.box),
      'aria-haspopup': this.takesPage ? 'dialog' : 'listbox',
      // An outer label may have changed since the last render.
      onFocus: () => this.revision++,
      onClick: () => this.setOpen(!this.open),
      onKeyDown: (event: KeyboardEvent) => this.onKey(event),
    };
    return fieldView(host, selection.chosen, boxAttributes, list);
  }
}
