import fc from 'fast-check';
import { luminance } from './contrast';
import { accents, contrastColor } from './index';

test('white fails on ten of the twenty accents', () => {
  expect(Object.keys(accents).filter((name) => contrastColor(name) === '#000000')).toEqual([
    'lime',
    'green',
    'teal',
    'cyan',
    'pink',
    'orange',
    'amber',
    'yellow',
    'olive',
    'taupe',
  ]);
});

test.each([
  ['#767676', '#ffffff'],
  ['#777', '#000000'],
  ['  Navy ', '#ffffff'],
  ['hsl(60deg 100% 50%)', '#000000'],
  ['oklch(30% 0.1 250)', '#ffffff'],
])('text on %s is %s', (color, text) => {
  expect(contrastColor(color)).toBe(text);
});

test('the answer reaches 4.5:1 on any colour', () => {
  const channel = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(fc.tuple(channel, channel, channel), (rgb) => {
      const color = `rgb(${rgb.join(' ')})`;
      const [low, high] = [luminance(color), luminance(contrastColor(color))].sort((a, b) => a - b);
      expect((high + 0.05) / (low + 0.05)).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 8, numRuns: 500 },
  );
});

test.each(['blurple', '', 'var(--brand)', 'constructor', 'rgb(1 2', undefined])(
  '%j is refused with the fix',
  (color) => {
    expect(() => contrastColor(color)).toThrow(/is not a colour\. Give an accent name/);
  },
);
