import { Component, Element, Event, Method, Prop, State, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { oneOf, warnOnce } from '../../utils/elements/attributes/valid-attribute';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { keepPlace, keepTrying } from '../../utils/elements/place';
import { declareTraits } from '../../utils/elements/traits';
import { override } from '../../utils/elements/override';
import { text } from '../../utils/elements/text';
import { listen } from '../../utils/events/lifetime';
import { wrapTab } from '../../utils/layers/focus';
import { showModal } from '../../utils/layers/modal';
import { Mode } from '../../utils/layers/mode';
import { FIRST_LETTER, jumpGrid } from '../../utils/collection/jump-grid';
import { nearestChoice } from '../../utils/collection/listing';
import { memo } from '../../utils/elements/memo';
import type { ListEntry } from './contents';
import { followGestures } from './input/gestures';
import { followKeys } from './input/keyboard';
import { followPresses } from './input/presses';
import { Selection } from './input/selection';
import { LongList, type Actions } from './long-list';
import { wording } from './strings';
import type {
  ListActivateDetail,
  ListChangeDetail,
  ListItem,
  ListItemRenderer,
  ListPlace,
  ListScrollOptions,
  ListStrings,
} from './types';

const BLOCKS = ['start', 'center', 'end', 'nearest'] as const;

/**
 * The phone's long list: up to 250,000 rows of any height, with sticky headings, a jump grid and selection. Only the rows
 * near the view are in the page.
 *
 * @slot empty - Shown when `items` is an empty array.
 * @part scroller - The area that scrolls.
 * @part row - Each item's row. It has the item's value as `data-value`.
 * @part selected - A row that is selected.
 * @part unread - The row of an `unread` item.
 * @part label - A row's first line.
 * @part detail - Its second line.
 * @part preview - Its third line.
 * @part meta - The text at its end.
 * @part image - The square of its picture.
 * @part art - Its icon or swatch.
 * @part check - Its check box.
 * @part heading - The row that sticks above a group or letter.
 * @part group - A group's name.
 * @part letter - A letter's square, in the list and in the jump grid.
 * @part grid - The jump grid.
 */
@Component({ tag: 'phone-list', styleUrls: ['list.css', '../../utils/collection/jump-grid.css'], shadow: true })
export class PhoneList {
  @Element() host!: HTMLPhoneListElement;

  /** Strings, or objects with a `value` that no other has. To change them, set a new array. */
  @Prop() items?: readonly ListItem[];

  /** Draws a row's content in place of the built-in one. It is called as a row nears the view, and when its item changes. */
  @Prop() renderItem?: ListItemRenderer;

  /** Sorts by label, within each group, in the order of the nearest `lang`. */
  @Prop() sorted: boolean = false;

  /** Sorts, and groups by first letter. A press on a letter opens the grid of them all. */
  @Prop() jumpList: boolean = false;

  /** Lets the user select rows. */
  @Prop() selectable: boolean = false;

  /** Whether the check boxes show. It turns on with the first value and off with the last. Turning it off clears `values`. */
  @Prop({ mutable: true }) selecting: boolean = false;

  /** The values of the selected items. */
  @Prop({ mutable: true }) values: readonly string[] = [];

  /** The accessible name. */
  @Prop() label?: string;

  /** Replaces what the list tells screen readers: `jump`, `unread` and `selected(count)`. */
  @Prop() strings?: Partial<ListStrings>;

  /** The user pressed a row, other than to select it. Cancel it to keep the row's link from being followed. */
  @Event() phoneActivate!: EventEmitter<ListActivateDetail>;

  /** The user changed the selection or left it, or selected items went from `items`. */
  @Event() phoneChange!: EventEmitter<ListChangeDetail>;

  /** The last row is near the view. It fires again only for a new last item, or after the user has scrolled away. */
  @Event() phoneEndReached!: EventEmitter<void>;

  /** Lasts while the jump grid is open. */
  @State() jumping?: AbortController;

  private actions?: Actions;
  private hasGestures = false;
  /** Lasts as long as the list is in the page. */
  private connection?: AbortController;
  private selectionMode = new Mode(this.host, () => this.change([]));
  private announceLoad!: (list: LongList) => void;
  private loaded = new Promise<LongList>((resolve) => (this.announceLoad = resolve));

  /** Scrolls to the item that has this value. Resolves to whether there is one. */
  @Method()
  async scrollToItem(value: string | number, options?: ListScrollOptions): Promise<boolean> {
    const list = await this.loaded;
    const row = list.rowOf(`${value}`);
    if (row === undefined) return false;
    list.reveal(row, oneOf(this.host, 'block', options?.block, BLOCKS));
    if (options?.focus) list.focus(row);
    return true;
  }

  /** The item in whose row an element is. Given the list itself, it is the item that was last pressed or focused. */
  @Method()
  async itemOf(element: EventTarget | null | undefined): Promise<ListItem | undefined> {
    const { rows, contents } = await this.loaded;
    return contents.rows[(element === this.host ? rows.active : rows.rowHolding(element)) ?? -1]?.item;
  }

  /** Where it is scrolled to, as plain JSON for `setPlace`. */
  @Method()
  async getPlace(): Promise<ListPlace> {
    return (await this.loaded).place;
  }

  /** Goes back to a place. If its item is not there yet, it waits up to 5 s for it, or until the user moves. */
  @Method()
  async setPlace(place: ListPlace | null | undefined): Promise<void> {
    const list = await this.loaded;
    if (place) keepTrying(this.host, () => list.goTo(place));
  }

  /** The element that scrolls, for following its place. */
  @Method()
  async getScroller(): Promise<HTMLElement> {
    return (await this.loaded).scroller;
  }

  @Watch('values')
  valuesChanged(_?: unknown, before?: readonly string[]): void {
    if (this.selected.size) this.selecting = true;
    else if (before?.length) this.selecting = false;
  }

  @Watch('selecting')
  selectingChanged(selecting?: boolean, was?: boolean): void {
    if (was && !selecting && this.selected.size) this.values = [];
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'filler', 'collection');
    this.valuesChanged();
  }

  connectedCallback(): void {
    if (this.actions) queueMicrotask(() => this.follow());
  }

  componentDidRender(): void {
    this.actions ??= this.start();
    this.follow();
    this.showGrid();
  }

  disconnectedCallback(): void {
    this.connection?.abort();
    this.connection = undefined;
    this.closeGrid();
    this.followSelecting();
  }

  private readonly setOf = memo((values: unknown): ReadonlySet<string> => {
    if (Array.isArray(values)) return new Set(values.map(String));
    if (values != null) warnOnce(this.host, 'values is ignored. Set it to an array.');
    return new Set();
  });

  private get selected(): ReadonlySet<string> {
    return this.setOf(this.values);
  }

  private start(): Actions {
    const { host } = this;
    const root = host.shadowRoot!;
    // Now, and not once it has loaded: rows must not be measured under the placeholder's styles.
    keepHydrated(host);
    const list = new LongList(
      {
        host,
        isSelected: (value) => (this.selectable ? this.selected.has(value) : undefined),
        // The page hears of these once the drawing is done, as it may answer with new items.
        replaced: (before) => queueMicrotask(() => this.dropMissing(before, list.contents.entries)),
        endReached: () => queueMicrotask(() => this.phoneEndReached.emit()),
      },
      root.querySelector('[part=scroller]')!,
      root.querySelector('[role=grid]')!,
    );
    const actions: Actions = {
      host,
      list,
      selection: new Selection(
        () => list.contents.rows,
        () => this.selected,
        (values) => this.change(values),
      ),
      activate: (row) => {
        const { value, item } = list.contents.rows[row]!;
        return !this.phoneActivate.emit({ value, item }).defaultPrevented;
      },
      openGrid: () => (this.jumping ??= new AbortController()),
    };
    override(host, 'focus', (options) => list.focusStop(options));
    keepPlace(host, { get: () => list.place, set: (place) => list.goTo(place) });
    followKeys(actions);
    followPresses(actions);
    this.announceLoad(list);
    return actions;
  }

  /** Brings all that Stencil does not render into step with the properties. */
  private follow(): void {
    const { actions, host, renderItem } = this;
    if (!actions || !host.isConnected) return;
    if (renderItem != null && typeof renderItem !== 'function') {
      warnOnce(host, 'renderItem is ignored. Set it to a function.');
    }
    if (!this.connection) {
      this.connection = new AbortController();
      actions.list.connect(this.connection.signal);
    }
    // A swipe's listener makes the start of each scroll wait for script, so other lists do without it.
    if (this.selectable && !this.hasGestures) {
      this.hasGestures = true;
      followGestures(actions);
    }
    actions.list.redraw();
    this.followSelecting();
  }

  private followSelecting(): void {
    this.selectionMode.follow(this.selectable && this.selecting);
  }

  private change(values: string[]): void {
    const selecting = values.length > 0;
    this.values = values;
    this.selecting = selecting;
    this.phoneChange.emit({ values, selecting });
  }

  /** Lets go of the values whose items have gone. One that never had an item waits for it. */
  private dropMissing(before: ListEntry[], entries: ListEntry[]): void {
    const { selected } = this;
    if (!selected.size) return;
    const gone = new Set(before.map(({ value }) => value).filter((value) => selected.has(value)));
    for (const { value } of entries) gone.delete(value);
    if (gone.size) this.change([...selected].filter((value) => !gone.has(value)));
  }

  private showGrid(): void {
    const { jumping } = this;
    const dialog = this.host.shadowRoot!.querySelector('dialog');
    if (!jumping || !dialog || dialog.open) return;
    showModal(jumping.signal, dialog, this.closeGrid);
    dialog.querySelector<HTMLElement>(FIRST_LETTER)?.focus();
    listen(jumping.signal, dialog, 'keydown', (event: KeyboardEvent) => wrapTab(dialog, event));
  }

  private readonly closeGrid = (): void => {
    this.jumping?.abort();
    this.jumping = undefined;
  };

  private gridView({ list }: Actions): VNode {
    const { sections, listing, rows } = list.contents;
    const name = wording(this.host, 'jump');
    const jump = (heading: number): void => {
      this.closeGrid();
      list.reveal(heading, 'start');
      const first = nearestChoice(rows, heading, 1);
      if (first >= 0) list.focus(first);
    };
    return (
      <dialog key="grid" aria-label={name}>
        {jumpGrid(sections, listing, name, jump)}
      </dialog>
    );
  }

  render(): VNode {
    const { actions, selectable, items } = this;
    const selecting = selectable && this.selecting;
    return (
      <div class={{ frame: true, selectable, selecting }}>
        <div part="scroller" tabIndex={-1}>
          <div class="extent">
            <div role="grid" aria-label={this.label} aria-multiselectable={selectable ? 'true' : undefined} hidden />
            <div class="empty" hidden={!items}>
              <slot name="empty" />
            </div>
          </div>
        </div>
        <div
          class="spoken"
          role="status"
          {...text(selecting ? wording(this.host, 'selected')(this.selected.size) : '')}
        />
        {actions && this.jumping ? this.gridView(actions) : undefined}
      </div>
    );
  }
}
