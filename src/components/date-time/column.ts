import type { Cell, Draft } from './draft';
import type { Unit } from './kind';

/** How far a column can be pulled past its end, in squares. Under a half, so that the end is still the nearest. */
const GIVE = 0.4;

/** A jump to a far option shows as a glide past this many. */
const LONGEST_JUMP = 6;

/** The most squares that one glide passes, all of which are drawn. */
const LONGEST_GLIDE = 30;

const clamp = (least: number, value: number, most: number): number => Math.min(Math.max(value, least), most);

/** Where a column's strip of squares stands. The draft has the choice; this has only the picture of it. */
export class Column {
  isHeld = false;
  /** The rendered strip, which CSS glides to `position`. */
  strip?: HTMLElement;
  /** Where the latest glide began. */
  private origin: number;

  /** @param position How many squares it has turned since the page opened. It is a whole number unless it is held. */
  constructor(
    readonly unit: Unit,
    private draft: Draft,
    private redraw: () => void,
    public position: number = 0,
  ) {
    this.origin = position;
  }

  /** The position of the chosen square. */
  get rest(): number {
    return Math.round(this.position);
  }

  /** The position that is on screen, part of the way through a glide. */
  get shown(): number {
    const percent = this.strip && getComputedStyle(this.strip).translate?.split(' ')[1];
    return percent ? parseFloat(percent) / -100 : this.position;
  }

  /** Follows a finger. */
  hold(position: number): void {
    this.isHeld = true;
    this.turn(position, GIVE);
    this.origin = this.position;
  }

  /** Glides to the square that is nearest to `position`, which is chosen at once. */
  glide(position: number): void {
    const { rest } = this;
    this.isHeld = false;
    this.origin = this.shown;
    this.turn(clamp(rest - LONGEST_GLIDE, Math.round(position), rest + LONGEST_GLIDE), 0);
  }

  /** Chooses the option that is nearest to `wanted`, however far it is. */
  jump(wanted: number): void {
    const { draft, unit } = this;
    const before = draft.placeOf(unit).index;
    draft.choose(unit, wanted);
    this.origin = this.shown;
    this.position += clamp(-LONGEST_JUMP, draft.placeOf(unit).index - before, LONGEST_JUMP);
    this.redraw();
  }

  /** The squares, by position, that come within `reach` of the middle at any time in the glide. */
  cells(reach: number): [number, Cell][] {
    const { draft, unit, rest } = this;
    const { options, index, loops } = draft.placeOf(unit);
    const origin = clamp(rest - LONGEST_GLIDE, Math.round(this.origin), rest + LONGEST_GLIDE);
    const cells: [number, Cell][] = [];
    for (let at = Math.min(origin, rest) - reach; at <= Math.max(origin, rest) + reach; at++) {
      const place = index + at - rest;
      const option = loops ? options.at(place % options.length) : options[place];
      if (option !== undefined) cells.push([at, draft.cellOf(unit, option)]);
    }
    return cells;
  }

  private turn(position: number, give: number): void {
    const { draft, unit, rest } = this;
    const { options, index, loops } = draft.placeOf(unit);
    const first = rest - index;
    this.position = loops ? position : clamp(first - give, position, first + options.length - 1 + give);
    if (this.rest !== rest) draft.choose(unit, options.at((this.rest - first) % options.length)!);
    this.redraw();
  }
}
