// What the date picker and the time picker differ in. Each counts its values in ms, from 1970 or from midnight, in UTC
// alone, where no time zone or clock change can move one.
import type { Limits } from './limits';

export type UnitName = 'year' | 'month' | 'day' | 'dayPeriod' | 'hour' | 'minute' | 'second';

/** What one column chooses. `coarser` is what the units before it have chosen, such as a day's year and month. */
export interface Unit {
  name: UnitName;
  loops: boolean;
  /** In rising order, and never empty. */
  options(coarser: number[]): number[];
  /** The large text of an option's square, and any small text under it. */
  face(option: number, coarser: number[]): string[];
  /** The largest number that can be typed into it. Without this, it takes the first letters of its options. */
  mostTyped?: number;
  /** The option that a typed number stands for, if that is not the number itself. */
  fromTyped?(typed: number): number;
}

/** How a value is taken apart into columns. */
export interface Layout {
  /** From the coarsest to the finest. */
  units: Unit[];
  /** The units' names as the language orders them, among any others. */
  order: string[];
  split(value: number): number[];
  join(options: number[]): number;
  /** As a form sends it. */
  serialize(value: number): string;
}

export interface Kind {
  /** The type of the `<input>` that it stands in for. */
  type: 'date' | 'time';
  /** A well-formed value, for warnings. */
  example: string;
  /** Undefined for anything that the native input would refuse. */
  parse(text: string): number | undefined;
  /** The limits that are particular to the kind. */
  limits(host: Element, min?: number, max?: number): Limits;
  /** By the user's own clock. */
  now(): number;
  /** As the language writes it. */
  format(value: number, locale?: string): string;
  /** @param start The value that the columns must be able to show. */
  layout(limits: Limits, start: number, locale?: string): Layout;
}

/** The whole numbers from `first` to `last`. */
export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);
