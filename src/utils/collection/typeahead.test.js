import { toEntry } from './entries';
import { listingOf } from './listing';
import { arrange } from './sections';
import { createTypeahead } from './typeahead';

const items = ['Newark', 'Nice', { value: 'Nantes', disabled: true }, 'New York', 'Örebro'];
const { rows } = listingOf(arrange(items.map(toEntry)), '');

/** Types `keys` from the first row, `gap` ms apart, and returns where it ends. */
function type(keys, gap = 100) {
  const typeahead = createTypeahead();
  const active = [...keys].reduce((row, key, i) => typeahead(rows, row, key, 5000 + i * gap), 0);
  return rows[active]?.label;
}

test('a word finds its row, spaces included, blind to case and accents', () => {
  expect([type('new y'), type('ORE')]).toEqual(['New York', 'Örebro']);
});

test('one letter steps through its rows, past disabled ones and round again', () => {
  expect([type('n'), type('nn'), type('nnn')]).toEqual(['Nice', 'New York', 'Newark']);
});

test('a pause starts a new word, and a word with no match stays put', () => {
  expect([type('no', 1500), type('no')]).toEqual(['Örebro', 'Nice']);
});

test('a space on its own is left to choose', () => {
  expect(createTypeahead()(rows, 0, ' ', 5000)).toBeUndefined();
});
