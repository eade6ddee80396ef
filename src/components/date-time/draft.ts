import type { Layout, Unit } from './kind';
import { overlaps, type Limits } from './limits';

/** One square of a column. */
export interface Cell {
  face: string[];
  /** Whether no choice in the finer columns could bring it into range. */
  isOut: boolean;
}

/** Two options that looped would only show each other over and over. */
const FEWEST_TO_LOOP = 3;

const nearest = (options: number[], wanted: number): number =>
  options.reduce((best, option) => (Math.abs(option - wanted) < Math.abs(best - wanted) ? option : best));

/** What the columns show, until done commits it. It is always a real date or time, on a step, but may be out of range. */
export class Draft {
  /** What the user asked of each unit. The 31st shows as the 28th in February, and is the 31st again in March. */
  private wanted: number[];
  private chosen: number[];

  constructor(
    readonly layout: Layout,
    readonly limits: Limits,
    start: number,
  ) {
    this.wanted = layout.split(start);
    this.chosen = this.complete([], this.wanted);
  }

  get value(): number {
    return this.layout.join(this.chosen);
  }

  get isInRange(): boolean {
    return overlaps(this.limits, this.value, this.value);
  }

  /** Whether the columns say all that they can of `value`. None of them shows a fraction of a second. */
  shows(value: number): boolean {
    return `${this.layout.split(value)}` === `${this.chosen}`;
  }

  /** A unit's options, and the index of the chosen one. */
  placeOf(unit: Unit): { options: number[]; index: number; loops: boolean } {
    const coarser = this.coarserThan(unit);
    const options = unit.options(coarser);
    const index = options.indexOf(this.chosen[coarser.length]);
    return { options, index, loops: unit.loops && options.length >= FEWEST_TO_LOOP };
  }

  cellOf(unit: Unit, option: number): Cell {
    const coarser = this.coarserThan(unit);
    const [first, last] = [0, Number.MAX_SAFE_INTEGER].map((end) => {
      const ends = this.wanted.map(() => end);
      return this.layout.join(this.complete([...coarser, option], ends));
    });
    return { face: unit.face(option, coarser), isOut: !overlaps(this.limits, first, last) };
  }

  /** Chooses the option that is nearest to `wanted`. No other unit carries. */
  choose(unit: Unit, wanted: number): void {
    this.wanted[this.layout.units.indexOf(unit)] = wanted;
    this.chosen = this.complete([], this.wanted);
  }

  private coarserThan(unit: Unit): number[] {
    return this.chosen.slice(0, this.layout.units.indexOf(unit));
  }

  /** Adds to the options of the first units those of the rest, each as near to what is wanted as it can be. */
  private complete(first: number[], wanted: number[]): number[] {
    const chosen = [...first];
    for (const unit of this.layout.units.slice(first.length))
      chosen.push(nearest(unit.options(chosen), wanted[chosen.length]));
    return chosen;
  }
}
