// Times of day.
import { validOr } from '../../../utils/elements/attributes/valid-attribute';
import { range, type Kind, type Layout, type Unit } from '../kind';
import { stepBelow, type Limits } from '../limits';
import { dateFormat, numeral, orderOf, padded } from '../locale';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const HALF_DAY = 12 * HOUR;
const DAY = 24 * HOUR;

const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/;
const NUMBER = /^(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

function parse(text: string): number | undefined {
  const [, hours, minutes, seconds = 0] = TIME.exec(text) ?? [];
  return hours ? Number(hours) * HOUR + Number(minutes) * MINUTE + Math.round(Number(seconds) * SECOND) : undefined;
}

function limits(host: Element & { step?: number | string }, min?: number, max?: number): Limits {
  const text = `${host.step ?? ''}`;
  const wraps = min !== undefined && max !== undefined && min > max;
  if (text.toLowerCase() === 'any') return { min, max, wraps };
  const isValid = NUMBER.test(text) && Number(text) > 0 && Number(text) < Infinity;
  const seconds = validOr(host, 'step', text || undefined, isValid, 'a number of seconds above 0, or any', 60);
  const size = Math.max(1, Math.round(Number(seconds) * SECOND));
  // Any step of a day or more allows the base alone.
  return {
    min,
    max,
    wraps,
    step: { size: Math.min(size, DAY), base: min ?? parse(host.getAttribute('value') ?? '') ?? 0 },
  };
}

function layout(given: Limits, start: number, locale?: string): Layout {
  // With `step="any"` the columns are as fine as the times that they must reach.
  const isFine = [start, given.min, given.max].some((time = 0) => time % MINUTE);
  const step = given.step ?? { size: isFine ? SECOND : MINUTE, base: isFine ? (given.min ?? 0) % SECOND : 0 };
  const hasSeconds = step.size % MINUTE !== 0 || step.base % MINUTE !== 0;
  const format = dateFormat(locale, { timeStyle: 'medium' });
  const { hourCycle, hour12 } = format.resolvedOptions() as Intl.ResolvedDateTimeFormatOptions & { hourCycle: string };

  /** The length of one of each unit. */
  const sizes = [...(hour12 ? [HALF_DAY] : []), HOUR, MINUTE, ...(hasSeconds ? [SECOND] : [])];
  const startOf = (options: number[]): number => options.reduce((sum, option, i) => sum + option * sizes[i], 0);
  const firstStepFrom = (time: number): number => stepBelow({ step }, time - 1) + step.size;

  /** A unit that offers only those of its `count` options that a step falls in. */
  const unit = (name: Unit['name'], count: number): Unit => ({
    name,
    loops: true,
    options: (coarser) =>
      range(0, count - 1).filter((option) => {
        const from = startOf([...coarser, option]);
        return firstStepFrom(from) < from + sizes[coarser.length];
      }),
    face: (option) => [numeral(locale, option, 2)],
    mostTyped: count - 1,
  });
  // Some languages have other words for early and late hours.
  const periodName = (half: number): string =>
    format.formatToParts((half ? 15 : 9) * HOUR).find(({ type }) => type === 'dayPeriod')?.value ?? '';
  const hours: Unit[] = hour12
    ? [
        { ...unit('dayPeriod', 2), face: (half) => [periodName(half)], mostTyped: undefined },
        {
          ...unit('hour', 12),
          face: (hour) => [numeral(locale, hourCycle === 'h12' ? hour || 12 : hour, 1)],
          mostTyped: 12,
          fromTyped: (typed) => typed % 12,
        },
      ]
    : [unit('hour', 24)];

  return {
    units: [...hours, unit('minute', 60), ...(hasSeconds ? [unit('second', 60)] : [])],
    order: orderOf(format),
    split: (time) => sizes.map((size, i) => Math.floor((Math.max(time, 0) % (sizes[i - 1] ?? DAY)) / size)),
    join: (options) => firstStepFrom(startOf(options)),
    serialize(time) {
      const parts = [time / HOUR, (time % HOUR) / MINUTE, (time % MINUTE) / SECOND].slice(0, hasSeconds ? 3 : 2);
      const fraction = time % SECOND ? `.${padded(time % SECOND, 3)}` : '';
      return parts.map((part) => padded(Math.floor(part))).join(':') + fraction;
    },
  };
}

export const clock: Kind = {
  type: 'time',
  example: '23:59',
  parse,
  limits,
  now() {
    const now = new Date();
    return now.getHours() * HOUR + now.getMinutes() * MINUTE;
  },
  format: (time, locale) => dateFormat(locale, { timeStyle: time % MINUTE ? 'medium' : 'short' }).format(time),
  layout,
};
