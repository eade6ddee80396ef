import fc from 'fast-check';
import { toEntry } from './entries';
import { listingOf, nearestChoice } from './listing';
import { arrange } from './sections';

const entries = (items) => items.map(toEntry);
const lines = ({ rows, headings }) =>
  rows.map((entry, i) => entry?.label ?? `[${[...headings].find(([, row]) => row === i)[0].name ?? ''}]`);
const found = (labels, query) => lines(listingOf(arrange(entries(labels)), query));
const jumpList = (labels, language) => lines(listingOf(arrange(entries(labels), false, true, language), '')).join(' ');
const grid = (labels, language) =>
  arrange(entries(labels), false, true, language)
    .map(({ name }) => name)
    .join('');

test.each([
  ['sao', 'São Paulo'],
  ['lodz', 'Łódź'],
  ['ŁÓDŹ', 'Lodz'],
  ['tromso', 'Tromsø'],
  ['giessen', 'Gießen'],
  ['istanbul', 'İSTANBUL'],
  ['diyarbakir', 'Diyarbakır'],
  ['da nang', 'Đà Nẵng'],
  ['αθηνα', 'Αθήνα'],
  ['ΒΟΛΟΣ', 'Βόλος'],
  ['орел', 'Орёл'],
  ["d'iv", 'Côte d’Ivoire'],
  ['tokyo', 'ＴＯＫＹＯ'],
  [' (x', 'a (x)'],
])('"%s" finds %s', (query, label) => {
  expect(found(['other', label], query)).toEqual([label]);
});

test('search reads details too, and keeps marks that make another letter', () => {
  expect(found([{ value: 'Oslo', detail: 'Norway' }, 'Bern'], 'norw')).toEqual(['Oslo']);
  expect(found(['कुल', 'कल'], 'कुल')).toEqual(['कुल']);
});

test.each([
  ['en', ['Zug', 'Åre', 'Avesta', 'Łódź', 'Ærø', 'Lund'], '[a] Ærø Åre Avesta [l] Łódź Lund [z] Zug'],
  ['sv', ['Örebro', 'Zug', 'Åre', 'Avesta', 'Überlingen'], '[a] Avesta [y] Überlingen [z] Zug [å] Åre [ö] Örebro'],
  ['sv', ['A\u030are'], '[å] A\u030are'],
  ['pl', ['Łódź', 'Lublin'], '[l] Lublin [ł] Łódź'],
  ['tr', ['İzmir', 'Iğdır'], '[ı] Iğdır [i] İzmir'],
  ['en', ['Москва', 'Άρτα', 'Σπάρτη', 'Athens', 'Ёлкино'], '[a] Athens [α] Άρτα [σ] Σπάρτη [е] Ёлкино [м] Москва'],
  ['ru', ['Йошкар-Ола', 'Иркутск'], '[и] Иркутск [й] Йошкар-Ола'],
  ['en', ['b', '10 Downing', '9 Elms', '🙂', '東京'], '[#] 🙂 9 Elms 10 Downing 東京 [b] b'],
  ['ja', ['ガス', 'かさ'], '[カ] かさ ガス'],
])('in %s, %j files as %s', (language, labels, expected) => {
  expect(jumpList(labels, language)).toBe(expected);
});

test('the grid has the whole of each alphabet in use, and no other', () => {
  expect(grid(['Åre'], 'sv')).toBe('#abcdefghijklmnopqrstuvwxyzå');
  expect(grid(['Σπάρτη'], 'el')).toBe('#αβγδεζηθικλμνξοπρστυφχψω');
  expect(grid(['Москва'], 'ru')).toBe('#абвгдежзийклмнопрстуфхцчшщъыьэюя');
});

test('a group gathers where it first appears, and sorting stays inside groups with an empty value on top', () => {
  const items = ['b', { value: '', label: 'none' }, { value: 'z', group: 'g' }, 'c', { value: 'y', group: 'g' }];
  expect(lines(listingOf(arrange(entries(items), true, false, 'en'), ''))).toEqual([
    'none',
    'b',
    '[g]',
    'y',
    'z',
    '[]',
    'c',
  ]);
});

test('any list shows each entry once, however it is arranged', () => {
  const item = fc.record({
    value: fc.string({ unit: 'binary', maxLength: 3 }),
    group: fc.constantFrom(undefined, 'g', 'h'),
  });
  fc.assert(
    fc.property(fc.array(item), fc.boolean(), fc.boolean(), (items, sorted, byLetter) => {
      const all = entries(items);
      const rows = listingOf(arrange(all, sorted, byLetter, 'sv'), '').rows.filter(Boolean);
      expect(new Set(rows)).toEqual(new Set(all));
      expect(rows).toHaveLength(all.length);
    }),
    { seed: 5 },
  );
});

test('the nearest choice skips headings and disabled rows, and turns back at an end', () => {
  const { rows } = listingOf(
    arrange(entries([1, 2, 3].map((value) => ({ value, group: 'g', disabled: value === 3 })))),
    '',
  );
  expect([nearestChoice(rows, -9, -1), nearestChoice(rows, 3, 1), nearestChoice([], 0, 1)]).toEqual([1, 2, -1]);
});

test.each([
  [
    ['a', 'b'],
    ['a', 'b'],
  ],
  [['a', { value: 'b', hidden: true }], ['a']],
  [
    ['a', { value: 'b', group: 'g' }],
    ['a', '[g]', 'b'],
  ],
])('listing %j leaves its sections as they were', (items, expected) => {
  const sections = arrange(entries(items));
  expect(lines(listingOf(sections, ''))).toEqual(expected);
  expect(sections).toEqual(arrange(entries(items)));
});
