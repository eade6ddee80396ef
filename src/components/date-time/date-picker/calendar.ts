// Dates, in the Gregorian calendar carried back to the year 1.
import { range, type Kind, type Layout } from '../kind';
import type { Limits } from '../limits';
import { calendarOf, dateFormat, numeral, orderOf, padded } from '../locale';

/** Where the year column ends, unless `max` or the value is later. */
const LAST_YEAR = 9999;

/** The last whole year that a `Date` can hold. */
const LAST_POSSIBLE_YEAR = 275_759;

const BUDDHIST_ERA = 543;

/** Not `Date.UTC`, which takes a year below 100 for one of the 1900s. */
const join = ([year, month, day]: number[]): number => new Date(0).setUTCFullYear(year, month - 1, day);

function split(value: number): number[] {
  const date = new Date(value);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

const yearOf = (value: number): number => split(value)[0];

/** Thai counts years in its own way, but has the same months and days. Any other calendar gives way to the Gregorian. */
const eraOffset = (locale?: string): number => (calendarOf(locale) === 'buddhist' ? BUDDHIST_ERA : 0);

/** With four digits, so that the year 33 does not pass for 1933. */
const yearText = (year: number, locale?: string): string => numeral(locale, year + eraOffset(locale), 4);

function parse(text: string): number | undefined {
  if (!/^\d{4,}-\d\d-\d\d$/.test(text)) return undefined;
  const parts = text.split('-').map(Number);
  const value = join(parts);
  // A day or month that does not exist has carried into the next.
  return parts[0] > 0 && `${split(value)}` === `${parts}` ? value : undefined;
}

function layout({ min, max }: Limits, start: number, locale?: string): Layout {
  const last = Math.min(max === undefined ? Math.max(LAST_YEAR, yearOf(start)) : yearOf(max), LAST_POSSIBLE_YEAR);
  const years = range(min === undefined ? 1 : Math.min(yearOf(min), last), last);
  const named = (option: number, date: number[], name: Intl.DateTimeFormatOptions): string[] => [
    numeral(locale, option, 2),
    dateFormat(locale, name).format(join(date)),
  ];
  return {
    units: [
      {
        name: 'year',
        loops: false,
        options: () => years,
        face: (year) => [yearText(year, locale)],
        mostTyped: Math.max(LAST_YEAR, last),
        fromTyped: (typed) => typed - eraOffset(locale),
      },
      {
        name: 'month',
        loops: true,
        options: () => range(1, 12),
        face: (month, [year]) => named(month, [year, month, 1], { month: 'long' }),
        mostTyped: 12,
      },
      {
        name: 'day',
        loops: true,
        // Day 0 of the next month is the last of this one.
        options: ([year, month]) => range(1, split(join([year, month + 1, 0]))[2]),
        face: (day, coarser) => named(day, [...coarser, day], { weekday: 'long' }),
        mostTyped: 31,
      },
    ],
    order: orderOf(dateFormat(locale, { dateStyle: 'medium' })),
    split,
    join,
    serialize: (value) =>
      split(value)
        .map((part, i) => padded(part, i ? 2 : 4))
        .join('-'),
  };
}

export const calendar: Kind = {
  type: 'date',
  example: '2026-12-31',
  parse,
  limits: (_, min, max) => ({ min, max }),
  now() {
    const now = new Date();
    return join([now.getFullYear(), now.getMonth() + 1, now.getDate()]);
  },
  format: (value, locale) =>
    dateFormat(locale, { dateStyle: 'medium' })
      .formatToParts(value)
      .map((part) => (part.type === 'year' ? yearText(yearOf(value), locale) : part.value))
      .join(''),
  layout,
};
