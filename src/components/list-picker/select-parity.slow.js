// Keys, focus, validity, loops and autofill, each as on a <select>.
import { BUILDS, ready, useBrowser } from '../../../test/harness/index.js';
import { DAYS, FRUIT, drive, form, openPicker, options } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);

/** Sends keys to whatever has focus, and returns those that the picker took. */
const taken = (picker, keys) =>
  picker.run(
    ({ shadowRoot }, keys) =>
      keys.filter((combination) => {
        const [key, ...held] = combination.split('+').reverse();
        const modifiers = Object.fromEntries(held.map((name) => [`${name}Key`, true]));
        const init = { key, ...modifiers, bubbles: true, composed: true, cancelable: true };
        return !shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
      }),
    keys,
  );

test("the browser's shortcuts are left alone: closed, in place, on the page and in the grid", async () => {
  const shortcuts = [
    ...['d', 'Home', 'ArrowLeft', 'ArrowRight', 'Enter', ' ', '1'].map((key) => `alt+${key}`),
    ...['PageDown', 'PageUp', 'Tab', 'shift+Tab', 'Home', 'End', 'Enter', 'a', 'alt+b'].map((key) => `ctrl+${key}`),
    ...['ArrowUp', 'ArrowDown', 'c'].map((key) => `meta+${key}`),
    'F5',
  ];
  const picker = await open(form('mode=inline jump-list'));
  const states = {
    closed: () => picker.press('Tab'),
    inline: () => picker.press('Enter'),
    page: () => picker.set({ mode: 'full' }),
    grid: () => picker.button('jump'),
  };
  for (const [state, reach] of Object.entries(states)) {
    await reach();
    expect([state, await taken(picker, shortcuts), await picker.get('open')]).toEqual([state, [], state !== 'closed']);
  }
});

test.each(['alt+ł', 'ctrl+alt+ł'])('%s, as Option and AltGr type it, finds its row', async (keys) => {
  const picker = await open(form('', ['Oslo', 'Łódź']));
  await picker.press('Tab');
  await taken(picker, [keys]);
  expect(await picker.active()).toBe('Łódź');
});

test.each([{ isComposing: true }, { keyCode: 229 }])("an input method's keys (%j) do nothing", async (composing) => {
  const picker = await open(form('searchable editable'));
  const send = () =>
    picker.run(({ shadowRoot }, composing) => {
      for (const key of ['ArrowDown', 'Enter', 'Escape']) {
        const init = { key, ...composing, bubbles: true, composed: true, cancelable: true };
        shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
      }
    }, composing);
  await picker.open();
  await send();
  await picker.button('edit');
  await picker.type('date');
  await send();
  expect([await picker.focused(), await picker.events()]).toEqual(['new item', ['phoneShow']]);
});

describe.each(BUILDS)('in the %s build', (_, script) => {
  test('autofocus focuses it, unless the user is somewhere else', async () => {
    expect(await (await open(form('autofocus'), { script })).focused()).toBe('combobox');
    const elsewhere = `<input id=first><script>first.focus()</script>${form('autofocus')}`;
    expect(await (await open(elsewhere, { script })).focused()).toBeNull();
  });

  test('it takes focus the moment it is inserted, by any route, with one focus event', async () => {
    const { page } = await open(form(), { script });
    const routes = await page.evaluate(async () => {
      const routes = {
        'focus()': (control) => control.focus(),
        'reportValidity()': (control) => control.reportValidity(),
        'a label': (control) => control.parentNode.click(),
        'a dialog': (control) => (control.closest('dialog').close(), control.closest('dialog').showModal()),
      };
      const outcomes = {};
      for (const [name, focus] of Object.entries(routes)) {
        const dialog = Object.assign(document.createElement('dialog'), { open: true });
        const control = Object.assign(document.createElement('phone-list-picker'), { required: true });
        const heard = [];
        for (const type of ['focus', 'blur']) control.addEventListener(type, () => heard.push(type));
        dialog.appendChild(document.createElement('label')).append(control);
        document.body.append(dialog);
        focus(control);
        const atOnce = document.activeElement === control;
        while (!control.hasAttribute('hydrated')) await new Promise(requestAnimationFrame);
        outcomes[name] = [atOnce, control.shadowRoot.activeElement?.role, ...heard];
        dialog.remove();
      }
      return outcomes;
    });
    for (const [route, outcome] of Object.entries(routes))
      expect([route, ...outcome]).toEqual([route, true, 'combobox', 'focus']);
  });

  test('selectedIndex can be set, before the upgrade too', async () => {
    const picker = await open(`${form()}<script>picker.selectedIndex = 2</script>`, { script });
    expect(await picker.shown()).toBe('cherry');
    const sentAt = (index) =>
      picker.run((element, index) => {
        element.selectedIndex = index;
        return [element.selectedIndex, ...new FormData(element.form).values()];
      }, index);
    expect([await sentAt(1), await sentAt(-1), await sentAt('0'), await sentAt(7)]).toEqual([
      [1, 'banana'],
      [-1],
      [0, 'apple'],
      [-1],
    ]);
    expect(await picker.events()).toEqual([]);
  });
});

test('it is one tab stop, and follows tabindex, an access key and a fragment', async () => {
  const picker = await open(
    `<input id=a>${form('accesskey=k')}<phone-list-picker id=skipped tabindex=-1></phone-list-picker>
    <phone-list-picker disabled></phone-list-picker><a id=b href="#picker">b</a>`,
  );
  const devtools = await picker.page.createCDPSession();
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Alt+k']) {
    // Puppeteer sends no character while Alt is down, and that is what an access key goes by.
    if (key === 'Alt+k')
      await devtools.send('Input.dispatchKeyEvent', { type: 'char', modifiers: 1, text: 'k', unmodifiedText: 'k' });
    else await picker.press(key);
    stops.push(await picker.page.evaluate(() => document.activeElement.id));
  }
  expect(stops).toEqual(['a', 'picker', 'b', 'picker', 'a', 'picker']);
  for (let press = 0; press < 2; press++) {
    await picker.page.click('#b');
    await picker.page.waitForSelector('#picker:focus');
  }
  await picker.page.focus('#skipped');
  expect(await picker.page.evaluate(() => document.activeElement.id)).toBe('skipped');
});

test('it is exposed as invalid when a <select> is', async () => {
  const items = `<option value="">choose</option>${options(FRUIT)}`;
  const page = await session.open(
    `<phone-list-picker aria-label=picker>${items}</phone-list-picker><select aria-label=select>${items}</select>`,
  );
  const steps = [
    [() => {}, false],
    [(control) => (control.required = true), true],
    [(control) => (control.value = 'apple'), false],
    [(control) => control.setCustomValidity('no'), true],
    [(control) => control.setCustomValidity(''), false],
    [(control) => control.setAttribute('aria-invalid', 'true'), true],
  ];
  for (const [step, invalid] of steps) {
    for (const tag of ['phone-list-picker', 'select']) await page.$eval(tag, step);
    await ready(page);
    const nodes = ({ children = [], ...node }) => [node, ...children.flatMap(nodes)];
    const boxes = nodes(await page.accessibility.snapshot()).filter(({ role }) => role === 'combobox');
    expect([`${step}`, boxes.map((box) => box.invalid === 'true')]).toEqual([`${step}`, [invalid, invalid]]);
  }
});

test('a loop over the options makes them once, and tells the form once, which is still right at once', async () => {
  const picker = await open(
    `<form id=form><input name=a value=1><phone-list-picker id=picker multiple required></phone-list-picker><input name=n value=z></form>`,
  );
  await picker.set({ items: Array.from({ length: 3000 }, (_, i) => i) });
  const outcome = await picker.run((element) => {
    element.name = 'n';
    const { setFormValue } = ElementInternals.prototype;
    let reports = 0;
    ElementInternals.prototype.setFormValue = function (...args) {
      reports++;
      setFormValue.apply(this, args);
    };
    const arrays = new Set();
    for (let i = element.options.length - 1; i >= 0; i--) {
      element.options[i].selected = i % 1000 === 0 || !element.options[i].selected;
      if (i % 1000) element.options[i].selected = false;
      arrays.add(element.options);
    }
    return [reports, arrays.size, element.form.checkValidity(), `${new URLSearchParams(new FormData(element.form))}`];
  });
  expect(outcome).toEqual([1, 1, true, 'a=1&n=0&n=1000&n=2000&n=z']);
  expect([(await picker.sent()).length, await picker.shown()]).toEqual([5, '0, 1000, 2000']);
});

test('options can be reordered by their caller, and kept while the items change', async () => {
  const picker = await open(form('', []));
  await picker.set({ items: FRUIT });
  const outcome = await picker.run((element) => {
    const [cherry] = element.options.reverse();
    const first = element.options[0].value;
    element.items = ['cherry', 'date'].reverse();
    cherry.selected = true;
    return [first, element.value, cherry.selected];
  });
  expect(outcome).toEqual(['apple', 'cherry', true]);
});

test.each([
  ['autocomplete=country name=x', 'NO'],
  ['name=country', 'NO'],
  ['name=country disabled', 'PE'],
])("Chromium's address autofill, with %s, leaves %s", async (attributes, expected) => {
  const countries = '<option value=PE>Peru</option><option value=NO>Norway</option>';
  const fields = ['name', 'street-address', 'address-level2', 'postal-code'];
  const page = await session.open(
    `<form>${fields.map((name) => `<input id=${name} name=${name} autocomplete=${name}>`).join('')}
    <phone-list-picker id=picker ${attributes}>${countries}</phone-list-picker></form>`,
  );
  const picker = await drive(page, '#picker');
  const devtools = await page.createCDPSession();
  const address = { NAME_FULL: 'Kari N', ADDRESS_HOME_CITY: 'Oslo', ADDRESS_HOME_COUNTRY: 'NO' };
  const request = {
    fieldId: await (await page.$('#name')).backendNodeId(),
    address: { fields: Object.entries(address).map(([name, value]) => ({ name, value })) },
  };
  await page.focus('#name');
  // The browser learns of a form some time after it appears.
  while (!(await page.$eval('#address-level2', ({ value }) => value))) {
    await devtools.send('Autofill.trigger', request).catch(() => {});
    await picker.settle();
  }
  const change = ['input', 'change', ['phoneChange', { value: 'NO', values: ['NO'] }]];
  expect([await picker.get('value'), await picker.events()]).toEqual([expected, expected === 'NO' ? change : []]);
});

test('a translated page goes on showing the right labels', async () => {
  const picker = await open(form('searchable editable', []));
  const translate = () =>
    picker.run(({ shadowRoot }) => {
      for (const node of shadowRoot.querySelectorAll(':not(font)'))
        for (const child of [...node.childNodes].filter((each) => each instanceof Text))
          child.replaceWith(Object.assign(document.createElement('font'), { textContent: child.data.toUpperCase() }));
    });
  await picker.set({ items: DAYS.map((value) => ({ value, detail: value.slice(0, 3), group: value[0] })) });
  await picker.open();
  await translate();
  await picker.type('s');
  await translate();
  await picker.type('u');
  const texts = async (css) => (await picker.read(css)).map((text) => text.toLowerCase());
  expect(await texts('.row, [role=status]')).toEqual(['1 result', 's', 'sundaysun']);
  await translate();
  await picker.run((element) => void Object.assign(element, { label: 'day', strings: { edit: 'change' } }));
  expect(await texts('[part=label], h2, [part=button]')).toEqual(['day', 'day', 'change', 'cancel']);
  await picker.press('Enter');
  expect([await picker.shown(), await picker.get('value')]).toEqual(['Sunday', 'Sunday']);
});

test('an array that is changed in place is read again', async () => {
  const picker = await open(form('', []));
  await picker.set({ items: FRUIT });
  expect(await picker.run((element) => (element.items.push('date'), element.options.length))).toBe(4);
  await picker.run((element) => void element.items.reverse());
  await picker.open();
  expect(await picker.labels()).toEqual(['date', 'cherry', 'banana', 'apple']);
});

test('a copy has the choice, and a damaged record of it is passed over', async () => {
  const { page, ...picker } = await open(form('value=cherry'));
  await picker.press('Tab', 'b', 'Enter');
  await page.evaluate(() => {
    const html = window.form.innerHTML;
    window.form.append(window.picker.cloneNode(true));
    window.form.insertAdjacentHTML('beforeend', html + html.replace('&quot;]', ''));
  });
  await ready(page);
  expect((await picker.sent()).map(([, value]) => value)).toEqual(['banana', 'banana', 'banana', 'cherry']);
});
