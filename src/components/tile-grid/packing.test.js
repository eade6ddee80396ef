import fc from 'fast-check';
import { columnsFitting } from './columns';
import { toward } from './navigation';
import { pack } from './packing';

const SPANS = { small: [1, 1], medium: [2, 2], wide: [4, 2], large: [4, 4] };
const grids = [
  fc.array(fc.constantFrom('small', 'small', 'medium', 'medium', 'wide', 'large'), { maxLength: 30, size: 'max' }),
  fc.integer({ min: 1, max: 14 }),
];

const cellsOf = ({ row, column, width, height }) =>
  Array.from({ length: width * height }, (_, i) => `${row + Math.floor(i / width)},${column + (i % width)}`);

/** Draws a packing, each tile as its letter. */
function draw(sizes, asked) {
  const { areas, holes } = pack(sizes.split(' '), asked);
  const rows = [];
  [...areas, ...holes].forEach((area, i) => {
    for (const [row, column] of cellsOf(area).map((cell) => cell.split(',')))
      (rows[row] ??= [])[column] = i < areas.length ? 'abcdefgh'[i] : '.';
  });
  return rows.map((row) => row.join(''));
}

test('tiles and holes cover whole rows, each cell once, and every tile has its shape', () => {
  fc.assert(
    fc.property(...grids, (sizes, asked) => {
      const { columns, areas, holes } = pack(sizes, asked);
      expect(areas.map(({ width, height }) => [width, height])).toEqual(sizes.map((size) => SPANS[size]));
      const height = Math.max(0, ...areas.map(({ row, height }) => row + height));
      expect([...areas, ...holes].flatMap(cellsOf).sort()).toEqual(
        cellsOf({ row: 0, column: 0, width: columns, height }).sort(),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('no tile would fit in a hole on an earlier row', () => {
  fc.assert(
    fc.property(...grids, (sizes, asked) => {
      const { areas, holes } = pack(sizes, asked);
      const empty = new Set(holes.flatMap(cellsOf));
      const gaps = areas.flatMap(({ row, width, height }) =>
        // A small tile may be on the second row of its square of four.
        holes.filter(
          (hole) =>
            hole.row < row - (width === 1 ? 1 : 0) &&
            cellsOf({ ...hole, width, height }).every((cell) => empty.has(cell)),
        ),
      );
      expect(gaps).toEqual([]);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('small tiles gather among larger ones, and otherwise run in rows', () => {
  expect(draw('medium small small small small medium wide', 6)).toEqual(['aabcff', 'aadeff', 'gggg..', 'gggg..']);
  expect(draw('small medium small wide small small', 4)).toEqual(['acbb', 'efbb', 'dddd', 'dddd']);
  expect(draw('small small small small small', 4)).toEqual(['abcd', 'e...']);
  expect(draw('medium small small', 3)).toEqual(['aab', 'aac']);
});

test('a later tile fills a hole, and a wide one gets the columns it needs', () => {
  expect(draw('medium wide unknown', 2)).toEqual(['aacc', 'aacc', 'bbbb', 'bbbb']);
});

test('columns come in twos, four at least', () => {
  expect([NaN, 1, 1045 / 336, 1046 / 336, 1401 / 336].map(columnsFitting)).toEqual([4, 4, 4, 6, 8]);
});

test('arrow keys can reach every tile', () => {
  fc.assert(
    fc.property(...grids, (sizes, asked) => {
      const { areas } = pack(sizes, asked);
      const reached = new Set(areas.slice(0, 1));
      for (const from of reached) {
        for (const key of [0, 1, 2, 3]) reached.add(areas[toward(areas, from, key > 1, key % 2 === 1)[0]] ?? from);
      }
      expect(reached.size).toBe(areas.length);
    }),
    { seed: 3, numRuns: 300 },
  );
});
