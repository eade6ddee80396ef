import type { ItemRange, Layout } from './layout';
import {
  ROUNDING,
  anchorOf,
  cover,
  distance,
  heightOf,
  itemsBefore,
  linesIn,
  placeAfter,
  roomFor,
  spanOf,
  survivingPlace,
  type Place,
  type PlacedLine,
  type Span,
} from './lines';
import type { ScrollBox } from './scroll-box';
import { isPlaced, steer, type Aim, type Steering, type SteeringEvent } from './steering';

/** What puts items in the page. */
export interface Drawing {
  /** How many items there are. */
  readonly count: number;
  /** Those that are in the page. */
  readonly drawn: ItemRange;
  /** Whether what is in the page will do for these. */
  shows(range: ItemRange): boolean;
  /** Draws at least these: at once, or else later, and then calls `update`. */
  draw(range: ItemRange): void;
}

/** Drawing items tells their heights, which may call for other items. It settles in two or three rounds. */
const MOST_ROUNDS = 8;

const TOP: Place = { start: 0, y: 0 };

/**
 * Keeps the items near the view drawn, and the view still. Those that are not drawn are blank room above and below.
 * The room above takes up whatever changes, so a scroll is not interrupted unless that room runs out or is wrong.
 */
export class Virtualiser {
  private steering: Steering = { state: 'following' };
  /** The lines near the view, placed as they are at `scrollTop`. */
  private lines: PlacedLine[] = [];
  private scrollTop = 0;
  /** These three are as the last update found them. */
  private box?: ScrollBox;
  private height = 0;
  private count = 0;

  constructor(
    private layout: Layout,
    private drawing: Drawing,
  ) {}

  /** The items near the view. */
  get span(): Span {
    return spanOf(this.lines);
  }

  /** The first line that starts in the view. */
  get anchor(): Place {
    return anchorOf(this.lines, this.height) ?? TOP;
  }

  /** That line, and those below it. */
  get linesFromAnchor(): Place[] {
    const { start } = this.anchor;
    return this.lines.filter((line) => line.start >= start);
  }

  /** How many lines a press of Page Down passes. */
  get pageSize(): number {
    return Math.max(1, this.lines.filter(({ y }) => y >= 0 && y < this.height).length - 1);
  }

  /** Whether the user, and not the virtualiser, has scrolled since the last update. */
  get hasScrolled(): boolean {
    return this.box !== undefined && isPlaced(this.steering) && this.scrollTop !== this.box.scrollTop;
  }

  /**
   * Brings an item into view at the next update.
   * @param share Where in the view, from 0 (top) to 1 (bottom). Without it, the view moves as little as it can.
   */
  reveal(index: number, share?: number): void {
    this.followScroll();
    share ??= this.nearestShare(index);
    if (share !== undefined) this.send({ type: 'aimed', aim: { index, share } });
    else if (this.steering.state === 'seeking') this.send({ type: 'aimed', aim: undefined });
  }

  /** Goes back to an earlier `anchor` at the next update. */
  restore({ start, y }: Place): void {
    this.send({ type: 'aimed', aim: { index: start, share: 0, y } });
  }

  /** Lets a revealed item move with the rest. */
  release(): void {
    this.send({ type: 'disturbed' });
  }

  /** The scroll position is lost when an element leaves the page. */
  detach(): void {
    this.send({ type: 'lost' });
  }

  /**
   * Carries the view over a change of items. At the very top it stays there, and shows what has arrived.
   * @param successors Gives the new index of each of some items, if it is still there.
   */
  carry(successors: (indices: number[]) => (number | undefined)[]): void {
    this.followScroll();
    this.release();
    const { lines, anchor, span } = this;
    const { aim } = this.steering;
    const [index, ...indices] = successors([aim?.index ?? -1, ...lines.map(({ start }) => start)]);
    if (aim) this.send({ type: 'aimed', aim: index === undefined ? undefined : { ...aim, index } });
    const isAtTop = span.start === 0 && span.y > -ROUNDING;
    const place = isAtTop ? TOP : (survivingPlace(lines, indices, this.height) ?? anchor);
    if (Math.abs(place.start - anchor.start) > span.end - span.start) this.detach();
    this.moveTo(place);
  }

  /** The items that the next update will want, as far as can be told before they are drawn. */
  foresee(spare: number, height: number = this.height): Span {
    return this.cover(this.anchor, height, spare);
  }

  /**
   * For each scroll, resize and change.
   * @param spare The px to draw on each side of the view, because the browser scrolls before script hears of it.
   */
  update(box: ScrollBox, spare: number): void {
    this.box = box;
    if (!box.hasBox) return this.detach();
    this.followScroll();
    const { anchor } = this;
    this.measure(box);
    if (anchor.start >= this.count) this.detach();
    this.fill(box, anchor, spare);
    this.position(box);
  }

  private send(event: SteeringEvent): void {
    this.steering = steer(this.steering, event);
  }

  private roomFor(items: number): number {
    return roomFor(Math.max(0, items), this.count, this.layout.estimate);
  }

  private insetAt(index: number): number {
    return this.layout.insetAt?.(index) ?? 0;
  }

  /** Leaves one line, around which the next update lays the others. */
  private moveTo({ start, y }: Place): void {
    this.lines = [{ ...this.layout.lineAt(start), y }];
  }

  /** The end of the view that an item is beyond, if it is not all in view. */
  private nearestShare(index: number): number | undefined {
    const line = this.lines.find(({ start, end }) => start <= index && index < end);
    if (!line) return index < this.span.start ? 0 : 1;
    if (line.y < this.insetAt(index) - ROUNDING) return 0;
    return line.y + line.height > this.height + ROUNDING ? 1 : undefined;
  }

  /** Moves the lines by as much as the user has scrolled, or to where the scrollbar has jumped. */
  private followScroll(): void {
    const { box, layout, lines, height, count, scrollTop: from } = this;
    if (!lines.length || !this.hasScrolled || !box?.hasBox) return;
    const { scrollTop: to, mostScroll } = box;
    const { start, end, y } = this.span;
    const moved = to - from;
    const isAtEnd = to >= mostScroll - ROUNDING;
    this.scrollTop = to;
    // The browser did this, as the items shrank or the view grew.
    if (isAtEnd && moved < 0 && end === count) return;
    this.release();

    // A jump passes the same share of the items on that side as of the scrolling that was left there.
    const bottom = y + heightOf(lines);
    const itemsAbove = itemsBefore(lines, 0);
    const itemsBelow = count - itemsBefore(lines, height);
    const scrollBelow = bottom - height + this.roomFor(count - end);
    const hasJumpedUp = start > 0 && (to === 0 || y - moved > height);
    const hasJumpedDown = end < count && bottom < moved;
    if (hasJumpedUp) this.moveTo(placeAfter(layout, (itemsAbove * to) / from, count));
    else if (isAtEnd && end < count) this.moveTo({ start: count - 1, y: -mostScroll });
    else if (hasJumpedDown) this.moveTo(placeAfter(layout, itemsAbove + (itemsBelow * moved) / scrollBelow, count));
    else this.lines = lines.map((line) => ({ ...line, y: line.y - moved }));
  }

  private measure(box: ScrollBox): void {
    const { count } = this.drawing;
    // A list that has no height set grows with its items, until it scrolls.
    const mayGrow = count !== this.count && box.mostScroll < ROUNDING;
    this.count = count;
    if (mayGrow) box.holdExtent(this.roomFor(count));
    const { height } = box;
    if (height !== this.height) this.release();
    this.height = height;
    this.layout.measure();
  }

  private placeOf({ index, share, y }: Aim, height: number): Place {
    if (y !== undefined) return { start: index, y };
    const inset = this.insetAt(index);
    return { start: index, y: inset + share * Math.max(0, height - inset - this.layout.lineAt(index).height) };
  }

  private cover(anchor: Place, height: number, spare: number): Span {
    const { aim } = this.steering;
    return cover(this.layout, aim ? this.placeOf(aim, height) : anchor, this.drawing.count, height, spare);
  }

  /** Draws and measures until the items that are drawn are the ones that the view needs. */
  private fill(box: ScrollBox, anchor: Place, spare: number): void {
    const { layout, drawing } = this;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const span = this.cover(anchor, this.height, spare);
      // Items that an estimate drew too many of can wait for the next update, unless they pass for the end being near.
      if (round > 0 && this.span.end < this.count) span.end = Math.max(span.end, this.span.end);
      this.lines = linesIn(layout, span);
      if (drawing.shows(span)) return;
      // Drawing must not shorten the list under the scroll position.
      box.holdExtent();
      drawing.draw(span);
      const drawsLater = !drawing.shows(span);
      if (drawsLater) return;
      layout.measureDrawn?.(span);
    }
  }

  /** Sizes the room around the drawn items, so that the lines are in their places. */
  private position(box: ScrollBox): void {
    const { layout, drawing, span } = this;
    const { start, end } = drawing.drawn;
    // Nothing near the view has been drawn yet.
    if (end < span.start || start > span.end) return;
    const y = span.y + distance(layout, span.start, start);
    const room = this.roomFor(start);
    const above = this.scrollTop + y;
    const isWrong = start === 0 ? Math.abs(above) >= ROUNDING : above < room / 2;
    const mustScroll = isWrong || !isPlaced(this.steering);
    const top = mustScroll ? Math.round(room - y) : this.scrollTop;
    box.setRoom(start === 0 ? 0 : top + y - (layout.leadAt?.(start) ?? 0), this.roomFor(this.count - end));
    if (drawing.shows(span)) box.releaseExtent();
    if (mustScroll) box.scrollTo(top);
    this.scrollTop = box.scrollTop;
    this.send({ type: 'placed' });
  }
}
