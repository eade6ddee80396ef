import { jest } from '@jest/globals';
import { toEntry, valuesOf } from './entries.ts';
import { ItemSource } from './item-source.ts';

const numbers = (length) => Array.from({ length }, (_, i) => i);

function open(properties) {
  const host = { localName: 'some-list', ...properties };
  const changed = jest.fn();
  return { host, changed, source: new ItemSource(host, changed, { fromItem: toEntry }) };
}

beforeEach(() => {
  jest.useFakeTimers();
  globalThis.requestAnimationFrame = setTimeout;
});

afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
  delete globalThis.requestAnimationFrame;
});

test('items are read once, and again for a new array, a new length or a recheck', () => {
  const { host, source } = open({ items: ['a'] });
  const take = () => source.takeChanges(false)?.map(({ label }) => label);
  expect([take(), take()]).toEqual([['a'], undefined]);
  host.items = [{ value: 1, label: 'b' }];
  expect(take()).toEqual(['b']);
  host.items.push('c');
  expect(take()).toEqual(['b', 'c']);
  host.items[0] = 'd';
  expect(take()).toBeUndefined();
  source.recheck();
  expect(take()).toEqual(['d', 'c']);
  host.items = null;
  expect(take()).toEqual([]);
});

test('an item with no value is left out, and items that cannot be used count as no change', () => {
  const [warn, error] = ['warn', 'error'].map((level) => jest.spyOn(console, level).mockImplementation(() => {}));
  const { host, source } = open({ items: ['a', null, {}, 0] });
  expect(valuesOf(source.takeChanges(true))).toEqual(['a', '0']);
  for (const items of ['a,b', numbers(250_001)]) {
    host.items = items;
    expect(source.takeChanges(true)).toBeUndefined();
  }
  expect(warn.mock.calls.flat()).toEqual([/no value/, /items is ignored/].map(expect.stringMatching));
  expect(error.mock.calls.flat()).toEqual([expect.stringMatching(/250001 items.*limit is 250000/)]);
});

describe('a long array', () => {
  const items = numbers(20_000);
  const all = items.map(String).join();

  test('gives its head, and tells when the rest is ready', () => {
    const { source, changed } = open({ items });
    const head = source.takeChanges(true);
    expect([head.length, source.unread, source.takeChanges(true)]).toEqual([600, 19_400, undefined]);
    jest.runAllTimers();
    const entries = source.takeChanges(false);
    expect([changed.mock.calls.length, valuesOf(entries).join(), source.unread]).toEqual([1, all, 0]);
    expect(entries[0]).toBe(head[0]);
  });

  test.each([0, 3])('gives the rest at once when it is needed, after %i steps of reading', (steps) => {
    const { source, changed } = open({ items });
    source.takeChanges(true);
    jest.advanceTimersToNextTimer(steps);
    expect(valuesOf(source.takeChanges(false)).join()).toBe(all);
    jest.runAllTimers();
    expect(changed).not.toHaveBeenCalled();
  });

  test('is read whole when it replaces one that was still being read, or comes to be sorted', () => {
    for (const change of [{ items: [...items] }, { sorted: true }]) {
      const { host, source } = open({ items });
      source.takeChanges(true);
      Object.assign(host, change);
      expect([source.takeChanges(true).length, source.unread]).toEqual([20_000, 0]);
    }
  });

  test.each([
    ['is a jump list', { items, jumpList: true }],
    ['has a group in its head', { items: items.with(5, { value: 5, group: 'g' }) }],
    ['has a hidden item in its head', { items: items.with(5, { value: 5, hidden: true }) }],
    ['has nothing to choose in its head', { items: items.map((value) => ({ value, disabled: value < 600 })) }],
  ])('is read whole if it %s', (_, properties) => {
    expect(open(properties).source.takeChanges(true).length).toBe(20_000);
  });
});
