// The picker inside other libraries' dialogs, as their first and last control.
import { drive } from '../harness/controls/list-picker.js';
import { STILL, ready, useBrowser } from '../harness/index.js';
import { appScript } from './bundle.js';

const session = useBrowser();
let script;
beforeAll(async () => {
  script = await appScript(session.site, 'dialogs.jsx', { define: { 'process.env.NODE_ENV': '"production"' } });
});

describe.each(['Radix', 'MUI', 'Headless UI'])('in a dialog of %s', (library) => {
  async function open() {
    const page = await session.open(`<div id=root data-library="${library}"></div>`, {
      script,
      media: STILL,
    });
    await page.locator('#opener').click();
    await page.waitForSelector('#long');
    await ready(page);
    return { page, short: await drive(page, '#short'), long: await drive(page, '#long') };
  }
  const focused = (page) => page.evaluate(() => document.activeElement.id);

  test('Tab goes round every control, both ways', async () => {
    const { page, short } = await open();
    if (library === 'Radix') expect(await short.focused()).toBe('combobox');
    await page.focus('#note');
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
      await short.press(key);
      // MUI's dialog is a stop of its own on the way round.
      if (!(await focused(page))) await short.press(key);
      stops.push(await focused(page));
    }
    expect(stops).toEqual(['long', 'short', 'note', 'short', 'long', 'note']);
  });

  test('Escape closes the open list first, and the dialog next', async () => {
    const { page, short, long } = await open();
    for (const picker of [short, long]) {
      await picker.open();
      await picker.press('Escape');
      expect([await picker.get('open'), await picker.get('isConnected'), await picker.focused()]).toEqual([
        false,
        true,
        'combobox',
      ]);
    }
    await page.keyboard.press('Escape');
    await page.waitForSelector('#long', { hidden: true });
  });

  test('the full page keeps Tab, the wheel and presses', async () => {
    const { page, long } = await open();
    await long.open();
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab']) {
      await long.press(key);
      stops.push(await long.focused());
    }
    expect(stops).toEqual(['listbox', 'cancel', 'search', 'cancel']);
    const list = await long.find('#list');
    await list.hover();
    await page.mouse.wheel({ deltaY: 560 });
    await page.waitForFunction((list) => list.scrollTop >= 560, {}, list);
    await long.pick('item 12');
    expect([await long.get('value'), await long.get('isConnected')]).toEqual(['item 12', true]);
  });
});
