import { BUILDS, pageOf, ready, useBrowser } from '../../../test/harness/index.js';
import { DAYS, FRUIT, drive, form, openPicker, options } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);

describe.each(BUILDS)('in the %s build', (_, script) => {
  test('properties set before the upgrade are kept', async () => {
    const early = `<script>
      Object.assign(picker, { values: ['c', 2], items: ['a', 2, 'c'], multiple: true, name: 'early', required: true });
      Object.assign(empty, { value: '', disabled: true });
    </script>`;
    const picker = await open(
      `<form><phone-list-picker id=picker></phone-list-picker><phone-list-picker id=empty></phone-list-picker></form>${early}`,
      { script },
    );
    expect(await picker.sent()).toEqual([
      ['early', '2'],
      ['early', 'c'],
    ]);
    expect(await picker.get('required')).toBe(true);
    const empty = await drive(picker.page, '#empty');
    await empty.set({ items: ['a', { value: '', label: 'none' }] });
    expect([await empty.shown(), await empty.get('willValidate')]).toEqual(['none', false]);
  });

  test('properties can come in any order, and the form is right at once', async () => {
    const page = await session.open('<form id=form></form>', { script });
    const outcomes = await page.evaluate(async () => {
      const orders = (rest) =>
        rest.length ? rest.flatMap((first) => orders(rest.filter((x) => x !== first)).map((o) => [first, ...o])) : [[]];
      const cases = [
        { items: ['a', 'b', 'c'], values: ['b', 'c'], multiple: true, name: 'n' },
        { items: ['a', 'b'], value: 'b', name: 'n' },
        { items: ['a', 'b'], placeholder: 'choose', required: true, name: 'n' },
        { items: ['a', 'b'], multiple: true, name: 'n' },
        { items: ['a', 'b'], disabled: true, name: 'n' },
      ];
      const outcomes = [];
      for (const properties of cases) {
        const seen = new Set();
        for (const order of orders(Object.entries(properties))) {
          const picker = window.form.appendChild(document.createElement('phone-list-picker'));
          await picker.hide();
          for (const [name, value] of order) picker[name] = value;
          seen.add(`${new URLSearchParams(new FormData(window.form))} ${window.form.checkValidity()}`);
          picker.remove();
        }
        outcomes.push([...seen]);
      }
      return outcomes;
    });
    expect(outcomes).toEqual([['n=b&n=c true'], ['n=b true'], [' false'], [' true'], [' true']]);
  });

  test('Back restores the choice, also when the items come later', async () => {
    // An unload handler keeps the page out of the back-forward cache, so that it is built again.
    const body = `${form('multiple', [])}<phone-list-picker id=untouched></phone-list-picker><script>onunload = () => {}</script>`;
    const picker = await open(body, { script, headers: { 'cache-control': 'no-store' } });
    const { page } = picker;
    await picker.set({ items: DAYS });
    await picker.open();
    await picker.pick('Tuesday');
    await picker.pick('Friday');
    await picker.button('done');
    await page.goto(session.site.addPage(pageOf('elsewhere')));
    await page.goBack();
    await ready(page);
    const [restored, untouched] = [await drive(page, '#picker'), await drive(page, '#untouched')];
    expect(await restored.get('items')).toBeUndefined();
    await restored.set({ items: DAYS });
    await untouched.set({ items: DAYS });
    expect([await restored.get('values'), await untouched.get('value')]).toEqual([['Tuesday', 'Friday'], 'Monday']);
  });

  test('the value attribute is the start and what a reset goes back to', async () => {
    const picker = await open(form('value=banana'), { script });
    expect(await picker.shown()).toBe('banana');
    await picker.open();
    await picker.pick('cherry');
    await picker.events();
    await picker.run((element) => element.form.reset());
    expect([await picker.shown(), await picker.events()]).toEqual(['banana', []]);
    await picker.run((element) => element.setAttribute('value', 'apple'));
    expect(await picker.sent()).toEqual([['choice', 'apple']]);
  });

  test('undefined and null unset any property without an error', async () => {
    const picker = await open(form('value=banana required searchable mode=full threshold=1'), { script });
    const unset = (empty) =>
      picker.run((element, empty) => {
        const names = `value values items label heading placeholder name required disabled multiple open mode threshold
          searchable sorted jumpList editable summary strings`;
        for (const name of names.split(/\s+/)) element[name] = empty === 'null' ? null : undefined;
      }, empty);
    await unset('undefined');
    expect([await picker.get('value'), await picker.sent()]).toEqual(['banana', []]);
    await unset('null');
    expect([await picker.get('value'), await picker.get('values')]).toEqual(['', []]);
    await picker.open();
    expect([await picker.isFull(), await picker.labels()]).toEqual([false, FRUIT]);
    expect([...picker.page.warnings, ...picker.page.consoleErrors]).toEqual([]);
  });
});

test('a value set before its items is kept, and applies when they come', async () => {
  const picker = await open(form('', []));
  await picker.set({ value: 7 });
  expect([await picker.get('value'), await picker.sent()]).toEqual(['7', []]);
  await picker.set({ items: [1, 2] });
  expect(await picker.sent()).toEqual([]);
  await picker.set({ items: [1, 2, { value: 7, label: 'seven' }] });
  expect([await picker.shown(), await picker.sent(), await picker.events()]).toEqual(['seven', [['choice', '7']], []]);
});

test('items with one label, an empty value or spaces are told apart', async () => {
  const picker = await open(form('', []));
  await picker.set({ items: ['first', ...['', ' a b ', 0].map((value) => ({ value, label: 'same' }))] });
  for (const [row, value] of ['', ' a b ', '0'].entries()) {
    await picker.open();
    await picker.click(`#row${row + 1}`);
    expect(await picker.sent()).toEqual([['choice', value]]);
  }
});

test('a form that is submitted carries the choice, and a missing one stops it and takes focus', async () => {
  const picker = await open(`${form('required placeholder=choose')}<button id=send form=form>send</button>`);
  await picker.page.click('#send');
  expect([await picker.focused(), picker.page.url()]).toEqual(['combobox', expect.not.stringContaining('?')]);
  await picker.press('c', 'Enter');
  await Promise.all([picker.page.waitForNavigation(), picker.page.click('#send')]);
  expect(new URL(picker.page.url()).search).toBe('?choice=cherry');
});

test('the form attribute ties it to a form elsewhere, set as a property too', async () => {
  const picker = await open(
    `<form id=one></form><form id=two></form><phone-list-picker id=picker form=one name=choice>${options(FRUIT)}</phone-list-picker>`,
  );
  const owner = () => picker.run((element) => [element.form.id, element.form.elements.choice === element]);
  expect(await owner()).toEqual(['one', true]);
  await picker.set({ form: 'two' });
  expect([await owner(), await picker.sent()]).toEqual([['two', true], [['choice', 'apple']]]);
});

test.each([
  ['for', `<label for=picker><b>fruit</b></label><phone-list-picker id=picker>${options(FRUIT)}</phone-list-picker>`],
  ['wrapping', `<label><b>fruit</b> <phone-list-picker id=picker>${options(FRUIT)}</phone-list-picker></label>`],
])('a <label> (%s) names it and focuses it', async (_, body) => {
  const picker = await open(body);
  await picker.page.click('b');
  const name = await (await picker.find('[role=combobox]')).evaluate((box) => box.ariaLabel);
  expect([name, await picker.focused(), await picker.run(({ labels }) => labels.length)]).toEqual([
    'fruit',
    'combobox',
    1,
  ]);
  await picker.open();
  await picker.pick('cherry');
  expect([await picker.get('value'), await picker.get('open')]).toEqual(['cherry', false]);
});

test('a disabled fieldset closes it and keeps it from opening or taking focus', async () => {
  const picker = await open(`<fieldset id=set>${form()}</fieldset>`);
  await picker.open();
  await picker.run(() => (window.set.disabled = true));
  expect(await picker.get('open')).toBe(false);
  await picker.open();
  await picker.run((element) => element.show());
  await picker.press('Tab');
  expect([await picker.get('open'), await picker.focused()]).toEqual([false, null]);
});

test('code written for <select multiple> can read and write its options', async () => {
  const picker = await open(form('multiple value=apple'));
  const chosen = await picker.run((element) => {
    for (const option of element.options) option.selected = option.value !== 'apple';
    return element.selectedOptions.map(({ value }) => value);
  });
  expect([chosen, await picker.shown()]).toEqual([['banana', 'cherry'], 'banana, cherry']);
});

test('it shows changes to its options by itself', async () => {
  const picker = await open(form());
  await picker.run((element) => void (element.children[0].firstChild.data = 'apricot'));
  expect([await picker.shown(), await picker.sent()]).toEqual(['apricot', [['choice', 'apricot']]]);
  await picker.run((element) => element.children[2].setAttribute('selected', ''));
  expect(await picker.shown()).toBe('cherry');
});

test('bad items and attributes get one message each, and the list stays as it was', async () => {
  const picker = await open(form('mode=huge threshold=many'));
  await picker.set({ items: 'a,b' });
  expect(await picker.get('value')).toBe('apple');
  await picker.set({ items: ['a', null, { label: 'no value' }] });
  await picker.run((element) => void (element.items = Array.from({ length: 250_001 }, (_, i) => i)));
  await picker.open();
  expect(await picker.labels()).toEqual(['a']);
  expect(picker.page.warnings).toEqual([
    expect.stringContaining('mode="huge"'),
    expect.stringContaining('threshold="many"'),
    expect.stringContaining('Set it to an array'),
    expect.stringContaining('no value'),
  ]);
  expect(picker.page.consoleErrors).toEqual([expect.stringMatching(/250001 items.*limit is 250000/)]);
});
