// Carries one item to a new place among others. It asks only about boxes, so the places need not be drawn.
import { scrollerOf } from '../elements/scroller';
import { listen } from '../events/lifetime';
import { edgeScroller } from './edge-scroll';
import { distanceBetween, trackPointer, type Follower } from './pointer';

/** In px from the top left corner of the area that holds the items. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a reorder needs of rows or a grid. A `Place` is however they name a position. */
export interface Sortable<Place> {
  /** As large as all the items, drawn or not. The carried one stays within it. */
  area: HTMLElement;
  /** Shows the carried item at `box`. `home` is the room that the others have left for it. */
  draw(box: Box, home: Box): void;
  /** The place for an item at `box`, unless that is the one it has. */
  placeAt(box: Box): Place | undefined;
  /** Has the others make way for the reorder's `place`, and tells it the new home by `placed`. */
  makeWay(): void;
}

/** A press on a grip lifts its item after this many px, which is sooner than a swipe or a scroll would take it. */
const LIFT_DISTANCE = 5;

const within = (value: number, most: number): number => Math.max(0, Math.min(most, value));

/** Gives a function that takes a box from the viewport into an area, which an ancestor may have scaled. */
export function measurer(area: HTMLElement): (box: Box) => Box {
  const origin = area.getBoundingClientRect();
  const scale = Math.round(origin.width) / area.offsetWidth || 1;
  return ({ x, y, width, height }) => ({
    x: (x - origin.x) / scale,
    y: (y - origin.y) / scale,
    width: width / scale,
    height: height / scale,
  });
}

/** Follows a press that needs no hold, such as one on a grip. If it moves, it calls `lift` and goes on to `drag`. */
export function followGrip(press: PointerEvent, lift: () => void, drag: Follower): void {
  let isLifted = false;
  trackPointer(press, {
    move(pointer) {
      if (!isLifted && distanceBetween(press, pointer) >= LIFT_DISTANCE) {
        isLifted = true;
        lift();
      }
      if (isLifted) drag.move(pointer);
    },
    end(release) {
      if (isLifted) drag.end(release);
    },
  });
}

/** One item, from being lifted to being let go. It holds no item's element, so any may be replaced meanwhile. */
export class Reorder<Place> {
  /** Where it would go if it were let go now. Absent until it has left its own place. */
  place?: Place;
  private home?: Box;
  /** From its corner to the pointer. */
  private grip?: { x: number; y: number };
  private pointer: PointerEvent;
  private frame?: number;
  private readonly scrollAtEdge: (y: number, time: number) => boolean;
  private readonly life = new AbortController();

  constructor(
    private sortable: Sortable<Place>,
    private press: PointerEvent,
  ) {
    const scroller = scrollerOf(sortable.area);
    this.pointer = press;
    this.scrollAtEdge = edgeScroller(sortable.area, scroller, press.clientY);
    for (const target of [document, scroller.element]) listen(this.life.signal, target, 'scroll', () => this.wake());
  }

  /** Hears of the item's box in each new arrangement, starting with the one that it is lifted from. */
  placed(home: Box): void {
    this.home = home;
    this.draw();
  }

  moveTo(pointer: PointerEvent): void {
    this.pointer = pointer;
    this.wake();
  }

  /** Brings the item to the pointer at once, and has the others make way. */
  follow(): void {
    const box = this.draw();
    const place = box && this.sortable.placeAt(box);
    if (place === undefined) return;
    this.place = place;
    this.sortable.makeWay();
  }

  /** @returns The place that a release drops it in. With no release it is cancelled, and has none. */
  end(release?: PointerEvent): Place | undefined {
    if (release) {
      this.pointer = release;
      this.follow();
    }
    this.life.abort();
    return release && this.place;
  }

  /** A pointer at rest costs no frames, unless the page scrolls under it. */
  private wake(): void {
    this.frame ??= requestAnimationFrame((time) => {
      this.frame = undefined;
      if (this.life.signal.aborted) return;
      if (this.scrollAtEdge(this.pointer.clientY, time)) this.wake();
      this.follow();
    });
  }

  private draw(): Box | undefined {
    const { home, sortable } = this;
    if (!home) return undefined;
    const { area } = sortable;
    const inArea = measurer(area);
    const pointOf = ({ clientX: x, clientY: y }: PointerEvent): Box => inArea({ ...home, x, y });
    const { x, y } = pointOf(this.pointer);
    this.grip ??= { x: pointOf(this.press).x - home.x, y: pointOf(this.press).y - home.y };
    // Beyond the area it would give the page more to scroll, without end.
    const box = {
      ...home,
      x: within(x - this.grip.x, area.offsetWidth - home.width),
      y: within(y - this.grip.y, area.offsetHeight - home.height),
    };
    sortable.draw(box, home);
    return box;
  }
}
