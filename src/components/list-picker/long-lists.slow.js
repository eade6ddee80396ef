/* global picker */
import { useBrowser } from '../../../test/harness/index.js';
import { form, openPicker } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const COUNT = 20_000;

/**
 * A picker that is given its items as `fieldsOf` has them. It notes in `furthest` how far it has read them. Timers
 * never run, so it reads no more than it must.
 */
async function openLong(attributes, fieldsOf = () => {}) {
  const long = await openPicker(session, form(attributes, []));
  await long.page.evaluate(`window.fieldsOf = ${fieldsOf}`);
  await long.run((element, length) => {
    window.setTimeout = () => {};
    element.items = Array.from({ length }, (_, i) => ({
      get value() {
        window.furthest = Math.max(window.furthest ?? 0, i);
        return i;
      },
      label: `town ${i}`,
      ...window.fieldsOf(i),
    }));
  }, COUNT);
  return { ...long, furthest: () => long.page.evaluate(() => window.furthest) };
}

const setSize = (long) => long.host.evaluate(({ shadowRoot }) => shadowRoot.querySelector('[role=option]').ariaSetSize);

test('it has its value, and opens with the full count, from the head of a long list', async () => {
  const long = await openLong('required threshold=1000', (i) => ({ disabled: i === 0 }));
  await long.open();
  expect([await long.get('value'), await long.sent()]).toEqual(['1', [['choice', '1']]]);
  expect([await long.isFull(), await setSize(long), (await long.view()).covered]).toEqual([true, `${COUNT}`, true]);
  expect(await long.furthest()).toBeLessThan(1000);
});

test('the rest arrives by itself, and moves neither the view nor the choice', async () => {
  const long = await openPicker(session, form('', []));
  await long.host.evaluate((element, length) => {
    element.items = Array.from({ length }, (_, i) => ({ value: i, hidden: i === length - 1 }));
    return element.show();
  }, COUNT);
  await long.page.waitForFunction(() => picker.shadowRoot.querySelector('[aria-setsize="19999"]'));
  expect([(await long.view()).rows[0], await long.active(), await long.events()]).toEqual(['0', '0', ['phoneShow']]);
});

test.each([
  ['a value', () => ((picker.value = '19999'), picker.values), ['19999']],
  ['an index', () => ((picker.selectedIndex = 19_999), picker.value), '19999'],
  ['its options', () => picker.options.length, COUNT],
  ['a new array', () => ((picker.items = [...picker.items, 'last']), picker.options.at(-1).value), 'last'],
  ['an item pushed in place', () => (picker.items.push('last'), picker.options.at(-1).value), 'last'],
])('script reaches the end at once, through %s', async (_, action, expected) => {
  const long = await openLong('');
  expect(await long.page.evaluate(action)).toEqual(expected);
});

test('a value that was waiting is found at once', async () => {
  const long = await openLong('value=19999');
  expect([await long.shown(), await long.sent()]).toEqual(['town 19999', [['choice', '19999']]]);
});

test('so is the first choice, behind any number of disabled items', async () => {
  const long = await openLong('', (i) => ({ disabled: i < 15_000 }));
  expect(await long.get('value')).toBe('15000');
});

test('keys and pasted searches reach the end', async () => {
  const keyed = await openLong('');
  await keyed.open();
  await keyed.press('End');
  expect(await keyed.active()).toBe('town 19999');

  const searched = await openLong('searchable');
  await searched.open();
  await searched.page.keyboard.sendCharacter('19999');
  await searched.settle();
  expect(await searched.labels()).toEqual(['town 19999']);
});

test('an order or a group that brings a late item to the top has it there from the first frame', async () => {
  const sorted = await openLong('placeholder=town', (i) => i === 19_999 && { label: 'Aach' });
  await sorted.set({ sorted: true });
  await sorted.open();
  expect((await sorted.labels())[0]).toBe('Aach');

  const grouped = await openLong('', (i) => ({ group: i % 19_999 ? 'others' : 'ends' }));
  await grouped.open();
  expect((await grouped.labels()).slice(0, 2)).toEqual(['town 0', 'town 19999']);
});

test('a press on one of two items with the same value chooses that one', async () => {
  const long = await openLong('', (i) => i === 2 && { value: 1 });
  await long.open();
  await long.pick('town 2');
  expect([await long.get('selectedIndex'), await long.shown()]).toEqual([2, 'town 2']);
});
