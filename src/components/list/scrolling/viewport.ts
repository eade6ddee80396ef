import { hasLayout, isHidden } from '../../../utils/elements/layout';
import type { ListScrollOptions } from '../types';
import { ROUNDING, anchorOf, cover, placesIn, roomFor, survivingPlace, type Place, type Span } from './cover';

/** The rows, as a viewport needs them. */
export interface DrawnRows {
  /** The element that holds them, in normal flow. */
  readonly element: HTMLElement;
  readonly count: number;
  /** Whether just these are drawn, and up to date. */
  shows(start: number, end: number): boolean;
  draw(start: number, end: number): void;
  /** The height of each row that is drawn. */
  measure(): Map<number, number>;
  /** Whether headings stay at the top of the view, over the rows. */
  readonly headingsStick: boolean;
  /** The row of the heading that this one is under. It is drawn whenever this one is. */
  headingAbove(row: number): number | undefined;
}

type Block = NonNullable<ListScrollOptions['block']>;

/** How far down the room that a row leaves in the view it goes. */
const SHARES = { start: 0, center: 0.5, end: 1 };

/** A row's height until any has been measured, in px. */
const FIRST_ESTIMATE = 72;

/** Drawing rows tells their heights, which may call for other rows. It settles in two or three rounds. */
const MOST_ROUNDS = 8;

const TOP: Place = { row: 0, y: 0 };

/**
 * Keeps the rows near the view drawn, and the view still. The rows that are not drawn are blank room above and below.
 * The room above takes up whatever changes, so the scroll position is set only when that room runs out or is wrong.
 */
export class Viewport {
  /** The rows that are drawn, placed as they were at `scrollTop`. */
  span: Span = { ...TOP, end: 0 };
  private heights = new Map<number, number>();
  private estimate?: number;
  private scrollTop = 0;
  private height = 0;
  /** How many rows there were at the last update. */
  private count = 0;
  /** A row that was asked for. It keeps its place, as pictures load, until the user does something. */
  private aim?: { row: number; share: number };
  /** Where the view must be after a change of rows. */
  private carried?: Place;
  /** Whether the scroll position has stopped telling where the view is, as when the list was out of the page. */
  private isAdrift = false;

  constructor(
    private scroller: HTMLElement,
    private rows: DrawnRows,
  ) {}

  /** The first row that starts in the view. */
  get anchor(): Place {
    return anchorOf(this.places, this.height) ?? TOP;
  }

  /** How many rows a press of Page Down passes. */
  get pageSize(): number {
    return Math.max(1, this.places.filter(({ y }) => y >= 0 && y < this.height).length - 1);
  }

  /** Whether the user, and not the viewport, has scrolled since the last update. */
  get hasScrolled(): boolean {
    return !this.isAdrift && this.scrollTop !== this.readScrollTop();
  }

  /** Brings a row into view at the next update. */
  reveal(row: number, block: Block): void {
    this.followScroll();
    const side = block === 'nearest' ? this.sideOf(row) : block;
    if (!side) return;
    this.aim = { row, share: SHARES[side] };
    if (!this.heights.has(row)) this.isAdrift = true;
  }

  /** Lets a revealed row move with the rest. */
  release(): void {
    if (!this.isAdrift) this.aim = undefined;
  }

  /** The scroll position is lost when an element leaves the page. */
  detach(): void {
    this.isAdrift = true;
  }

  /**
   * Carries the view over a change of rows. At the very top it stays there, and shows what has arrived.
   * @param successors Gives what has become of some of the rows that there were.
   */
  carry(successors: (rows: number[]) => (number | undefined)[]): void {
    this.followScroll();
    this.release();
    const { aim, anchor, height } = this;
    const places = this.carried ? [this.carried] : this.places;
    const [aimed, ...rows] = successors([aim?.row ?? -1, ...places.map(({ row }) => row)]);
    const isAtTop = places[0]?.row === 0 && places[0].y > -ROUNDING;
    this.aim = aim && aimed !== undefined ? { ...aim, row: aimed } : undefined;
    this.carried = isAtTop ? TOP : (survivingPlace(places, rows, height) ?? anchor);
    this.heights = new Map();
    // A few rows say little of the rest.
    if (places.length < 3) this.estimate = undefined;
    if (Math.abs(this.carried.row - anchor.row) > places.length) this.isAdrift = true;
  }

  /**
   * For each scroll, resize and change.
   * @param spare The px of rows to draw on each side of the view.
   */
  update(spare: number): void {
    const { scroller, rows } = this;
    if (isHidden(scroller)) return this.detach();
    this.followScroll();
    const extent = rows.element.parentElement!;
    // A list that has no height set grows with its rows.
    if (this.carried) extent.style.minHeight = `${Math.max(extent.offsetHeight, this.roomFor(rows.count))}px`;
    const height = hasLayout() ? scroller.clientHeight : innerHeight;
    if (height !== this.height) this.release();
    const place = this.carried ?? this.anchor;
    this.height = height;
    this.count = rows.count;
    if (!this.carried) this.heights = rows.measure();
    this.fill(place, extent, spare);
    this.position();
    extent.style.minHeight = '';
    this.carried = undefined;
    this.isAdrift = false;
    this.scrollTop = this.readScrollTop();
  }

  private readonly heightOf = (row: number): number => this.heights.get(row) || (this.estimate ?? FIRST_ESTIMATE);

  private roomFor(rows: number): number {
    return roomFor(rows, this.rows.count, this.estimate ?? FIRST_ESTIMATE);
  }

  private get places(): Place[] {
    return placesIn(this.span, this.heightOf);
  }

  private get mostScroll(): number {
    return hasLayout() ? this.scroller.scrollHeight - this.scroller.clientHeight : Infinity;
  }

  /** Safari's goes past the ends as it bounces. */
  private readScrollTop(): number {
    return Math.max(0, Math.min(this.scroller.scrollTop, this.mostScroll));
  }

  private headingHeightOf(row: number): number {
    const heading = this.rows.headingAbove(row);
    return heading === undefined ? 0 : this.heightOf(heading);
  }

  /** The px at the top of the view that a row's heading covers. */
  private insetOf(row: number): number {
    return this.rows.headingsStick ? this.headingHeightOf(row) : 0;
  }

  /** The end of the view that a row is beyond, if it is not all in view. */
  private sideOf(row: number): 'start' | 'end' | undefined {
    const place = this.places.find((each) => each.row === row);
    if (!place || this.carried) return row < this.span.row ? 'start' : 'end';
    if (place.y < this.insetOf(row) - ROUNDING) return 'start';
    return place.y + this.heightOf(row) > this.height + ROUNDING ? 'end' : undefined;
  }

  /** Moves the span by as much as the user has scrolled, or to where the scrollbar has jumped. */
  private followScroll(): void {
    if (this.carried || !this.hasScrolled || isHidden(this.scroller)) return;
    const top = this.readScrollTop();
    const moved = top - this.scrollTop;
    const { count } = this;
    const { row: start, end } = this.span;
    const isAtEnd = top >= this.mostScroll - ROUNDING;
    this.scrollTop = top;
    // The browser did this, as the rows shrank or the view grew.
    if (isAtEnd && moved < 0 && end === count) return;
    this.aim = undefined;
    const y = this.span.y - moved;
    const bottom = this.places.reduce((sum, { row }) => sum + this.heightOf(row), y);
    const jumpTo = (position: number): void => {
      const row = Math.min(Math.floor(position), count - 1);
      this.span = { row, y: Math.round((row - position) * this.heightOf(row)), end: row + 1 };
    };
    if (top === 0 && start > 0) jumpTo(0);
    else if (isAtEnd && end < count) this.span = { row: count - 1, y: -this.mostScroll, end: count };
    else if (y > this.height && start > 0) jumpTo((start * top) / (top + y));
    else if (bottom < 0 && end < count) jumpTo(end + ((count - end) * -bottom) / this.roomFor(count - end));
    else this.span = { row: start, y, end };
  }

  private placeOf({ row, share }: { row: number; share: number }): Place {
    const inset = this.insetOf(row);
    return { row, y: inset + share * Math.max(0, this.height - inset - this.heightOf(row)) };
  }

  /** Draws and measures until the rows that are drawn are the ones that the view needs. */
  private fill(place: Place, extent: HTMLElement, spare: number): void {
    const { rows, aim } = this;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const span = cover(aim ? this.placeOf(aim) : place, rows.count, this.height, this.heightOf, spare);
      // Rows that an estimate drew too many of can wait for the next update, unless they pass for the end being near.
      if (round > 0 && this.span.end < rows.count) span.end = Math.max(span.end, this.span.end);
      this.span = span;
      if (rows.shows(span.row, span.end)) return;
      // Drawing must not shorten the list under the scroll position.
      extent.style.minHeight ||= `${extent.offsetHeight}px`;
      rows.draw(span.row, span.end);
      const heights = rows.measure();
      // A row that has just gone is still known, or an estimate could call it back.
      this.heights = new Map([...this.heights, ...heights]);
      // Further down, a new estimate would move the scrollbar under the user's hand.
      if (span.row === 0 || !this.estimate) this.estimate = meanOf([...heights.values()]);
    }
  }

  /** Sizes the room around the drawn rows, so that they are where the span says. */
  private position(): void {
    const { scroller, rows } = this;
    const { row: start, y, end } = this.span;
    const room = this.roomFor(start);
    const above = this.scrollTop + y;
    const isWrong = start === 0 ? Math.abs(above) >= ROUNDING : above < room / 2;
    const mustScroll = this.isAdrift || isWrong;
    const top = mustScroll ? Math.round(room - y) : this.scrollTop;
    rows.element.style.marginTop = `${start === 0 ? 0 : top + y - this.headingHeightOf(start)}px`;
    rows.element.style.marginBottom = `${this.roomFor(rows.count - end)}px`;
    if (mustScroll) scroller.scrollTop = top;
  }
}

/** Nothing for no heights, or for those of a simulated DOM. */
const meanOf = (heights: number[]): number | undefined =>
  heights.reduce((sum, height) => sum + height, 0) / heights.length || undefined;
