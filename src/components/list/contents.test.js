import { Contents } from './contents.ts';

function open(items) {
  const host = { items, closest: () => ({ lang: 'en' }) };
  const contents = new Contents(host, () => {});
  contents.read(true);
  return { host, contents };
}

test('it reads again only for new items or a new order', () => {
  const { host, contents } = open(['b', 'a']);
  expect([contents.read(true), contents.rowsOf(['a', 'b'])]).toEqual([false, [1, 0]]);
  host.sorted = true;
  expect([contents.read(true), contents.rowsOf(['a', 'b'])]).toEqual([true, [0, 1]]);
  host.items = ['c'];
  expect([contents.read(true), contents.rowsOf(['a', 'c'])]).toEqual([true, [undefined, 0]]);
});

test('a fresh but equal array keeps the rows, which get its items', () => {
  const { host, contents } = open([{ value: 1 }]);
  const { rows } = contents;
  host.items = [{ value: 1, disabled: true }];
  contents.read(true);
  expect(contents.rows).toBe(rows);
  expect(rows[0].item).toBe(host.items[0]);
  expect(rows[0].disabled).toBe(true);
});

test('a row is under the nearest heading above it', () => {
  const { contents } = open(['loose', { value: 1, group: 'x' }, { value: 2, group: 'y' }, { value: 3, group: 'x' }]);
  expect(contents.rows.map((_, row) => contents.headingOf(row)?.name)).toEqual([undefined, 'x', 'x', 'x', 'y', 'y']);
});
