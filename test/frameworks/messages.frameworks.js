/* global log, flyout, messageBox, toast */
// Message boxes, toasts, flyouts and context menus among other libraries.
import {
  LAZY_SCRIPT,
  NO_WATCHER,
  PHONE,
  STILL,
  choose,
  click,
  focusOf,
  gives,
  press,
  run,
  settle,
  useBrowser,
} from '../harness/index.js';
import { openLayers } from '../harness/controls/layers.js';
import { LIBRARIES, appScript } from './bundle.js';

const session = useBrowser(LIBRARIES);
let script;
beforeAll(async () => {
  script = await appScript(session.site, 'messages.jsx');
});

async function openApp(library = '', head = '') {
  const page = await session.open(`<div id=root data-library="${library}"></div>`, {
    ...PHONE,
    media: STILL,
    script,
    head,
  });
  await page.waitForSelector('#ask');
  await settle(page);
  return page;
}

test.each([
  ['with', ''],
  ['without', NO_WATCHER],
])(
  'React controls `open`, hears no inner layer, and unmounts nothing under a click, %s CloseWatcher',
  async (_, head) => {
    const page = await openApp('', head);
    await click(page, '#opener');
    await choose(page, '#picker', 'daily');
    await click(page, '#ask');
    await click(page, '#yes');
    await gives(page, () => [log, flyout.open, document.activeElement.id], [['reset', 'answer yes'], true, 'ask']);
    expect(await press(page, 'Tab', 'Shift+F10')).toEqual(['account', 'remove']);
    await click(page, '#remove');
    await gives(page, () => [log.at(-1), document.querySelector('#remove')], ['remove work', null]);
    await page.evaluate('refuses = true');
    await page.keyboard.press('Escape');
    await gives(page, () => [flyout.open, flyout.shadowRoot.querySelector(':modal') !== null], [true, true]);
    await page.evaluate('refuses = false');
    await page.keyboard.press('Escape');
    await gives(page, () => [flyout.open, document.activeElement.id, history.state], [false, 'opener', null]);
    expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
  },
);

test("React controls a context menu's `open`, and undoes a change that it does not take up", async () => {
  const page = await openApp('menu');
  await page.evaluate('refuses = true');
  await page.click('#ask', { button: 'right' });
  await gives(page, '[log, menu.open]', [[true], false]);
  await page.evaluate('setOpen(true)');
  await gives(page, 'menu.open', true);
  await settle(page);
  await page.keyboard.press('Escape');
  await gives(page, '[log, menu.open]', [[true, false], true]);
  await page.evaluate('setOpen(false); refuses = false');
  await gives(page, 'menu.open', false);
  await settle(page);
  await page.click('#ask', { button: 'right' });
  await settle(page);
  await gives(page, '[log, menu.open]', [[true, false, true], true]);
});

test.each(['Radix', 'MUI', 'Headless UI'])(
  'over a dialog of %s each can be used, and leaves the dialog open',
  async (library) => {
    const page = await openApp(library);
    await click(page, '#ask');
    await page.mouse.move(100, 300);
    await page.mouse.wheel({ deltaY: 300 });
    await page.waitForFunction((box) => box.scrollTop >= 300, {}, await page.$('phone-message-box >>> [part=box]'));
    expect(await press(page, 'Tab', 'Tab', 'Escape')).toEqual(['no', 'yes', 'ask']);
    await click(page, '#ask');
    await click(page, '[value=no]');
    await click(page, '#tell');
    await page.waitForFunction(() => document.querySelector('[data-phone-toast]').textContent);
    await click(page, '[data-phone-toast] >>> [part=close]');
    await click(page, '#item', { button: 'right' });
    expect(await press(page, 'ArrowUp', 'Escape')).toEqual(['second', 'item']);
    await click(page, '#item', { button: 'right' });
    await click(page, '#second');
    await gives(page, () => log, [null, 'no', 'dismissed', 'second']);
  },
);

test('after Turbo has morphed the page, a toast is still there, a question is answered, and the tags work', async () => {
  const page = await openLayers(
    session,
    `<phone-flyout id=flyout heading=settings><phone-context-menu><button id=item>item</button><button slot=menu id=row>row</button>
    </phone-context-menu></phone-flyout>`,
    {
      script: `${LAZY_SCRIPT}<script src="/libraries/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`,
      head: '<meta name=turbo-refresh-method content=morph>',
    },
  );
  await run(page, () => {
    toast({ message: 'saved', duration: Infinity });
    messageBox('sure?').then((answer) => (window.answers = [answer]));
  });
  await run(
    page,
    () =>
      new Promise((done) => {
        addEventListener('turbo:morph', () => done());
        window.Turbo.visit(location.href, { action: 'replace' });
      }),
  );
  await gives(page, () => [window.answers, document.querySelector('[data-phone-toast]')?.textContent], [
    [null],
    'saved',
  ]);
  await run(page, () => flyout.show());
  expect([await focusOf(page), await press(page, 'Tab', 'Shift+F10')]).toEqual(['content', ['item', 'row']]);
});
