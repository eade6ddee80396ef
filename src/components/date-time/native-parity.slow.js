// Random input to a picker, beside the native input.
import fc from 'fast-check';
import { BUILDS, useBrowser } from '../../../test/harness/index.js';
import { form, openPicker } from '../../../test/harness/controls/date-time.js';
import { operations, runBesideNative } from '../../../test/harness/controls/date-time-operations.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);

describe.each(BUILDS)('in the %s build', (_, script) => {
  test.each(['date', 'time'])('a %s picker reports what the input does after any operations', async (type) => {
    const page = await session.open('<script>console.warn = () => {}</script>', { script });
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(operations(type), async (steps) => {
        for (const [picker, input] of await page.evaluate(runBesideNative, type, steps)) {
          expect(picker).toEqual(input);
          seen.add(`${input.flags}`);
        }
      }),
      { seed: 13, numRuns: 120 },
    );
    const flags = ['valueMissing', 'rangeUnderflow', 'rangeOverflow', 'rangeUnderflow,rangeOverflow', 'customError'];
    expect([...seen]).toEqual(expect.arrayContaining(['', ...flags, ...(type === 'time' ? ['stepMismatch'] : [])]));
  });
});

test('whatever is typed, done commits only what the native input finds valid', async () => {
  const picker = await open(form('time', 'lang=en-GB'));
  const time = fc.nat(1439).map((minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(time, time, fc.constantFrom(60, 420, 900, 7200, 45), time, async (min, max, step, typed) => {
      await picker.set({ value: '', min, max, step, open: true });
      await picker.type(`${typed.replace(':', '')}\n`);
      const { value, isOpen, isValid } = await picker.run((element) => {
        const { min, max, step, value, open: isOpen } = element;
        element.open = false;
        const input = Object.assign(document.createElement('input'), { type: 'time', min, max, step, value });
        return { value, isOpen, isValid: input.validity.valid };
      });
      expect([isValid, value === '']).toEqual([true, isOpen]);
      outcomes.add(isOpen);
    }),
    { seed: 13, numRuns: 12 },
  );
  expect(outcomes.size).toBe(2);
});
