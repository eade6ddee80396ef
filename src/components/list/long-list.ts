import { afterNextPaint } from '../../utils/elements/paint';
import { listen, whenAborted } from '../../utils/events/lifetime';
import { fitGutters } from '../../utils/elements/gutters';
import { nearestChoice } from '../../utils/collection/listing';
import { MeasuredRows } from '../../utils/virtual/measured-rows';
import { ScrollBox } from '../../utils/virtual/scroll-box';
import { Virtualiser } from '../../utils/virtual/virtualiser';
import { Contents, type ListEntry } from './contents';
import { followSizes } from './follow-sizes';
import type { Selection } from './input/selection';
import { setAttributes } from './rows/dom';
import { Rows } from './rows/rows';
import type { ListPlace, ListScrollOptions } from './types';

export interface LongListOwner {
  host: HTMLPhoneListElement;
  /** Answers nothing in a list that is not selectable. */
  isSelected(value: string): boolean | undefined;
  /** The items have changed, from these. */
  replaced(before: ListEntry[]): void;
  endReached(): void;
}

/** What keys and pointers act on. */
export interface Actions {
  host: HTMLPhoneListElement;
  list: LongList;
  selection: Selection;
  /** Tells the page of a press on a row. False if the page has dealt with it. */
  activate(row: number): boolean;
  openGrid(): void;
}

/** Px of rows to keep ready on each side of the view. */
const SPARE = 400;

/** Where in the view a revealed row goes. */
const SHARES = { start: 0, center: 0.5, end: 1, nearest: undefined };

/** The user has left the end when the drawn rows stop this many short of it. */
const AWAY_FROM_END = 5;

/** When the active row goes, the first of this many after it that stays takes over. */
const LOOK_AHEAD = 100;

/** A press within this many ms of a scroll is there to stop it. */
const SCROLL_PAUSE = 100;

/** In a list of fewer rem than this, the built-in text wraps. */
const NARROW = 14;

/** A view that is scrolled by less than this many px shows only the head of a long list. */
const HEAD_REACH = 4000;

/** Keeps the contents, the rows in the page and the view in step. */
export class LongList {
  readonly contents: Contents;
  readonly rows: Rows;
  readonly virtualiser: Virtualiser;
  private layout: MeasuredRows;
  private box: ScrollBox;
  /** The last item, as it was when the end was last reached. */
  private reached?: string;
  private scrolledAt = -Infinity;
  /** The px of rows to draw on each side of the view. */
  private spare = SPARE;
  /** The sizes as the last update left them. */
  private drawnAt?: string;
  /** Focus that moves while this is true is the list's own doing. */
  isUpdating = false;

  constructor(
    private owner: LongListOwner,
    readonly scroller: HTMLElement,
    private grid: HTMLElement,
  ) {
    this.contents = new Contents(owner.host, () => this.readAll());
    this.rows = new Rows(owner.host, grid, this.contents, owner.isSelected);
    this.layout = new MeasuredRows(this.rows);
    this.box = new ScrollBox(scroller);
    this.virtualiser = new Virtualiser(this.layout, this.rows);
  }

  get isScrolling(): boolean {
    return performance.now() - this.scrolledAt < SCROLL_PAUSE;
  }

  /** Follows scrolling and sizes while the list is in the page, which is until the signal aborts. */
  connect(signal: AbortSignal): void {
    const { scroller, grid, virtualiser } = this;
    this.fitWidth();
    followSizes(signal, [scroller, grid], this.sizes, () => {
      this.fitWidth();
      // Most changes of size are the list's own, as it draws rows.
      if (this.sizes() !== this.drawnAt) this.update();
    });
    listen(signal, scroller, 'scroll', ({ target }) => {
      if (target !== scroller || !virtualiser.hasScrolled) return;
      this.scrolledAt = performance.now();
      this.update();
    });
    listen(signal, scroller, 'pointerdown', () => virtualiser.release());
    whenAborted(signal, () => {
      virtualiser.detach();
      this.rows.clear();
    });
  }

  /** Brings every row up to date. */
  redraw(): void {
    this.rows.outdate();
    this.update();
  }

  /** Takes in the latest items, and any of a long list that were left for later. */
  readAll(): void {
    this.update(true);
  }

  /** The row of a value, among the latest items. */
  rowOf(value: string): number | undefined {
    this.readAll();
    return this.contents.rowsOf([value])[0];
  }

  reveal(row: number, block: ListScrollOptions['block'] = 'nearest'): void {
    this.virtualiser.reveal(row, SHARES[block]);
    this.update();
  }

  /** Where it is, by an item and not by a distance, since rows may come and go above. */
  get place(): ListPlace {
    const { virtualiser, contents } = this;
    const { span } = virtualiser;
    const isAtTop = span.start === 0 && span.y >= 0;
    const line = virtualiser.linesFromAnchor.find(({ start }) => contents.rows[start]);
    return isAtTop || !line ? {} : { value: contents.rows[line.start]?.value, offset: Number(line.y.toFixed(2)) };
  }

  /** Returns whether the place's item is in the list. */
  goTo({ value, offset }: ListPlace): boolean {
    const row = value == null ? 0 : this.rowOf(`${value}`);
    if (row === undefined) return false;
    if (value == null && this.place.value === undefined) return true;
    this.virtualiser.restore({ start: row, y: Number(offset) || 0 });
    this.update();
    return true;
  }

  /** Gives a row focus, where it is. With no `focusVisible`, the browser decides whether it gets a ring. */
  focus(row: number, focusVisible?: boolean): void {
    this.activate(row);
    const options = { preventScroll: true, focusVisible };
    this.rows.at(row)?.target.focus(options);
  }

  /** Puts focus where Tab would. */
  focusStop(options?: FocusOptions): void {
    this.update();
    (this.rows.setTabStops(this.virtualiser.anchor.start) ?? this.scroller).focus(options);
  }

  /** Makes a row the one that keys act on. */
  activate(row: number): void {
    if (row === this.rows.active) return;
    this.rows.active = row;
    this.redraw();
  }

  private readonly sizes = (): string => {
    const { scroller, grid, virtualiser } = this;
    return [
      virtualiser.span.start,
      virtualiser.span.end,
      grid.offsetHeight,
      scroller.clientWidth,
      scroller.clientHeight,
    ].join();
  };

  private fitWidth(): void {
    const { scroller } = this;
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    fitGutters(this.owner.host, scroller);
    scroller.toggleAttribute('narrow', scroller.offsetWidth < NARROW * rem);
  }

  /** The first screen of a long list is painted before any spare rows are drawn. */
  private postponeSpare(): void {
    this.spare = 0;
    afterNextPaint(() => {
      this.spare = SPARE;
      this.update();
    });
  }

  private read(needsAll: boolean): void {
    const { contents, rows, virtualiser } = this;
    const { rows: before, entries } = contents;
    const headWillDo = !needsAll && !(contents.isPartial && this.scroller.scrollTop > HEAD_REACH);
    if (!contents.read(headWillDo)) return;
    if (contents.isPartial) this.postponeSpare();
    rows.outdate();
    if (contents.rows === before) return;
    const successors = (old: number[]): (number | undefined)[] =>
      before.length ? contents.rowsOf(old.map((row) => before[row]?.value)) : [];
    virtualiser.carry(successors);
    rows.forget();
    this.layout.forget();
    if (rows.active !== undefined) {
      const { active: was } = rows;
      const nextKept = (): number | undefined =>
        successors(Array.from({ length: LOOK_AHEAD }, (_, i) => was + i)).find((row) => row !== undefined);
      const active = successors([was])[0] ?? nearestChoice(contents.rows, nextKept() ?? was, 1);
      rows.active = active < 0 ? undefined : active;
    }
    setAttributes(this.grid, { 'aria-rowcount': rows.count, hidden: rows.count ? undefined : '' });
    this.owner.replaced(entries);
  }

  private update(needsAll: boolean = false): void {
    const { scroller, rows, virtualiser } = this;
    // Taking out a row, and `renderItem`, run the page's code, which may ask for more.
    if (this.isUpdating) return queueMicrotask(() => this.update(needsAll));
    if (!scroller.isConnected) return this.read(needsAll);
    this.isUpdating = true;
    try {
      const focused = focusedIn(scroller);
      this.read(needsAll);
      virtualiser.update(this.box, this.spare);
      const stop = rows.setTabStops(virtualiser.anchor.start);
      if (focused && !focusedIn(scroller)) (focused.isConnected ? focused : stop)?.focus({ preventScroll: true });
      if (focused && !focusedIn(scroller)) (stop ?? scroller).focus({ preventScroll: true });
    } finally {
      this.isUpdating = false;
    }
    this.drawnAt = this.sizes();
    if (this.box.hasBox) this.watchEnd();
  }

  private watchEnd(): void {
    const left = this.rows.count - this.virtualiser.span.end;
    const last = this.contents.entries.at(-1)?.value;
    if (left >= AWAY_FROM_END || last === undefined) this.reached = undefined;
    if (left > 0 || last === this.reached) return;
    this.reached = last;
    this.owner.endReached();
  }
}

/** The focused element, if it is in a row or is the scroller itself. */
function focusedIn(scroller: HTMLElement): HTMLElement | undefined {
  const root = scroller.getRootNode() as ShadowRoot;
  const inside = root.activeElement;
  const slotted = (root.host.getRootNode() as Document | ShadowRoot).activeElement;
  if (inside) return scroller.contains(inside) ? (inside as HTMLElement) : undefined;
  return slotted && root.host.contains(slotted) ? (slotted as HTMLElement) : undefined;
}
