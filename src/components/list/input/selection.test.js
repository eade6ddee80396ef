import { Selection } from './selection.ts';

/** Each letter is a row: `-` a heading, and a capital a disabled item. */
function open(letters, values = []) {
  const list = { letters, values, changes: 0 };
  const entryOf = (value) => (value === '-' ? undefined : { value, disabled: value !== value.toLowerCase() });
  list.selection = new Selection(
    () => [...list.letters].map(entryOf),
    () => new Set(list.values),
    (next) => Object.assign(list, { values: next, changes: list.changes + 1 }),
  );
  return list;
}

test('ticks come in the order of the rows, and a value with no row comes last', () => {
  const list = open('abcd', ['z']);
  for (const row of [3, 0, 1, 0]) list.selection.toggle(row);
  expect(list.values).toEqual(['b', 'd', 'z']);
});

test('a heading, a disabled item and a row that is already so make no change', () => {
  const list = open('-aBc', ['a']);
  for (const row of [0, 2, 9]) list.selection.toggle(row);
  list.selection.set(1, true);
  list.selection.set(3, false);
  expect([list.values, list.changes]).toEqual([['a'], 0]);
});

test('a range runs from the last tick, passes what cannot be chosen, and replaces the range before it', () => {
  const list = open('abc-Efgh', ['h']);
  list.selection.toggle(2);
  list.selection.extend(0, 6);
  expect(list.values).toEqual(['c', 'f', 'g', 'h']);
  list.selection.extend(6, 1);
  expect(list.values).toEqual(['b', 'c', 'h']);
});

test('a range keeps its start when the rows move', () => {
  const list = open('abcd');
  list.selection.toggle(1);
  list.letters = 'xyabcd';
  list.selection.extend(0, 4);
  expect(list.values).toEqual(['b', 'c']);
});

test('a range starts where the keys were once the last tick has gone, and brings back nothing that was cleared', () => {
  const list = open('abcde', ['e']);
  list.selection.toggle(0);
  list.values = ['a'];
  list.selection.extend(3, 1);
  expect(list.values).toEqual(['a', 'b']);
  list.values = [];
  list.selection.extend(2, 3);
  expect(list.values).toEqual(['c', 'd']);
});

test('all takes what can be chosen, and keeps a disabled item that was selected', () => {
  const list = open('-aBC-d', ['C']);
  list.selection.all();
  list.selection.all();
  expect([list.values, list.changes]).toEqual([['a', 'C', 'd'], 1]);
});
