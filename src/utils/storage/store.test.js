import { useStorage } from '../../../test/harness/storage.js';
import { Store, recordOf, storeAt } from './store';

const storage = useStorage();

const salvage = recordOf('notes', ({ text }) => typeof text === 'string');
const notes = (...texts) => ({ version: 1, notes: texts.map((text) => ({ text })) });

/** A store that finds `text` under its key. */
function storeOf(text) {
  if (text !== undefined) storage.items.notes = text;
  return new Store('notes', salvage);
}

test('it reads what was written, as the same object until that changes, and removes its key for no value', () => {
  const store = storeOf();
  expect(store.read()).toBeUndefined();
  store.write(notes('a'));
  expect(new Store('notes', salvage).read()).toEqual(notes('a'));
  expect(store.read()).toBe(store.read());
  storage.items.notes = JSON.stringify(notes('b'));
  expect(store.read()).toEqual(notes('b'));
  store.write(undefined);
  expect([storage.items, storage.warnings]).toEqual([{}, []]);
});

test('fields that a later release added are kept, and are no damage', () => {
  const later = { version: 1, notes: [{ text: 'a', tint: 1 }], groups: [1] };
  expect([storeOf(JSON.stringify(later)).read(), storage.warnings]).toEqual([later, []]);
});

test.each([
  ['{"version":1,"notes":[{"te', undefined],
  ['null', undefined],
  ['', undefined],
  ['{"notes":[]}', undefined],
  ['{"version":1,"notes":{}}', undefined],
  ['{"version":1,"notes":[{"text":"a"},null,{"text":5}]}', notes('a')],
])(
  'of the damaged %j, what is sound is used, and the whole is copied once before it is written over',
  (text, sound) => {
    const store = storeOf(text);
    storage.items['notes:damaged:1'] = 'earlier';
    expect([store.read(), storage.items.notes]).toEqual([sound, text]);
    store.write(notes('b'));
    store.write(notes('c'));
    expect(storage.items).toEqual({
      notes: JSON.stringify(notes('c')),
      'notes:damaged:1': 'earlier',
      'notes:damaged:2': text,
    });
    expect(storage.warnings).toEqual([expect.stringMatching(/is damaged.*"notes:damaged:2"/)]);
  },
);

test('the same damage is not copied twice', () => {
  storage.items['notes:damaged:1'] = '{';
  storeOf('{').write(notes('a'));
  expect(Object.keys(storage.items).sort()).toEqual(['notes', 'notes:damaged:1']);
});

test.each([
  ['from a later release', '{"version":2,"pages":[]}', () => {}, /later release/],
  ['in a full store', JSON.stringify(notes('a')), () => storage.refuse(/notes/), /QuotaExceededError/],
  ['that is damaged, with no room for a copy', '{', () => storage.refuse(/damaged/), /QuotaExceededError/],
  ['in a blocked store', JSON.stringify(notes('a')), () => storage.block(), /SecurityError/],
])(
  'a record %s is left as it is, with one warning, and changes last as long as the page',
  (_, text, spoil, warning) => {
    const store = storeOf(text);
    spoil();
    store.write(notes('b'));
    store.write(notes('c'));
    expect([store.read(), storage.items]).toEqual([notes('c'), { notes: text }]);
    expect(storage.warnings.filter((line) => warning.test(line))).toHaveLength(1);
  },
);

test.each(['storage', 'pageshow'])(
  'a watcher hears of its own writes, and of others at `%s`, until it stops',
  (type) => {
    const [store, watching, heard] = [storeOf(), new AbortController(), []];
    store.watch(watching.signal, () => heard.push(store.read()));
    store.write(notes('a'));
    dispatchEvent(new Event(type));
    storage.items.notes = JSON.stringify(notes('b'));
    dispatchEvent(new Event(type));
    watching.abort();
    store.write(notes('c'));
    expect(heard).toEqual([notes('a'), notes('b')]);
  },
);

test('all the users of a key see a value that could not be saved', () => {
  storage.refuse(/./);
  storeAt(storage.key, salvage).write(notes('a'));
  expect([storeAt(storage.key, salvage).read(), storeAt('other', salvage).read()]).toEqual([notes('a'), undefined]);
});

test('a server has nothing stored, even where Node has a localStorage', () => {
  delete globalThis.window;
  expect([storeOf(JSON.stringify(notes('a'))).read(), storage.warnings]).toEqual([undefined, []]);
});
