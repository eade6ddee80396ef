import { readFileSync } from 'node:fs';
import { Trail } from './trail.ts';

const VERSION_1 = readFileSync(new URL('fixtures/notes.v1.json', import.meta.url), 'utf8');

function storageOf(items = {}) {
  const write = (key, note) => (note ? (items[key] = JSON.parse(JSON.stringify(note))) : delete items[key]);
  return { items, write, read: (key) => structuredClone(items[key]) };
}
const entry = (index, address, key = `k${index}`) => ({ key, index, address });
const behind = (trail) => trail.backStack(trail.here).map(({ address }) => address);

/** A trail that has been through these addresses, one push after another. */
function through(addresses, storage = storageOf()) {
  const trail = new Trail(storage, entry(0, addresses[0]), true);
  addresses.slice(1).forEach((address, i) => trail.arrive(entry(i + 1, address)));
  return trail;
}

test('notes of version 1 open whole, and keep fields that a later release added', () => {
  const stored = JSON.parse(VERSION_1);
  stored.k2.later = true;
  const storage = storageOf(structuredClone(stored));
  const trail = new Trail(storage, entry(2, '/long'), false);
  trail.save(trail.here, { state: trail.here.state });
  expect([trail.here, behind(trail), storage.items]).toEqual([stored.k2, ['/'], stored]);
});

test.each([[null], ['text'], [{ version: 2, key: 'k0', index: 0, address: '/', state: {} }], [{ version: 1 }]])(
  'an entry whose note is %j is new',
  (note) =>
    expect(new Trail(storageOf({ k0: note }), entry(0, '/'), false).here).toEqual({ version: 1, ...entry(0, '/') }),
);

test('a new visit does not take over what an earlier one left under the same key', () => {
  expect(new Trail(storageOf(JSON.parse(VERSION_1)), entry(0, '/'), true).here.place).toBeUndefined();
});

test('a push drops the notes ahead, and in the end the oldest', () => {
  const storage = storageOf();
  const trail = through(['/', '/a', '/b'], storage);
  trail.arrive(entry(0, '/'));
  trail.arrive(entry(1, '/c', 'new'));
  expect([Object.keys(storage.items), behind(trail)]).toEqual([['k0', 'new'], ['/']]);
  for (let index = 2; index < 300; index++) trail.arrive(entry(index, `/${index}`));
  expect(Object.keys(storage.items)).toHaveLength(102);
});

test('a replace keeps the saved state only for the same path, and its neighbours under a new key', () => {
  const trail = through(['/', '/a', '/b']);
  const first = trail.arrive(entry(1, '/a'));
  trail.save(first, { state: { n: 1 } });
  expect(trail.arrive(entry(1, '/a?q', 'second')).state).toEqual({ n: 1 });
  const other = trail.arrive(entry(1, '/c', 'second'));
  trail.save(first, { state: { n: 2 } });
  trail.arrive(entry(2, '/b'));
  expect([other.state, behind(trail)]).toEqual([undefined, ['/c', '/']]);
});

test('the spots on a page count as that page, and are removed with it', () => {
  const trail = through(['/', '/a', '/a#one', '/a#two', '/b', '/b#top']);
  expect(behind(trail)).toEqual(['/a#two', '/']);
  trail.remove(trail.backStack(trail.here)[0]);
  expect(trail.beyond(trail.here, 'before').map(({ removed }) => Boolean(removed))).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
});
