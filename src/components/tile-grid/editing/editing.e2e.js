import {
  axeFindings,
  emulate,
  frames,
  freeze,
  gives,
  middleOf,
  pixels,
  press,
  touch,
  useBrowser,
} from '../../../../test/harness/index.js';
import {
  GRID,
  FOUR_COLUMNS,
  edit,
  grid,
  isEditing,
  lift,
  readFocus,
  says,
  shows,
  tiles,
} from '../../../../test/harness/controls/tile-grid.js';

const session = useBrowser();

const MANY = Array.from({ length: 20 }, (_, i) => `t${i}`).join(' ');
/** From one medium tile to the next. */
const STEP = 189;

async function open(body, options) {
  const page = await session.open(body, { ...FOUR_COLUMNS, touch: true, ...options });
  await page.evaluate(() => {
    window.events = [];
    const names = (layout) => layout.tiles.map(({ name }) => name).join(' ');
    addEventListener('phoneLayoutChange', ({ detail }) => window.events.push(names(detail.layout)));
    addEventListener('phoneEditingChange', ({ detail }) => window.events.push(detail.editing));
  });
  return page;
}

describe('a finger', () => {
  test('holds and drags in one gesture: tiles make way, and the drop is one change', async () => {
    const page = await open(grid('a b c d'));
    const finger = await lift(page, 'a');
    await finger.by(STEP, 0);
    await shows(page, 'b a c d');
    await finger.by(-20, STEP - 30);
    const [x, y] = await middleOf(page, '[name=d]');
    expect(await middleOf(page, '[name=a]')).toEqual([
      expect.closeTo(x + STEP - 20, -0.5),
      expect.closeTo(y - 30, -0.5),
    ]);
    await finger.lift();
    await shows(page, 'b c d a');
    await says(page, 'a, medium, 4 of 4');
    expect(await page.evaluate('[events, location.hash, scrollY]')).toEqual([[true, 'b c d a'], '', 0]);
  });

  test('that moves first scrolls, also while editing, except on the picked tile, which it drags', async () => {
    const page = await open(grid(MANY));
    async function scrolls() {
      const finger = await touch(page, 300, 500);
      await finger.by(0, -100);
      await finger.lift();
      await gives(page, 'scrollY > 50', true);
      await page.evaluate('scrollTo(0, 0)');
    }
    await scrolls();
    expect(await page.evaluate('events')).toEqual([]);
    await edit(page, 't2');
    await scrolls();
    const finger = await touch(page, ...(await middleOf(page, '[name=t2]')));
    await finger.by(0, -STEP);
    await finger.lift();
    await gives(page, `[${GRID}.layout?.tiles[0].name, scrollY]`, ['t2', 0]);
  });

  test.each([
    ['the page', (inner) => inner],
    ['a phone-page', (inner) => `<phone-page heading=start style="position:fixed;inset:0">${inner}</phone-page>`],
  ])('at the edge scrolls %s, as far as the last place and back', async (_, around) => {
    const page = await open(around(grid(MANY.split(' ').slice(0, 12).join(' '))));
    const isAt = (place) => `${GRID}.shadowRoot.querySelector('.handle').ariaLabel.endsWith(' ${place} of 12')`;
    const finger = await lift(page, 't1');
    const [, y] = await middleOf(page, '[name=t1]');
    await finger.by(0, 695 - y);
    await gives(page, isAt(12), true);
    await finger.by(-STEP, -690);
    await gives(page, isAt(1), true);
    await finger.lift();
    await gives(page, `${GRID}.layout?.tiles[0].name`, 't1');
  });

  test('that is cancelled, or Escape, puts the tile back; only a second Escape ends editing', async () => {
    const page = await open(grid('a b c'));
    const first = await lift(page, 'a');
    await first.by(STEP);
    await first.cancel();
    await shows(page, 'a b c');
    const second = await lift(page, 'c');
    await second.by(0, -STEP);
    await shows(page, 'c a b');
    await press(page, 'Escape');
    await second.by(STEP);
    await second.lift();
    await shows(page, 'a b c');
    await isEditing(page);
    await press(page, 'Escape');
    expect([await page.evaluate('events'), await page.evaluate(readFocus)]).toEqual([[true, false], 'c']);
    expect(
      await page.$$eval('phone-tile', (all) =>
        all.map(({ style }) => style.scale + style.translate + style.zIndex).join(''),
      ),
    ).toBe('');
  });

  test('keeps its tile when the page replaces the element, and lets go if the tile is removed', async () => {
    const page = await open(grid('a b c'));
    const finger = await lift(page, 'a');
    await finger.by(STEP);
    await page.$eval('phone-tile-grid', (grid, html) => (grid.innerHTML = html), tiles('a b c d'));
    await finger.by(-STEP, STEP);
    await finger.lift();
    await shows(page, 'b c a d');
    const again = await lift(page, 'b');
    await page.$eval('[name=b]', (tile) => tile.remove());
    await again.by(STEP);
    await again.lift();
    await shows(page, 'c a d');
    expect(await page.evaluate('events')).toEqual([true, 'b c a d']);
  });
});

test('wrapped tiles are edited by mouse, right to left, and no link or button fires meanwhile', async () => {
  const page = await open(
    `<phone-tile-grid editable><ul><li><a href=#a><phone-tile label=a></phone-tile></a><li><button onclick="events.push('b')"><phone-tile label=b></phone-tile></button></ul>
     <a href=#c><phone-tile label=c></phone-tile></a></phone-tile-grid>`,
    { touch: false, dir: 'rtl' },
  );
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((label) => middleOf(page, `[label=${label}]`)));
  await page.mouse.move(...a);
  await page.mouse.down();
  await isEditing(page);
  await page.mouse.move(...b, { steps: 4 });
  await page.mouse.up();
  await shows(page, 'b a c');
  // Once editing, a mouse needs no hold.
  await page.mouse.move(...c);
  await page.mouse.down();
  await page.mouse.move(...a, { steps: 4 });
  await page.mouse.up();
  await shows(page, 'c b a');
  await page.mouse.click(...c, { button: 'middle' });
  await page.mouse.click(...c);
  await page.mouse.click(...b);
  await says(page, 'b, medium, 2 of 3');
  await page.click('>>> .resize');
  await shows(page, 'c b:small a');
  expect(await page.$eval('[label=b]', (tile) => tile.offsetWidth)).toBeCloseTo(85, -0.5);
  await page.mouse.click(...(await middleOf(page, '[label=b]')));
  await isEditing(page, false);
  expect(await page.evaluate('[events.filter((each) => each === "b"), location.hash]')).toEqual([[], '']);
  expect((await session.browser.pages()).filter((tab) => tab.url().includes('#'))).toEqual([]);
  await page.click('[label=a]');
  await gives(page, 'location.hash', '#a');
});

test('keys pick, move, resize, unpin and undo, and each is announced', async () => {
  const page = await open(`${grid('a b c d')}<button>after</button>`);
  await edit(page, 'a');
  expect(await page.evaluate(readFocus)).toBe('a, medium, 1 of 4');
  for (const [keys, screen, words] of [
    ['ArrowRight', 'a b c d', 'b, medium, 2 of 4'],
    ['Shift+ArrowDown', 'a c d b', 'b, medium, 4 of 4'],
    ['Shift+ArrowLeft', 'a c b d', 'b, medium, 3 of 4'],
    ['Tab Tab Enter', 'a c b:small d', 'b, small, 3 of 4'],
    ['Enter', 'a c b:wide d', 'b, wide, 3 of 4'],
    ['Delete', 'a c d', 'unpinned b'],
    ['Tab Space', 'a c', 'unpinned d'],
    ['Control+z', 'a c d', 'd, medium, 3 of 3'],
    ['Tab Tab Tab Tab Tab Enter', 'a c b:wide d', 'b, wide, 3 of 4'],
  ]) {
    await press(page, ...keys.split(' '));
    await shows(page, screen);
    await says(page, words);
  }
  await press(page, ...Array(7).fill('Tab'));
  expect(await page.evaluate(readFocus)).toBe('after');
  await press(page, 'Shift+Tab', 'Enter');
  await isEditing(page, false);
  expect([await page.evaluate(readFocus), await page.evaluate('location.hash')]).toEqual(['b', '']);
});

test("single presses do all of it, within a tile's sizes, in the page's words, down to an empty grid", async () => {
  const page = await open(
    `<phone-tile-grid><phone-tile label=a sizes="medium large"></phone-tile><phone-tile label=b sizes=medium></phone-tile></phone-tile-grid>`,
  );
  await page.$eval('phone-tile-grid', (grid) => {
    Object.assign(grid, { editing: true, strings: { undo: 'angre', unpinned: (label) => `løsnet ${label}` } });
  });
  await isEditing(page);
  for (const [target, screen] of [
    ['>>> .later', 'b a'],
    ['>>> .resize', 'b a:large'],
    ['>>> .earlier', 'a:large b'],
    ['>>> .unpin', 'b'],
  ]) {
    await page.tap(target);
    await shows(page, screen);
  }
  expect(await page.$eval('>>> .resize', (button) => button.offsetWidth)).toBe(0);
  await page.tap('>>> .unpin');
  await says(page, 'løsnet b');
  expect(await page.evaluate(readFocus)).toBe('angre');
  await page.tap('>>> .undo');
  await shows(page, 'b');
  await page.tap('>>> .done');
  await isEditing(page, false);
  expect(await page.evaluate('events.filter((each) => typeof each === "boolean")')).toEqual([false]);
});

test('with no CloseWatcher, Back ends editing and the page stays where it is', async () => {
  const page = await open(grid(MANY), { before: (page) => page.evaluateOnNewDocument('delete window.CloseWatcher') });
  await edit(page, 't0');
  await page.evaluate('scrollTo(0, 600); history.back()');
  await isEditing(page, false);
  await gives(page, '[history.scrollRestoration, scrollY]', ['auto', 600]);
});

test('editing that code starts picks a tile on screen, and hiding the grid ends it', async () => {
  const page = await open(grid(MANY, ''));
  await page.evaluate(`scrollTo(0, 500); ${GRID}.editing = true`);
  await isEditing(page);
  expect([await page.evaluate(readFocus), await page.evaluate('scrollY')]).toEqual(['t6, medium, 7 of 20', 500]);
  await page.evaluate('document.body.hidden = true');
  await gives(page, 'events', [false]);
});

test('a grid that is not editable, or is removed, takes no key', async () => {
  const page = await open(grid('b') + grid('a', ''));
  await press(page, 'Tab', 'Tab', 'F2');
  await edit(page, 'b');
  await page.$eval('[editable]', (grid) => grid.remove());
  await page.evaluate(() => addEventListener('keydown', ({ key }) => window.events.push(key)));
  await press(page, 'Escape');
  expect(await page.evaluate('events')).toEqual([true, 'Escape']);
});

test('tiles glide, and the wallpaper holds still behind them and the dragged tile, with none in the gaps', async () => {
  // Red grows from left to right, and green from top to bottom.
  const ramp = (id, to, color) =>
    `<linearGradient id="${id}" ${to}><stop/><stop offset="1" stop-color="${color}"/></linearGradient><rect width="9" height="9" fill="url(#${id})" style="mix-blend-mode:screen"/>`;
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${ramp('a', '', 'red')}${ramp('b', 'x2="0" y2="1"', 'lime')}</svg>`;
  const page = await open(
    grid('a b c d', `editable wallpaper=${session.site.add('/ramp.svg', picture, 'image/svg+xml')}`),
    { media: {} },
  );
  await page.waitForSelector('>>> [part=wallpaper][art]', { visible: true });
  const still = await pixels(page);
  const near = (pixel, share = 1) => pixel.map((channel, i) => expect.closeTo(i < 3 ? channel * share : channel, -0.9));
  const finger = await lift(page, 'd');
  const settled = () => gives(page, `[document, ${GRID}.shadowRoot].flatMap((root) => root.getAnimations()).length`, 0);
  await settled();
  await freeze(page);
  await finger.by(-STEP + 20, -20);
  await page.evaluate(
    `for (const each of [document, ${GRID}.shadowRoot].flatMap((root) => root.getAnimations())) each.currentTime = 40`,
  );
  await frames(page);
  const { x, width } = await (await page.$('[name=c]')).boundingBox();
  expect([x > 60, x < 205]).toEqual([true, true]);
  const moving = await pixels(page);
  expect(moving.at(190, 240)).toEqual(near(still.at(190, 240)));
  expect(moving.at(x + width - 8, 300)).toEqual(near(still.at(x + width - 8, 300), 0.5));
  expect(moving.at(x + width + 12, 300)).toEqual([0, 0, 0, 255]);
});

test('editing passes axe in both themes and forced colours, and fits at 200% text', async () => {
  const page = await open(grid('a b:small c:wide'), { width: 320 });
  await edit(page, 'b');
  await press(page, 'Shift+ArrowRight');
  for (const theme of ['dark', 'light']) {
    await page.evaluate((theme) => (document.documentElement.dataset.phoneTheme = theme), theme);
    expect(await axeFindings(page)).toEqual([]);
  }
  await emulate(page, { 'forced-colors': 'active', ...FOUR_COLUMNS.media });
  const glyph = await pixels(await page.$('>>> .done'));
  expect(glyph.at(glyph.width / 2, 26)).not.toEqual(glyph.at(1, 1));
  await page.addStyleTag({ content: 'html { font-size: 200% } body { margin: 0 }' });
  await frames(page);
  const targets = await page.$$eval('phone-tile-grid >>> button', (all) =>
    all
      .map((button) => button.getBoundingClientRect())
      .map(({ left, right, width, height }) => left >= 0 && right <= innerWidth && Math.min(width, height) >= 44),
  );
  expect(targets).toEqual(Array(7).fill(true));
});
