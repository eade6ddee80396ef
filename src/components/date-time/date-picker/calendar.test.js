import fc from 'fast-check';
import { Draft } from '../draft.ts';
import { calendar } from './calendar.ts';

function draftOf(text, limits = {}) {
  const start = calendar.parse(text);
  return new Draft(calendar.layout(limits, start, 'en'), limits, start);
}
const optionsOf = (draft, unit) => draft.placeOf(draft.layout.units[unit]).options;

test('February has its 29th in the leap years alone, back to the year 1', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.integer({ min: 1, max: 9999 }),
        fc.integer({ min: 1, max: 99 }).map((n) => n * 100),
      ),
      (year) => {
        const month = `${year}`.padStart(4, '0') + '-02';
        const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
        const draft = draftOf(`${month}-01`);
        draft.choose(draft.layout.units[2], 31);
        expect(draft.layout.serialize(draft.value)).toBe(`${month}-${isLeap ? 29 : 28}`);
        expect(calendar.parse(`${month}-29`) !== undefined).toBe(isLeap);
      },
    ),
    { seed: 13 },
  );
});

test('the years run between the limits, and reach any value', () => {
  const ends = (...given) => [0, -1].map((end) => optionsOf(draftOf(...given), 0).at(end));
  const [min, max] = ['2020-06-01', '2030-01-01'].map(calendar.parse);
  expect(ends('2026-01-01')).toEqual([1, 9999]);
  expect(ends('12026-01-01')).toEqual([1, 12026]);
  expect(ends('2026-01-01', { min, max })).toEqual([2020, 2030]);
  expect(ends('2026-01-01', { min: max, max: min })).toEqual([2020, 2020]);
  expect(ends('275760-09-13')).toEqual([1, 275759]);
});

test('a Thai year is the Buddhist one, on the same day however long ago', () => {
  expect(calendar.format(calendar.parse('0033-03-04'), 'th')).toBe('4 มี.ค. 0576');
  expect(calendar.format(calendar.parse('0033-03-04'), 'th-u-ca-gregory')).toBe('4 มี.ค. 0033');
});
