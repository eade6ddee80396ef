import { readFileSync } from 'node:fs';
import { useStorage } from '../../../test/harness/storage.js';
import { createPins } from './index';

const storage = useStorage();

/** Pins that find `text` in the store. */
function pinsOf(text) {
  storage.items[`${storage.key}:pins`] = text;
  return createPins(storage.key);
}

const stored = (suffix = '') => storage.items[`${storage.key}:pins${suffix}`];

test('pins are known by their whole URL, however it is spelt, and tell their subscribers', () => {
  const { pin, unpin, has, list, subscribe } = pinsOf();
  const heard = [];
  const stop = subscribe((pins) => heard.push(pins.length));
  pin({ href: '/mail?id=1', label: 'one' });
  pin({ href: 'card?id=2', icon: 'face.svg' });
  pin({ href: `${location.origin}/mail?id=1`, label: 'again' });
  pin({ href: `${location.origin}//other.test/` });
  const found = ['/mail?id=1', '/mail?id=12', '/mail', '../mail?id=1', '//other.test/'].map(has);
  expect(found).toEqual([true, false, false, true, false]);
  unpin('/mail?id=12');
  unpin(`${location.origin}//other.test/`);
  expect(list()).toEqual([
    { href: '/mail?id=1', label: 'again' },
    { href: '/people/card?id=2', icon: '/people/face.svg' },
  ]);
  expect(list()).toBe(list());
  stop();
  unpin('card?id=2');
  expect(heard).toEqual([1, 2, 2, 3, 2]);
  expect(() => pin({ href: 'javascript:run()' })).toThrow('not a script');
  expect(() => pin({ href: '/a', count: '3' })).toThrow('"count" cannot be the string 3');
  expect(() => pin({ href: '/a', title: 'a' })).toThrow('"title" is not a field');
});

test('pins of version 1 open whole', () => {
  const text = readFileSync(new URL('../../utils/storage/fixtures/pins.v1.json', import.meta.url), 'utf8');
  expect([pinsOf(text).list(), storage.warnings]).toEqual([JSON.parse(text).pins, []]);
});

test('a pin that is redrawn loses its old fields, and keeps those that a later release added', () => {
  const later = { version: 1, pins: [{ href: '/p', label: 'old', count: 1, badge: 'new' }], synced: 5 };
  pinsOf(JSON.stringify(later)).pin({ href: '/p', label: 'p' });
  expect(JSON.parse(stored())).toEqual({ ...later, pins: [{ href: '/p', label: 'p', badge: 'new' }] });
});

test("a stored pin gives only a tile's own fields, of their types, and one with a script URL is damage", () => {
  const text = JSON.stringify({
    version: 1,
    pins: [
      { href: ' java\tscript:run()' },
      { href: '' },
      { href: '/p', label: 'p', innerHTML: 'x', count: {}, images: [5] },
    ],
  });
  const pins = pinsOf(text);
  expect([pins.list(), storage.warnings]).toEqual([
    [{ href: '/p', label: 'p' }],
    [expect.stringContaining('is damaged')],
  ]);
  pins.unpin('/p');
  expect(stored(':damaged:1')).toBe(text);
});

test('a pin is added to those that another tab has just stored', () => {
  const { pin, list } = pinsOf();
  pin({ href: '/a' });
  pinsOf(JSON.stringify({ version: 1, pins: [{ href: '/a' }, { href: '/b' }] }));
  pin({ href: '/c' });
  expect(list().map(({ href }) => href)).toEqual(['/a', '/b', '/c']);
});
