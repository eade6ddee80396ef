import { Component, Element, Event, Method, Prop, Watch, h, type EventEmitter, type VNode } from '@stencil/core';
import { artListeners, type ImageErrorDetail } from '../../utils/art/loading';
import { Mode } from '../../utils/layers/mode';
import { reschedule } from '../../utils/tiles/scheduler';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { declareTraits } from '../../utils/elements/traits';
import { consume } from '../../utils/events/keys';
import { listen } from '../../utils/events/lifetime';
import { isRtl } from '../../utils/language/language';
import type { TileLayout } from '../../utils/storage/layout';
import { cellAt, cellsOf, focusCell, focusTargets, place, setArea, unsettles, type Cell } from './cells';
import { MOST_COLUMNS, columnsFitting } from './columns';
import { EditMode } from './editing/edit-mode';
import type { Arrangement } from './editing/stage';
import type { TileGridStrings } from './editing/strings';
import { barView, pickedView } from './editing/view';
import { Board } from './layout/board';
import { LayoutKeeper } from './layout/keeper';
import type { NamedCell } from './layout/names';
import { stepFor, toward } from './navigation';
import { pack } from './packing';
import { wallpaperShift } from './parallax';
import { TabOrder } from './tab-order';
import { pixelLength, trackList } from './tracks';
import { Zoom } from './zoom';

/** The attributes by which a layout knows a tile and its sizes. */
const NAMING = ['name', 'href', 'sizes'];

/** The elements of a rendered grid that its script works with. */
interface Parts {
  grid: HTMLElement;
  /** As wide as the grid and as high as a medium tile, whatever units that is given in. */
  gauge: HTMLElement;
  /** The wallpaper's. */
  frame: HTMLElement;
  holes: HTMLElement;
}

/**
 * The Start screen: packs tiles of mixed sizes, scales them to its width, and can show one wallpaper through them all.
 *
 * @slot - The tiles, each bare or wrapped in a link, a button or a list item.
 * @part wallpaper - The wallpaper's `<img>`.
 * @part pin - A tile that the grid draws for a stored pin.
 * @part bar - The bar of buttons that shows while editing. It sticks to the bottom of the screen.
 * @part button - Each button of editing. It is also `unpin`, `resize`, `earlier`, `later`, `undo` or `done`.
 */
@Component({ tag: 'phone-tile-grid', styleUrl: 'tile-grid.css', shadow: true })
export class PhoneTileGrid {
  @Element() host!: HTMLPhoneTileGridElement;

  /** How many small tiles fit across, up to 32. A tile that needs more gets them. Default: as many as fit, in twos, and at least 4. */
  @Prop() columns?: number;

  /** The URL of a photo that shows through every tile with no `plateColor` or picture of its own. */
  @Prop() wallpaper?: string;

  /** Stops every tile turning by itself. */
  @Prop({ reflect: true }) paused: boolean = false;

  /** Lets a hold on a tile, or F2, start `editing`. */
  @Prop() editable: boolean = false;

  /** Whether the user can now move, resize and unpin tiles, which open nothing meanwhile. Escape and Back end it. */
  @Prop({ mutable: true, reflect: true }) editing: boolean = false;

  /** The tiles' order and sizes, and which are unpinned. It overrides the children's own. */
  @Prop({ mutable: true }) layout?: TileLayout;

  /** Keeps the layout under this key in `localStorage`, in step across tabs, and shows that key's pins. */
  @Prop() storageKey?: string;

  /** Shows the same arrangement small, each tile as its plate and icon. A press zooms in on that place, and Escape or Back where it was. */
  @Prop({ mutable: true, reflect: true }) zoomed: boolean = false;

  /** Replaces any of the built-in strings, for translation. */
  @Prop() strings?: Partial<TileGridStrings>;

  /** The user, `pin()`, `unpin()` or another tab changed the layout. */
  @Event() phoneLayoutChange!: EventEmitter<{ layout: TileLayout }>;

  /** The user started or ended editing. */
  @Event() phoneEditingChange!: EventEmitter<{ editing: boolean }>;

  /** The user zoomed in. */
  @Event() phoneZoomedChange!: EventEmitter<{ zoomed: boolean }>;

  /** The wallpaper did not load, so tiles keep their plates. A tile's own `phoneImageError` bubbles here too. */
  @Event() phoneImageError!: EventEmitter<ImageErrorDetail>;

  private parts?: Parts;
  /** How many columns there is room for. */
  private fitting = 0;
  private arrangement: Arrangement<Cell> = { cells: [], areas: [], columns: 0 };
  private board?: Board;
  private editMode?: EditMode;
  private readonly zoom = new Zoom();
  private readonly zoomedOut = new Mode(this.host, () => this.zoomIn());
  private following?: AbortController;
  private readonly art = artListeners((detail) => this.phoneImageError.emit(detail));
  private readonly tabOrder = new TabOrder(
    () => [...this.host.shadowRoot!.querySelectorAll<HTMLElement>('.guard')],
    () =>
      this.editMode?.editor
        ? [...this.host.shadowRoot!.querySelectorAll('button')]
        : this.arrangement.cells.map(({ element }) => element),
  );

  /** Brings back the tile of this name, if it was unpinned, as the last. */
  @Method()
  async pin(name: string): Promise<void> {
    this.useBoard().pin(name);
  }

  /** Takes the tile of this name off the grid. A stored pin is removed. */
  @Method()
  async unpin(name: string): Promise<void> {
    this.useBoard().unpin(name);
  }

  /** Whether a tile of this name shows. */
  @Method()
  async isPinned(name: string): Promise<boolean> {
    return this.useBoard().isPinned(name);
  }

  @Watch('layout')
  saveLayout(): void {
    this.board?.keeper.saveGiven();
  }

  @Watch('storageKey')
  followStore(): void {
    this.board?.keeper.followKey();
  }

  componentWillLoad(): void {
    declareTraits(this.host, 'wrapper', 'collection', 'pauser', 'wall');
    // The stand-in slot of hold-space.ts.
    this.host.shadowRoot!.replaceChildren();
  }

  componentWillRender(): void {
    const isEdited = this.editable || this.editing;
    if (isEdited || this.layout || this.storageKey) this.useBoard();
    if (isEdited) this.editMode ??= this.makeEditMode();
    this.editMode?.follow();
  }

  componentDidRender(): void {
    this.parts ??= this.observe();
    this.measure(this.parts);
    this.arrange(this.parts);
    this.followScrolling();
    this.zoom.follow(this.parts.grid, Boolean(this.zoomed));
    this.zoomedOut.follow(this.zoomed);
    reschedule();
  }

  componentDidLoad(): void {
    keepHydrated(this.host);
  }

  connectedCallback(): void {
    this.followScrolling();
    this.followStore();
    this.editMode?.follow();
    this.zoomedOut.follow(this.zoomed);
    // A grid out of the page has no styles by which to tell its cells.
    if (this.parts) this.arrange(this.parts);
  }

  disconnectedCallback(): void {
    this.followScrolling();
    this.followStore();
    this.editMode?.follow();
    this.zoomedOut.follow(this.zoomed);
  }

  /** A grid that only shows its children as they come has no board, and does none of its work. */
  private useBoard(): Board {
    if (this.board) return this.board;
    const keeper = new LayoutKeeper(this.host, {
      changed: this.rearrange,
      edited: (layout) => this.phoneLayoutChange.emit({ layout }),
    });
    this.board = new Board(this.host, keeper);
    keeper.followKey();
    this.rearrange();
    return this.board;
  }

  private makeEditMode(): EditMode {
    const { host } = this;
    return new EditMode({
      host,
      board: this.useBoard(),
      // A grid with a board has named its cells.
      arrangement: () => this.arrangement as Arrangement<NamedCell>,
      part: (selector) => host.shadowRoot!.querySelector(selector),
      arrange: this.rearrange,
      setEditing: (editing) => {
        this.editing = editing;
        this.phoneEditingChange.emit({ editing });
      },
    });
  }

  /** Finds the parts, and from then on packs again when the children or the width call for it. */
  private observe(): Parts {
    const { host } = this;
    const [grid, gauge, frame, holes] = host.shadowRoot!.querySelectorAll<HTMLElement>('.grid,.gauge,.frame,.holes');
    const parts = { grid, gauge, frame, holes };
    new MutationObserver((changes) => {
      const cells = this.board?.all ?? this.arrangement.cells;
      const counts = ({ attributeName }: MutationRecord): boolean => !!this.board || !NAMING.includes(attributeName!);
      if (changes.some((change) => counts(change) && unsettles(host, cells, change))) this.arrange(parts);
    }).observe(host, { childList: true, subtree: true, attributeFilter: ['size', 'hidden', 'style', ...NAMING] });

    const resize = (): void =>
      this.measure(parts) || this.editing || this.zoomed ? this.arrange(parts) : this.drift();
    // A change of height within the callback would be reported as a resize loop. A simulated DOM may have no observer.
    if (globalThis.ResizeObserver) new ResizeObserver(() => requestAnimationFrame(resize)).observe(gauge);
    return parts;
  }

  /** Follows the scrolling of the page and of any container, while there is a wallpaper to move. */
  private followScrolling(): void {
    const { host } = this;
    this.following?.abort();
    if (!this.wallpaper || !host.isConnected) return;
    this.following = new AbortController();
    for (const root of [document, host.getRootNode()]) listen(this.following.signal, root, 'scroll', this.drift);
  }

  /** @returns Whether the number of columns that fit has changed. */
  private measure({ grid, gauge }: Parts): boolean {
    const { width, height } = getComputedStyle(gauge);
    const before = this.fitting;
    this.fitting = columnsFitting(parseFloat(width) / parseFloat(height));
    grid.style.setProperty('--_measured', width);
    grid.style.setProperty('--_pixel', `${pixelLength(window.devicePixelRatio)}px`);
    return before !== this.fitting;
  }

  /** Writes to the DOM at once: after a render, a new or resized tile would be out of place for a frame. */
  private arrange(parts: Parts): void {
    if (this.editMode) this.editMode.arrange(() => this.pack(parts));
    else this.pack(parts);
    this.zoom.refit(parts.grid);
    this.drift();
  }

  private readonly rearrange = (): void => {
    if (this.parts) this.arrange(this.parts);
  };

  private pack({ grid, holes: holeLayer }: Parts): void {
    const { host, columns: asked = NaN } = this;
    const valid = Number.isInteger(asked) && asked > 0 && asked <= MOST_COLUMNS;
    const cells: Cell[] = this.board?.lineUp(this.editMode?.preview) ?? cellsOf(host);
    const { columns, areas, holes } = pack(
      cells.map(({ size }) => size),
      validOr(host, 'columns', this.columns, valid, `a whole number from 1 to ${MOST_COLUMNS}`, this.fitting),
    );
    this.arrangement = { cells, areas, columns };
    grid.style.setProperty('--_columns', `${columns}`);
    const rows = areas.reduce((most, { row, height }) => Math.max(most, row + height), 0);
    grid.style.gridTemplateColumns = trackList('column', columns);
    grid.style.gridAutoRows = trackList('row', rows);
    cells.forEach((cell, i) => place(host, cell, areas[i]));
    holeLayer.replaceChildren(...holes.map((area) => setArea(document.createElement('i'), area)));
  }

  private readonly drift = (): void => {
    if (!this.parts || !this.wallpaper) return;
    const { grid, frame } = this.parts;
    const shift = wallpaperShift(grid.getBoundingClientRect(), frame.getBoundingClientRect(), innerHeight);
    for (const each of grid.querySelectorAll<HTMLElement>('.frame')) each.style.setProperty('--_shift', `${shift}px`);
  };

  /** Moves focus with the arrow keys. */
  private readonly move = (event: KeyboardEvent): void => {
    const step = stepFor(event, isRtl(this.host));
    if (!step) return;
    const { cells, areas } = this.arrangement;
    const focused = event.target as HTMLElement;
    const from = cells.findIndex(({ element }) => element.contains(focused));
    // A field within a tile keeps its arrow keys.
    if (from < 0 || !focusTargets(cells[from]).includes(focused)) return;
    for (const index of toward(areas, areas[from], step.vertical, step.forward)) {
      if (focusCell(cells[index])) return event.preventDefault();
    }
  };

  private zoomIn(place?: Element): void {
    this.zoom.place = place;
    this.zoomed = false;
    this.phoneZoomedChange.emit({ zoomed: false });
  }

  private readonly onZoomedClick = (event: Event): void => {
    consume(event);
    this.zoomIn(cellAt(this.arrangement.cells, event.composedPath())?.element);
  };

  render(): VNode {
    const { host, wallpaper, zoomed, editMode, tabOrder } = this;
    const editor = editMode?.editor;
    const ordered = Boolean(this.layout || editor);
    const guard = (key: string): VNode | false =>
      ordered && <div key={key} class="guard" tabindex="0" onFocus={tabOrder.onGuardFocus} />;
    const wall = (lifted: boolean): VNode => (
      <div key={`wall ${lifted}`} class={{ wall: true, lifted }}>
        <div class="frame">
          {wallpaper && <img part="wallpaper" alt="" src={wallpaper} {...(lifted ? {} : this.art)} />}
        </div>
      </div>
    );
    return (
      <div
        class={{ room: true, editable: this.editable || !!editor, editing: !!editor, ordered, zoomed }}
        onKeyDown={tabOrder.onKeyDown}
      >
        {guard('first')}
        <div key="container" class="container">
          <div class="grid" onKeyDown={this.move} onClickCapture={zoomed ? this.onZoomedClick : undefined}>
            <div key="gauge" class="gauge" />
            {wall(false)}
            <div key="holes" class="holes" />
            <slot key="slot" />
            <div key="pins" class="pins" />
            {editor && wallpaper && wall(true)}
            {editor && pickedView(host, editor)}
          </div>
        </div>
        {editor && barView(host, editor)}
        {editMode && <div key="status" role="status" />}
        {guard('last')}
      </div>
    );
  }
}
