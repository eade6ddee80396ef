// Dates, times and numbers as a language writes them.

const made = new Map<string, unknown>();

/** A formatter takes far longer to make than to use. */
function cached<Options, Format>(
  Maker: new (locale: string | undefined, options: Options) => Format,
  locale: string | undefined,
  options: Options,
): Format {
  const key = JSON.stringify([Maker.name, locale, options]);
  if (!made.has(key)) made.set(key, new Maker(locale, options));
  return made.get(key) as Format;
}

export const dateFormat = (locale: string | undefined, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  cached(Intl.DateTimeFormat, locale, { calendar: 'gregory', timeZone: 'UTC', ...options });

/** The names of a format's parts, in order. */
export const orderOf = (format: Intl.DateTimeFormat): string[] => format.formatToParts(0).map(({ type }) => type);

/** A number in the language's own digits, at least `width` of them. */
export const numeral = (locale: string | undefined, value: number, width: number): string =>
  cached(Intl.NumberFormat, locale, { minimumIntegerDigits: width, useGrouping: false }).format(value);

/** The word for a unit, such as "month". */
export const unitWord = (locale: string | undefined, unit: string): string | undefined =>
  cached(Intl.DisplayNames, locale, { type: 'dateTimeField' }).of(unit);

/** The calendar that the language counts years in. */
export const calendarOf = (locale?: string): string =>
  cached(Intl.DateTimeFormat, locale, {}).resolvedOptions().calendar;

/** As a form sends a number. */
export const padded = (value: number, width: number = 2): string => `${value}`.padStart(width, '0');
