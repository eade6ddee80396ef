import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from '../../../scripts/run.js';
import { LIBRARIES, appScript } from '../../../test/frameworks/bundle.js';
import { LAZY_SCRIPT, PHONE, focusedId, offered, output, ready, useBrowser } from '../../../test/harness/index.js';
import { historyOf, restsAt, travel } from '../../../test/harness/index.js';
import { isOpen, openMenu, screen } from '../../../test/harness/controls/app-bar.js';

const session = useBrowser(LIBRARIES);

async function openApp(name, head = '') {
  const script = await appScript(session.site, name);
  const page = await session.open('<div id=root></div>', {
    ...PHONE,
    script,
    head: `<style>body { margin: 0 }</style>${head}`,
  });
  await page.waitForSelector('#root > *');
  await ready(page);
  return page;
}

describe('React Router', () => {
  /** Notes each turn: the page that is showing, and the angle that it turns to or from. */
  const WATCH = `<script>
    window.turns = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (frames, timing) {
      const angle = /rotateY\\((-?[1-9]\\d*)/.exec(JSON.stringify(frames));
      if (angle) turns.push(document.querySelector('phone-page').heading + ' ' + angle[1]);
      return animate.call(this, frames, timing);
    };
  </script>`;

  async function arrives(page, heading) {
    await page.waitForFunction(
      (heading) => document.querySelector('phone-page').heading === heading && !document.getAnimations().length,
      {},
      heading,
    );
    return page.evaluate(() => window.turns.splice(0));
  }

  test('a ringed link turns forward, a ringed button sends the form, and going back turns back', async () => {
    const page = await openApp('screens-router.jsx', WATCH);
    await page.click('#new');
    expect(await arrives(page, 'new')).toEqual(['inbox -50', 'new 80']);
    await page.keyboard.type('ann');
    await ready(page);
    await page.click('#send');
    expect(await arrives(page, 'inbox')).toEqual(['new 80', 'inbox -50']);
    expect(await page.evaluate(() => Object.fromEntries(window.sent))).toEqual({ to: 'ann', do: 'send' });
    expect([...page.consoleErrors, ...page.warnings]).toEqual([]);
  });

  test('under reduced motion the route changes with no turn and no warning', async () => {
    const page = await openApp('screens-router.jsx', WATCH);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.click('#new');
    expect([await arrives(page, 'new'), page.consoleErrors]).toEqual([[], []]);
  });

  test.each([
    ['with', ''],
    ['without', '<script>delete window.CloseWatcher</script>'],
  ])('%s CloseWatcher, one Back returns from a link in the menu', async (_, script) => {
    const page = await openApp('screens-router.jsx', WATCH + script);
    await openMenu(page);
    await output(page, 'open');
    await page.click('#settings');
    await arrives(page, 'settings');
    await page.evaluate(() => history.back());
    expect(await arrives(page, 'inbox')).toEqual(['settings 80', 'inbox -50']);
    await output(page, 'closed');
    // The menu's spare entry lies under this one, and must not take a press.
    await travel(page);
    await restsAt(page, 0);
    expect((await historyOf(page)).entries[0].url).toBe('about:blank');
  });
});

test('tilt serves as a React ref', async () => {
  const page = await openApp('screens-router.jsx');
  await page.hover('#root p');
  await page.mouse.down();
  expect(await page.$eval('#root p', (row) => getComputedStyle(row).transform)).toMatch(/^matrix3d/);
});

test("Radix's focus trap reaches the bar, and Escape closes the menu and not the dialog", async () => {
  const page = await openApp('screens-dialog.jsx');
  await page.click('#go');
  await ready(page);
  const stops = [await focusedId(page)];
  for (let i = 0; i < 3; i++) {
    await page.keyboard.press('Tab');
    stops.push(await focusedId(page));
  }
  expect(stops).toEqual(['field', 'bar', 'save', 'field']);
  await openMenu(page);
  await page.keyboard.press('Escape');
  expect([await isOpen(page), await focusedId(page)]).toEqual([false, 'bar']);
});

test('a screen is whole after Turbo has morphed it', async () => {
  const script = `${LAZY_SCRIPT}<script src="/libraries/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`;
  const page = await session.open(screen(), {
    ...PHONE,
    script,
    head: '<meta name=turbo-refresh-method content=morph>',
  });
  await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('turbo:morph', () => done());
        window.Turbo.visit(location.href, { action: 'replace' });
      }),
  );
  await ready(page);
  await openMenu(page);
  expect(await offered(page)).toEqual(['more', 'a', 'b', 'settings', 'about link']);
  expect(await page.$$eval('[tabindex="0"]', (all) => all.map(({ id }) => id))).toEqual(['bar', 'a', 'b']);
});

test.each(['jsdom', 'happy-dom'])('a screen works in %s with no set-up', async (dom) => {
  const run = promisify(execFile);
  const { stdout, stderr } = await run('node', ['test/frameworks/apps/screens-simulated.js', dom], {
    cwd: root,
    timeout: 50_000,
  });
  expect([stdout.trim(), stderr]).toEqual(['["inbox",true,"help",false,"submit"]', '']);
});
