import { useBrowser } from '../../../test/harness/index.js';
import { FRUIT, form, openPicker } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const itemsChange = (...items) => ['phoneItemsChange', { items }];
const change = (value) => ['input', 'change', ['phoneChange', { value, values: [value] }]];

/** The caller's array and its objects are frozen, so that any change to them throws. */
async function editing(items, attributes = '') {
  const picker = await openPicker(session, form(`editable ${attributes}`, items ? [] : FRUIT));
  if (items)
    await picker.run((element, items) => void (element.items = Object.freeze(items.map(Object.freeze))), items);
  await picker.open();
  await picker.button('edit');
  await picker.events();
  return picker;
}

async function rename(picker, from, to) {
  await picker.pick(from);
  await picker.press('Control+a');
  await picker.type(to);
  await picker.button('save');
}

test('it adds items, and refuses a blank or a duplicate with a message', async () => {
  const picker = await editing(FRUIT);
  await picker.type('  ');
  await picker.button('add');
  expect(await picker.status()).toBe('type a name first');
  await picker.type('APPLE');
  await picker.press('Enter');
  expect([await picker.status(), await picker.events()]).toEqual(['APPLE is already in the list', []]);
  await picker.type(' pie ');
  await picker.press('Enter');
  await picker.type('date');
  await picker.button('add');
  expect(await picker.events()).toEqual([
    itemsChange(...FRUIT, 'APPLE pie'),
    itemsChange(...FRUIT, 'APPLE pie', 'date'),
  ]);
  await picker.button('done');
  await picker.pick('date');
  expect(await picker.sent()).toEqual([['choice', 'date']]);
});

test('a renamed string stays chosen, under its new value', async () => {
  const picker = await editing(FRUIT, 'value=banana');
  await rename(picker, 'banana', 'cherry');
  expect([await picker.status(), await picker.events()]).toEqual(['cherry is already in the list', []]);
  await picker.button('cancel');
  await rename(picker, 'banana', 'Banana');
  expect(await picker.events()).toEqual([itemsChange('apple', 'Banana', 'cherry'), ...change('Banana')]);
});

test('a renamed object keeps its value and the fields of its own', async () => {
  const picker = await editing([{ value: 1, label: 'one', mine: true }]);
  await rename(picker, 'one', 'uno');
  expect(await picker.events()).toEqual([itemsChange({ value: 1, label: 'uno', mine: true })]);
  expect([await picker.get('value'), await picker.shown()]).toEqual(['1', 'uno']);
});

test('deleting the choice moves it, and undo brings back each item, its place and the choice', async () => {
  const picker = await editing(FRUIT, 'value=banana');
  await picker.pick('banana');
  await picker.button('delete');
  expect([await picker.status(), await picker.active()]).toEqual(['deleted banana', 'cherry']);
  expect(await picker.events()).toEqual([itemsChange('apple', 'cherry'), ...change('apple')]);
  await picker.press('Delete', 'Delete');
  expect([await picker.labels(), await picker.sent()]).toEqual([[], []]);
  await picker.press('Control+z', 'Control+z');
  await picker.button('undo');
  expect([await picker.labels(), await picker.get('value'), await picker.focused()]).toEqual([
    FRUIT,
    'banana',
    'listbox',
  ]);
  expect(await picker.read('[part=button]')).toEqual(['add', 'done']);
});

test('undo restores an item that shares its label, but not one that was added again', async () => {
  const picker = await editing([1, 2].map((value) => ({ value, label: 'same' })).concat('other'));
  await picker.press('Tab', 'Delete', 'Control+z');
  expect(await picker.labels()).toEqual(['same', 'same', 'other']);
  await picker.press('End', 'Delete', 'Shift+Tab');
  await picker.type('other');
  await picker.button('add');
  await picker.button('undo');
  expect([await picker.labels(), await picker.status()]).toEqual([
    ['same', 'same', 'other'],
    'other is already in the list',
  ]);
});

test('ticks that are not yet committed outlast edits', async () => {
  const picker = await editing(FRUIT, 'multiple');
  await picker.button('done');
  await picker.pick('apple');
  await picker.pick('cherry');
  await picker.press('Delete', 'Control+z');
  await rename(picker, 'apple', 'apricot');
  await picker.button('done');
  expect(await picker.get('values')).toEqual([]);
  await picker.button('done');
  expect(await picker.get('values')).toEqual(['apricot', 'cherry']);
});

test('an edit of options goes to items and leaves the children alone', async () => {
  const picker = await editing(undefined, 'sorted value=cherry');
  await picker.type('avocado');
  await picker.press('Enter');
  expect(await picker.labels()).toEqual(['apple', 'avocado', 'banana', 'cherry']);
  expect(await picker.events()).toEqual([
    itemsChange(...[...FRUIT, 'avocado'].map((value) => ({ value, label: value }))),
  ]);
  expect([await picker.get('childElementCount'), await picker.get('value')]).toEqual([3, 'cherry']);
});

test('F2 renames, and Escape steps back from renaming to editing to the list', async () => {
  const picker = await editing(FRUIT);
  await picker.press('Tab', 'F2');
  expect(await picker.focused()).toBe('rename');
  await picker.press('x', 'Escape');
  expect(await picker.read('[part=button]')).toEqual(['add', 'done']);
  await picker.press('Escape');
  expect([await picker.read('[part=button]'), await picker.events()]).toEqual([['edit', 'cancel'], []]);
});
