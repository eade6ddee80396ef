import fc from 'fast-check';
import { cover, linesIn, roomFor, survivingPlace } from './lines.ts';

const SPARE = 400;

test('the rows fill the view and little more, and the place is kept unless an end is in the way', () => {
  const heights = fc.array(fc.integer({ min: 44, max: 900 }), { minLength: 1, maxLength: 80 });
  const property = fc.property(heights, fc.nat(), fc.integer({ min: -3000, max: 3000 }), (all, pick, y) => {
    const view = 600;
    const layout = { lineAt: (start) => ({ start, end: start + 1, height: all[start] }) };
    const sum = (from, to) => all.slice(from, to).reduce((a, b) => a + b, 0);
    const start = pick % all.length;
    const span = cover(layout, { start, y }, all.length, view, SPARE);
    const scrolled = sum(0, span.start) - span.y;
    const expected = Math.max(0, Math.min(sum(0, start) - y, sum(0) - view));
    expect(Math.abs(scrolled - expected)).toBeLessThanOrEqual(1);
    const last = linesIn(layout, span).at(-1);
    expect(span.start === 0 || span.y <= -SPARE).toBe(true);
    expect(span.end === all.length || last.y + all[last.start] >= view + SPARE).toBe(true);
    expect([span.y + all[span.start] > -SPARE, last.y < view + SPARE]).toEqual([true, true]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the view stays with the rows that stay together, not with one that has moved away', () => {
  const places = [10, 11, 12, 13].map((start, i) => ({ start, y: i * 100 }));
  expect(survivingPlace(places, [0, 11, 12, 13], 600)).toEqual({ start: 11, y: 100 });
  expect(survivingPlace(places, [undefined, undefined, 5, undefined], 600)).toEqual({ start: 5, y: 200 });
  expect(survivingPlace(places, [], 600)).toBeUndefined();
});

test('the tallest list fits in any browser, and a short one has its true height', () => {
  expect(roomFor(250_000, 250_000, 2000)).toBeLessThan(8e6);
  expect(roomFor(500, 1000, 80)).toBe(40_000);
});
