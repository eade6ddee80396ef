import fc from 'fast-check';
import { Draft } from '../draft.ts';
import { range } from '../kind.ts';
import { allowedNear, flagsOf } from '../limits.ts';
import { clock } from './clock.ts';

const minutes = fc.nat(1439).map((count) => count * 60_000);
const limit = fc.option(minutes, { nil: undefined });
const limits = fc
  .tuple(fc.constantFrom(60, 300, 420, 900, 2700, 7200, 50_000, 90), limit, limit)
  .map(([step, min, max]) => clock.limits({ step, getAttribute: () => null }, min, max));
const locale = fc.constantFrom('en-US', 'de');

const isValid = (given, time) => !Object.values(flagsOf(given, time)).includes(true);
function draftOf(given, time, language) {
  const start = allowedNear(given, time);
  return new Draft(clock.layout(given, start, language), given, start);
}

/** Every time that the columns can be turned to. */
function reachable(draft, [unit, ...finer] = draft.layout.units) {
  if (!unit) return [draft.value];
  return draft.placeOf(unit).options.flatMap((option) => {
    draft.choose(unit, option);
    return reachable(draft, finer);
  });
}

test('the columns open on a valid time, and reach every time that is on a step and no other', () => {
  fc.assert(
    fc.property(limits, minutes, locale, (given, time, language) => {
      const draft = draftOf(given, time, language);
      expect(isValid(given, draft.value)).toBe(true);
      if (isValid(given, time)) expect(draft.value).toBe(time);
      expect(clock.parse(draft.layout.serialize(draft.value))).toBe(draft.value);
      const { size, base } = given.step;
      const onStep = range(0, 8639)
        .map((tens) => tens * 10_000)
        .filter((each) => (each - base) % size === 0);
      expect(reachable(draft)).toEqual(onStep);
    }),
    { seed: 13, numRuns: 25 },
  );
});

test('an hour is marked as out of range only if none of its times is valid', () => {
  fc.assert(
    fc.property(limits, (given) => {
      const draft = draftOf(given, 0, 'de');
      const [unit] = draft.layout.units;
      const open = draft.placeOf(unit).options.filter((hour) => !draft.cellOf(unit, hour).isOut);
      const hasValid = (hour) => range(0, 359).some((tens) => isValid(given, hour * 3_600_000 + tens * 10_000));
      expect(open).toEqual(range(0, 23).filter(hasValid));
    }),
    { seed: 13, numRuns: 25 },
  );
});
