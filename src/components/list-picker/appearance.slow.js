import { BUILDS, axeFindings, emulate, pixels, ready, useBrowser } from '../../../test/harness/index.js';
import { accents } from '../../themes/accents';
import { DAYS, FRUIT, form, openPicker, options } from '../../../test/harness/controls/list-picker.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);

/** A computed colour, as the 8-bit RGB that is painted. */
const colorOf = async (picker, css, property = 'color') =>
  (await picker.find(css)).evaluate((node, property) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.fillStyle = getComputedStyle(node)[property];
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
  }, property);

/** Opens or closes it, holds what starts to move at `time`, and returns the timings of the rows' faces. */
const holdAt = (picker, open, time) =>
  picker.host.evaluate(
    async (element, open, time) => {
      element.open = open;
      await new Promise(requestAnimationFrame);
      return element.shadowRoot.getAnimations().flatMap((animation) => {
        animation.pause();
        animation.currentTime = time;
        const { duration, delay } = animation.effect.getTiming();
        const turns = animation.effect.getKeyframes().map(({ transform }) => /rotateX\((.*)deg/.exec(transform)?.[1]);
        return animation.effect.target.matches('.face') ? [{ duration, delay, turns: turns.join(' to ') }] : [];
      });
    },
    open,
    time,
  );
const finish = (picker) => picker.run(({ shadowRoot }) => shadowRoot.getAnimations().forEach((each) => each.finish()));

test.each(['dark', 'light'])('axe finds nothing in any state of the %s theme', async (theme) => {
  const picker = await open(
    `${form('required placeholder=choose', [])}<phone-list-picker disabled label=off placeholder=none></phone-list-picker><phone-list-picker aria-label=bare>${options(FRUIT)}</phone-list-picker>`,
    { theme },
  );
  const items = DAYS.map((value, i) => ({
    value,
    group: i < 5 ? 'week' : undefined,
    detail: 'a day',
    disabled: i === 1,
    swatch: 'red',
  }));
  const states = {
    closed: () => {},
    'empty inline': () => picker.open(),
    inline: () => picker.set({ items, mode: 'inline', value: 'Monday' }),
    page: () => picker.set({ mode: 'full', placeholder: undefined }),
    multiple: () => picker.set({ multiple: true, searchable: true, editable: true, jumpList: true }),
    grid: () => picker.button('jump'),
    editing: () => picker.press('Escape', 'F2'),
    deleted: () => picker.button('delete'),
    'no results': () => picker.type('zzz'),
  };
  for (const [state, reach] of Object.entries(states)) {
    await reach();
    expect([state, await axeFindings(picker.page)]).toEqual([state, []]);
  }
});

test.each([
  ['dark', 'inline'],
  ['dark', 'full'],
  ['light', 'full'],
])('the choice and the letters read on every accent (%s, %s)', async (theme, mode) => {
  const picker = await open(form(`mode=${mode} jump-list open`), { theme });
  const luminance = (rgb) =>
    rgb
      .map((c) => (c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4))
      .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
  const contrast = async (text, surface) => {
    const pair = [await colorOf(picker, text), await colorOf(picker, surface, 'backgroundColor')].map(luminance);
    return Math.max(...pair) / Math.min(...pair);
  };
  for (const accent of Object.values(accents)) {
    // From a class on an ancestor, where theme.css cannot derive the tokens again.
    await picker.page.addStyleTag({ content: `form { --phone-accent: ${accent} }` });
    expect(
      await contrast('[aria-selected=true] span', mode === 'full' ? 'dialog' : '[part=field]'),
    ).toBeGreaterThanOrEqual(4.5);
    if (mode === 'full') expect(await contrast('[part=letter]', '[part=letter]')).toBeGreaterThanOrEqual(4.5);
  }
});

test.each([
  ['#fff', '#000', [31, 31, 31]],
  ['#000', '#fff', [221, 221, 221]],
])('without theme.css, text in %s gets a page to match', async (color, background, chrome) => {
  const picker = await open(form('jump-list open'), {
    theme: null,
    head: `<style>body { color: ${color}; background: ${background} }</style>`,
  });
  expect(await colorOf(picker, 'dialog', 'backgroundColor')).toEqual(chrome);
  expect(await axeFindings(picker.page)).toEqual([]);
});

test('the browser exposes a named combobox, its description and error, and a listbox of options', async () => {
  const picker = await open(`${form('required aria-describedby=hint')}<p id=hint>one a day</p>`);
  await picker.run((element) => element.setCustomValidity('out of stock'));
  await picker.open();
  const nodes = ({ children = [], ...node }) => [node, ...children.flatMap(nodes)];
  const tree = nodes(await picker.page.accessibility.snapshot({ interestingOnly: false }));
  const withRole = (role) => tree.filter((node) => node.role === role);
  expect(withRole('combobox')).toMatchObject([
    { name: 'choice', value: 'apple', description: 'one a day', expanded: true, invalid: 'true', haspopup: 'listbox' },
  ]);
  expect(withRole('option')).toMatchObject(FRUIT.map((name) => ({ name, selected: name === 'apple' })));
});

test('the rows in view swivel in and out, and hold up no input', async () => {
  const picker = await open(
    `${form('', [...DAYS, ...DAYS, ...DAYS])}<button id=behind onclick="this.pressed = true">x</button>`,
    { media: {} },
  );
  const entering = await holdAt(picker, true, 0);
  expect(entering).toEqual(Array.from({ length: 10 }, (_, i) => ({ duration: 350, delay: i * 30, turns: '-90 to 0' })));
  const row = await (await picker.find('[role=option]', 'Friday')).boundingBox();
  await picker.page.mouse.click(row.x + 40, row.y + 5);
  expect(await picker.get('value')).toBe('Friday');
  await finish(picker);
  await picker.open();
  expect(await holdAt(picker, false, 100)).toEqual(Array(10).fill({ duration: 250, delay: 0, turns: '0 to 90' }));
  expect((await (await picker.find('dialog')).boundingBox()).height).toBe(640);
  await picker.page.click('#behind');
  expect(await picker.page.$eval('#behind', ({ pressed }) => pressed)).toBe(true);
});

test('the inline list grows in 200 ms, slowly at both ends, from around the choice', async () => {
  const picker = await open(form('value=cherry'), { media: {} });
  const closed = await (await picker.find('[part=field]')).boundingBox();
  const at = async (time) => {
    await holdAt(picker, true, time);
    const [field, choice] = [await picker.find('[part=field]'), await picker.find('[aria-selected=true]')];
    return [(await field.boundingBox()).height - closed.height, (await choice.boundingBox()).y - closed.y - 2].map(
      Math.round,
    );
  };
  expect([await at(0), await at(40), await at(100), await at(160), await at(200)]).toEqual(
    [0, 2, 44, 86, 88].map((px) => [px, px]),
  );
});

test.each(['inline', 'full'])('under reduced motion nothing moves (%s)', async (mode) => {
  const picker = await open(form(`mode=${mode}`));
  const heights = () =>
    picker.host.evaluate(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('[part=field], .face')].map((node) => node.getBoundingClientRect().height),
    );
  await holdAt(picker, true, 0);
  const first = await heights();
  await finish(picker);
  expect([first.length, first]).toEqual([4, await heights()]);
});

test('right to left, rows start at the right and the arrows of the grid follow', async () => {
  const picker = await open(form('multiple jump-list open'), { dir: 'rtl' });
  expect((await (await picker.find('[part=check]')).boundingBox()).x).toBeGreaterThan(300);
  await picker.press('Tab', 'Tab', 'Enter', 'ArrowLeft');
  expect(await picker.focused()).toBe('b');
});

test('in forced colours the ticks, glyphs and swatches still show', async () => {
  const picker = await open(form('multiple open', []));
  await picker.set({ items: [{ value: 'red', swatch: '#f00' }], value: 'red' });
  await emulate(picker.page, { 'forced-colors': 'active', 'prefers-color-scheme': 'light' });
  const centre = async (css, x = 0.5, y = 0.5) => {
    const box = await (await picker.find(css)).boundingBox();
    return (await pixels(picker.page)).at(box.x + box.width * x, box.y + box.height * y).slice(0, 3);
  };
  const surface = await colorOf(picker, 'dialog', 'backgroundColor');
  expect(await centre('[part=art]')).toEqual([255, 0, 0]);
  expect(await centre('[part=check]', 0.41, 0.68)).not.toEqual(surface);
  expect(await centre('.cancel', 0.5, 0.4)).not.toEqual(surface);
});

describe.each(BUILDS)('the %s build', (_, script) => {
  test('takes exactly the space that theme.css held for it', async () => {
    const pickers = ['label=fruit', '', 'label=""', `label="${'long '.repeat(40)}"`, 'hidden']
      .map((attributes) => `<phone-list-picker ${attributes}>${options(DAYS)}</phone-list-picker>`)
      .join('');
    const page = await session.open(
      `${pickers}<div style="display: flex; align-items: start; flex-wrap: wrap">${pickers}</div>`,
      { script: '', wait: false },
    );
    const boxes = () =>
      page.$$eval('phone-list-picker', (all) => all.map((node) => node.getBoundingClientRect().toJSON()));
    const before = await boxes();
    expect(await page.evaluate(() => document.body.innerText.trim())).toBe('');
    await page.addScriptTag({ type: 'module', url: /src="(.*?)"/.exec(script)[1] });
    await ready(page);
    expect(await boxes()).toEqual(before);
  });

  test('works under a strict Content-Security-Policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const picker = await open(form('searchable', []), { script, headers });
    await picker.set({ items: DAYS.map((value) => ({ value, swatch: '#f00' })) });
    await picker.open();
    expect(await colorOf(picker, '[role=option] [part=art]', 'backgroundColor')).toEqual([255, 0, 0]);
    await picker.pick('Friday');
    expect([await picker.get('value'), picker.page.consoleErrors]).toEqual(['Friday', []]);
  });
});
