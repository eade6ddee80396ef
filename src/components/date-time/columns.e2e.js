// The open page: its columns, its limits and its buttons.
import { frames, touch, useBrowser } from '../../../test/harness/index.js';
import { drive, form, openPicker } from '../../../test/harness/controls/date-time.js';

const session = useBrowser();
async function opened(type, attributes, settings) {
  const picker = await openPicker(session, form(type, attributes), settings);
  await picker.open();
  return picker;
}
const MOVING = { media: { 'prefers-reduced-motion': 'no-preference' } };

/** Drags a finger through `ys` at `x`, with `interval` ms between them by the events' own clock. */
async function dragThrough(page, x, [first, ...ys], { interval = 200, end = 'lift' } = {}) {
  const finger = await touch(page, x, first);
  for (const y of ys) await finger.to(x, y, interval);
  await finger[end](interval);
}

test('only done commits, with one of each event, and focus returns', async () => {
  const picker = await opened('date', 'value=2026-09-30');
  await picker.press('ArrowUp');
  expect([await picker.get('value'), await picker.events()]).toEqual(['2026-09-30', ['phoneShow']]);
  await picker.button('done');
  expect([await picker.shown(), await picker.focused(), await picker.events()]).toEqual([
    'Oct 30, 2026',
    'combobox',
    ['input', 'change', ['phoneChange', { value: '2026-10-30' }], 'phoneHide'],
  ]);

  await picker.page.setViewport({ width: 1000, height: 640 });
  for (const leave of [
    () => picker.button('cancel'),
    () => picker.press('Escape'),
    () => picker.page.mouse.click(100, 300).then(picker.settle),
    () => picker.run((element) => element.hide()),
    () => picker.press('ArrowDown', 'Enter'),
  ]) {
    await picker.open();
    await picker.press('ArrowUp');
    await leave();
    expect([await picker.get('value'), await picker.events()]).toEqual(['2026-10-30', ['phoneShow', 'phoneHide']]);
  }
  await picker.set({ value: '2000-01-01', open: true });
  await picker.set({ open: false });
  expect(await picker.events()).toEqual([]);
});

test('clear, Delete and Backspace empty it, unless it is required', async () => {
  const picker = await opened('time', 'value=10:00 placeholder=none');
  await picker.button('clear');
  expect([await picker.shown(), (await picker.events())[3]]).toEqual(['none', ['phoneChange', { value: '' }]]);
  for (const key of ['Delete', 'Backspace']) {
    await picker.set({ value: '10:00' });
    await picker.press(key, key);
    expect(await picker.events()).toEqual(['input', 'change', ['phoneChange', { value: '' }]]);
  }
  await picker.set({ value: '10:00', required: true });
  await picker.press('Delete', 'Space');
  expect([await picker.get('value'), await picker.read('button')]).toEqual(['10:00', ['done', 'cancel']]);
});

test('months and days loop with no carry, the year stops, and a short month keeps the day that was wanted', async () => {
  const picker = await opened('date', 'value=2024-12-31 max=2025-12-31');
  const seen = [];
  for (const keys of [
    'ArrowUp',
    'ArrowUp',
    'ArrowRight ArrowRight PageUp',
    'ArrowLeft ArrowLeft ArrowUp',
    'Tab ArrowUp',
    'PageDown',
    'Home',
    'End',
  ]) {
    await picker.press(...keys.split(' '));
    seen.push((await picker.columns()).map((text) => parseInt(text)).join('/'));
  }
  expect(seen).toEqual('1/31/2024 2/29/2024 2/28/2025 3/31/2025 3/1/2025 3/22/2025 3/1/2025 3/31/2025'.split(' '));
  expect(await picker.inView('day')).toEqual(['29', '30', '31', '01', '02']);
  expect((await picker.inView('year')).at(-1)).toBe('2025');

  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
    await picker.press(key);
    stops.push(await picker.focused());
  }
  expect(stops).toEqual(['year', 'done', 'clear', 'cancel', 'month', 'cancel']);
});

test('typing on the closed box opens it and fills the columns, with or without separators', async () => {
  const picker = await openPicker(
    session,
    form('date', 'lang=en-GB') + '<phone-time-picker id=time></phone-time-picker>',
  );
  const time = await drive(picker.page, '#time');
  for (const [control, properties, typed, value] of [
    [picker, {}, '1/2/2023', '2023-02-01'],
    [picker, {}, '29022024', '2024-02-29'],
    [picker, {}, '31.12.33', '0033-12-31'],
    [picker, {}, '4 5 0999', '0999-05-04'],
    [picker, {}, '29021900', '1900-02-28'],
    [time, {}, '1200a', '00:00'],
    [time, {}, '12:05 P', '12:05'],
    [time, {}, '1:5a', '01:05'],
    [time, { lang: 'ko' }, '745p', '19:45'],
    [time, { lang: 'de', step: 900 }, '2350', '23:45'],
    [time, { step: 1 }, '000009', '00:00:09'],
  ]) {
    await control.set(properties);
    await control.host.focus();
    await control.type(`${typed}\n`);
    expect([typed, await control.get('value')]).toEqual([typed, value]);
  }
});

test('a column follows the mouse and snaps, and takes a click and the wheel', async () => {
  const picker = await opened('time', 'value=10:58 lang=de');
  const { mouse } = picker.page;
  const { x, y, pitch } = await picker.middleOf('minute');
  const offset = async () => {
    await frames(picker.page);
    const box = await (await picker.find('#minute [part~=selected]')).boundingBox();
    return Math.round((10 * (box.y + box.height / 2 - y)) / pitch) + 0;
  };
  const minute = async () => (await picker.settle(), (await picker.columns())[1]);

  // The squares of a column that is not active cannot be seen, so the first click only shows them.
  await mouse.click(x, y + pitch);
  expect([await minute(), await picker.focused()]).toEqual(['58', 'minute']);
  await mouse.click(x, y + 2 * pitch);
  expect(await minute()).toBe('00');

  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x - 150, y + 1.3 * pitch, { steps: 3 });
  expect([await offset(), await picker.columns()]).toEqual([3, ['10', '59']]);
  await picker.page.evaluate(async () => {
    for (const start = performance.now(); performance.now() - start < 120;) await new Promise(requestAnimationFrame);
  });
  await mouse.up();
  expect([await minute(), await offset()]).toEqual(['59', 0]);

  await mouse.move(x - pitch, y);
  for (const deltaY of [120, 100, -360]) await mouse.wheel({ deltaY });
  await picker.page.waitForSelector('#picker >>> #hour[aria-valuenow="9"]', { visible: true });
  expect([await picker.focused(), await picker.columns()]).toEqual(['hour', ['09', '59']]);
});

test('a flick coasts past squares that are all drawn, and can be caught or committed on the way', async () => {
  const picker = await opened('time', 'value=10:00 lang=de', { touch: true, ...MOVING });
  const { page } = picker;
  const { x, y, pitch } = await picker.middleOf('minute');
  const minute = async () => (await frames(page), Number((await picker.columns())[1]));
  const flick = () =>
    dragThrough(
      page,
      x,
      [200, 100, 0, -100].map((dy) => y + dy),
      { interval: 16 },
    );
  await picker.host.evaluate(({ shadowRoot }) =>
    shadowRoot.addEventListener('transitionrun', ({ target, propertyName }) => {
      if (propertyName !== 'translate') return;
      for (const glide of target.getAnimations()) Object.assign(glide, { playbackRate: 0, currentTime: 100 });
    }),
  );

  await flick();
  const goal = await minute();
  expect(goal).toBeGreaterThan(300 / pitch + 5);
  await frames(page);
  const passing = (await picker.inView('minute')).map(Number);
  expect(passing.length).toBeGreaterThanOrEqual(5);
  expect(passing.at(-1)).toBeLessThan(goal);

  await dragThrough(page, x, [y]);
  const caught = await minute();
  expect(passing.slice(1, -1)).toContain(caught);

  await flick();
  const next = await minute();
  await page.keyboard.press('Enter');
  expect([next > caught + 5, await picker.get('value')]).toEqual([true, `10:${next}`]);
});

test('a column that is pulled past its end, or whose touch is cancelled, comes to rest on a square', async () => {
  const picker = await opened('time', 'value=10:00', { touch: true });
  const { x, y, pitch } = await picker.middleOf('dayPeriod');
  await dragThrough(picker.page, x, [y + 200, y, y - 200]);
  await dragThrough(picker.page, x - pitch, [y, y - 50, y - 1.4 * pitch], { end: 'cancel' });
  await picker.settle();
  const tops = await picker.run(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('[part~=selected]')].map((cell) => Math.round(cell.getBoundingClientRect().top)),
  );
  expect([await picker.columns(), new Set(tops).size, await picker.read('.held')]).toEqual([['10', '01', 'PM'], 1, []]);
});

test('out of range, done refuses, and the page shows and announces why', async () => {
  const picker = await opened('date', 'value=2020-01-01 min=2026-09-29 max=2026-10-20');
  const LIMITS = 'choose from Sep 29, 2026 to Oct 20, 2026';
  const state = async () => [
    await picker.read('[role=alert]'),
    await picker.read('[aria-invalid=true][role=spinbutton]', 'id'),
    await picker.read('button[aria-disabled]'),
  ];
  expect([await picker.columns(), await picker.read('[part=status]'), await state()]).toEqual([
    ['09 September', '29 Tuesday', '2026'],
    [LIMITS],
    [[], [], []],
  ]);
  expect(await picker.read('#month [part~=cell]:not([aria-disabled]) b')).toEqual(['09', '10']);

  await picker.press('ArrowUp', 'Enter');
  await picker.button('done');
  expect([await picker.get('open'), await picker.get('value'), await state()]).toEqual([
    true,
    '2020-01-01',
    [[LIMITS], ['day'], ['done']],
  ]);
  await picker.set({ max: '2026-10-29' });
  await picker.button('done');
  expect(await picker.get('value')).toBe('2026-10-29');
});

test('an open page follows a value from code, and closes when it is hidden or removed', async () => {
  const picker = await opened('time', 'value=10:00');
  await picker.set({ value: '15:20' });
  expect(await picker.columns()).toEqual(['3', '20', 'PM']);
  await picker.run(({ form }) => void (form.hidden = true));
  await picker.page.waitForFunction((element) => !element.open, {}, picker.host);
  await picker.run((element) => ((element.form.hidden = false), element.show()));
  await picker.run((element) => element.remove());
  expect(await picker.get('open')).toBe(false);
  expect(await picker.page.evaluate(() => getComputedStyle(document.body).overflow)).toBe('visible');
});

test('done leaves an untouched value as it was written', async () => {
  const picker = await openPicker(session, form('time'));
  for (const properties of [
    { value: '10:30:00' },
    { value: '10:30:15.25', step: 0.05 },
    { value: '10:30:15.2', step: 'any' },
  ]) {
    await picker.set({ ...properties, open: true });
    await picker.press('Enter');
    expect([await picker.get('value'), await picker.events()]).toEqual([properties.value, ['phoneHide']]);
  }
});
