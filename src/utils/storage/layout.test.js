import { readFileSync } from 'node:fs';
import { changed, completed, moved, repinned, soundLayout } from './layout';

const layoutOf = (...tiles) => ({ version: 1, tiles: tiles.map((each) => (each.name ? each : { name: each })) });

test('a layout of version 1 opens whole', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/layout.v1.json', import.meta.url), 'utf8'));
  expect(soundLayout(stored)).toBe(stored);
});

test('entries with no name are left out, and a list is no layout', () => {
  expect(soundLayout({ version: 1, tiles: [{ name: 'c' }, null, { size: 'wide' }] })).toEqual(layoutOf('c'));
  expect(soundLayout(['a'])).toBeUndefined();
});

test("new tiles go last, a tile that has gone keeps its place, and a name's first entry counts", () => {
  const small = { name: 'b', size: 'small' };
  const { tiles } = layoutOf('a', { name: 'b', size: 'wide' });
  expect(completed(layoutOf('gone', small, 'b'), tiles)).toEqual(layoutOf('gone', small, 'a'));
});

test.each([
  ['c', 'a', 'cab'],
  ['a', 'c', 'bac'],
  ['a', undefined, 'bca'],
  ['a', 'unknown', 'bca'],
  ['unknown', 'a', 'abc'],
])('moving %s before %s gives %s', (name, before, order) => {
  expect(moved(layoutOf(...'abc'), name, before)).toEqual(layoutOf(...order));
});

test('only a tile that was unpinned comes back as the last', () => {
  const layout = layoutOf({ name: 'a', size: 'wide', pinned: false }, 'b', 'c');
  expect(repinned(layout, 'a')).toEqual(layoutOf('b', 'c', { name: 'a', size: 'wide', pinned: true }));
  expect(repinned(layout, 'b')).toBe(layout);
});

test('edits keep the fields and sizes that a later release added, and leave the old layout as it was', () => {
  const later = () => ({
    ...layoutOf({ name: 'a', size: 'huge', folder: 'work' }, { name: 'b', tint: 1 }),
    groups: [1],
  });
  const layout = later();
  const edited = moved(changed(completed(layout, [{ name: 'c' }]), { name: 'b', size: 'small' }), 'b', 'a');
  expect(edited).toEqual({ ...layoutOf({ name: 'b', tint: 1, size: 'small' }, layout.tiles[0], 'c'), groups: [1] });
  expect(layout).toEqual(later());
});
