import { Selection } from './selection.ts';

/** From words such as `a b!`, where `!` is disabled. */
const entriesOf = (words) =>
  words.split(' ').map((word) => ({ value: word[0], label: word[0], disabled: word.endsWith('!') }));
const chosen = (selection) => selection.chosen.map(({ value }) => value).join(' ');

function selectionOf(words, rules = {}) {
  const selection = new Selection(rules);
  selection.setEntries(entriesOf(words));
  return selection;
}

test('the first usable entry stands in, unless there is a placeholder or a multiple choice', () => {
  const all = [{}, { placeholder: 'none' }, { multiple: true }].map((rules) => selectionOf('a! b c', rules));
  expect(all.map(chosen)).toEqual(['b', '', '']);
  expect(all.map(({ isMissing }) => isMissing)).toEqual([false, true, true]);
});

test('the stand-in stays when entries arrive above it, and is replaced when it goes', () => {
  const selection = selectionOf('b c');
  selection.setEntries(entriesOf('a b c'));
  expect(chosen(selection)).toBe('b');
  selection.setEntries(entriesOf('a c'));
  expect(chosen(selection)).toBe('a');
});

test('a value waits for its entry, and nothing stands in meanwhile', () => {
  const selection = selectionOf('a b');
  selection.ask(['z']);
  expect([chosen(selection), selection.waiting]).toEqual(['', ['z']]);
  selection.setEntries(entriesOf('a b z'));
  expect([chosen(selection), selection.waiting]).toEqual(['z', []]);
});

test('a multiple choice is in list order, and follows its entries into a new list', () => {
  const selection = selectionOf('a b c', { multiple: true });
  selection.ask(['c', 'a', 'z']);
  expect([chosen(selection), selection.waiting]).toEqual(['a c', ['z']]);
  selection.setEntries(entriesOf('z c b'));
  expect(chosen(selection)).toBe('z c');
  selection.turn(selection.entries[2], true);
  selection.turn(selection.entries[0], false);
  expect([chosen(selection), selection.entries.map((entry) => selection.has(entry))]).toEqual([
    'c b',
    [false, true, true],
  ]);
});

test('picking nothing goes back to the first entry, and asking for nothing does not', () => {
  const selection = selectionOf('a b');
  selection.ask([]);
  expect(chosen(selection)).toBe('');
  selection.pick([]);
  expect(chosen(selection)).toBe('a');
});

test('an empty first entry is a prompt, and no answer', () => {
  const selection = new Selection({});
  selection.setEntries([{ value: '', label: 'choose' }, ...entriesOf('a')]);
  expect(selection.isMissing).toBe(true);
  selection.ask(['a']);
  expect(selection.isMissing).toBe(false);
});
