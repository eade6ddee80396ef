/* global app, log, current, flyout */
import { appSite, follow, openerFor, shows } from '../../../test/harness/controls/frame.js';
import { BROWSERS, click, comesTo, gives, historyOf, press, restsAt } from '../../../test/harness/index.js';
import { run, settle, travel, useBrowser } from '../../../test/harness/index.js';

const site = appSite();
const session = useBrowser({}, site);
const open = openerFor(session, site);

const isAsking = (page, isSo = true) =>
  comesTo(
    page,
    `document.activeElement.value === 'keep editing' && document.querySelectorAll('phone-message-box[open]').length === 1`,
    isSo,
  );

async function answer(page, button) {
  await isAsking(page);
  await settle(page);
  await page.click(`phone-message-box[open] [value="${button}"]`);
}

const leapTo = async (page, index) => travel(page, index - (await historyOf(page)).index);

/** Opens /a between / and /b, with a draft. */
async function openDraft(options) {
  const page = await open('/', options);
  await page.evaluate(async () => [await app.navigate('/a'), await app.navigate('/b'), await app.back()]);
  await page.type('input', 'draft');
  await run(page, () => void (current().unsaved = true));
  await page.evaluate(() => (current().state.text = 'draft'));
  return page;
}

describe.each(BROWSERS)('%s', (_, head) => {
  test.each([
    ['Back', (page) => travel(page), ['home', '/']],
    ['Forward', (page) => travel(page, 1), ['b', '/b']],
    ['history.back()', (page) => page.evaluate('history.back()'), ['home', '/']],
    ['back()', (page) => page.evaluate('void app.back()'), ['home', '/']],
    ['a link', (page) => follow(page, '/mail/7'), ['mail 7', '/mail/7']],
    ['a replace', (page) => page.evaluate(`void app.navigate('/c', { replace: true })`), ['c', '/c']],
  ])('%s asks before it leaves an unsaved page, with focus on the safe answer', async (_, leave, destination) => {
    const page = await openDraft({ head });
    const { index } = await historyOf(page);
    await leave(page);
    await isAsking(page);
    await shows(page, 'a', '/a');
    await answer(page, 'keep editing');
    await restsAt(page, index);
    await gives(
      page,
      '[document.activeElement.localName !== "body", document.querySelector("input").value, current().heading]',
      [true, 'draft', 'a'],
    );
    await page.waitForSelector('phone-message-box', { hidden: true });
    await leave(page);
    await answer(page, 'discard');
    await shows(page, ...destination);
    await gives(page, () => log.includes('end a'), true);
  });

  test('Back closes the question, and a discarded draft does not come back', async () => {
    const page = await openDraft({ head });
    const { index } = await historyOf(page);
    await travel(page);
    await isAsking(page);
    await restsAt(page, index + (head === BROWSERS[0][1] ? 0 : 1));
    await shows(page, 'a', '/a');
    await travel(page);
    await isAsking(page, false);
    await restsAt(page, index);
    await shows(page, 'a', '/a');
    await travel(page);
    await answer(page, 'discard');
    await shows(page, 'home', '/');
    await travel(page, 1);
    await shows(page, 'a', '/a');
    expect(await page.evaluate('current().state')).toEqual({});
  });

  test.each([
    ['a leap of two pages', (page, first) => leapTo(page, first), ['home', '/']],
    ['back()', (page) => page.evaluate('void app.back()'), ['a', '/a']],
  ])('an unsaved flyout that is discarded for %s does not ask again', async (_, leave, destination) => {
    const page = await open('/', { head });
    const { index: first } = await historyOf(page);
    await page.evaluate(async () => [await app.navigate('/a'), await app.navigate('/b')]);
    await run(page, () => {
      current().insertAdjacentHTML('beforeend', '<phone-flyout id=flyout open unsaved></phone-flyout>');
      flyout.addEventListener('phoneBeforeLeave', () => log.push('asked'));
    });
    await leave(page, first);
    await answer(page, 'discard');
    await shows(page, ...destination);
    expect(await page.evaluate(() => log.filter((line) => line === 'asked'))).toEqual(['asked']);
    await gives(page, () => document.querySelector('phone-message-box'), null);
  });

  test('an unsaved flyout asks once, whether it is closed or its page is left', async () => {
    const page = await open('/', { head });
    await page.evaluate(() => app.navigate('/a'));
    await run(page, () =>
      current().insertAdjacentHTML('beforeend', '<phone-flyout id=flyout open unsaved><a href=/b>b</a></phone-flyout>'),
    );
    const ways = [
      () => travel(page),
      () => press(page, 'Escape'),
      () => page.click('#flyout >>> [part=back]'),
      () => page.click('#flyout a'),
      () => page.evaluate('void app.back()'),
    ];
    for (const leave of ways) {
      await leave();
      await answer(page, 'keep editing');
      await page.waitForSelector('phone-message-box', { hidden: true });
      await shows(page, 'a', '/a');
      expect(await page.evaluate('flyout.open')).toBe(true);
    }
    await page.evaluate(() => flyout.addEventListener('phoneHide', ({ detail }) => log.push(detail.reason)));
    await page.click('#flyout a');
    await answer(page, 'discard');
    await shows(page, 'b', '/b');
    await gives(page, () => [log.includes('navigation'), document.querySelector('phone-message-box')], [true, null]);
    expect(await page.evaluate(() => app.getBackStack())).toEqual(['/', '/a']);
    await run(page, () => app.back().then(() => flyout.show()));
    await page.evaluate('void app.back()');
    await answer(page, 'discard');
    await shows(page, 'home', '/');
    await page.waitForSelector('phone-message-box', { hidden: true });
  });
});

test('a question of your own replaces the built-in one, and one that fails keeps the page', async () => {
  const page = await openDraft();
  const outcomes = await page.evaluate(async () => {
    const answers = [() => false, () => Promise.reject(new Error('offline')), () => true];
    current().addEventListener('phoneBeforeLeave', ({ detail }) => detail.waitUntil(answers.shift()()));
    return [await app.navigate('/c'), await app.back(), await app.navigate('/c'), await app.back(), current().state];
  });
  expect([outcomes, page.consoleErrors.length]).toEqual([[false, false, true, true, { text: 'draft' }], 1]);
});

test('a draft that is begun while a slow route loads is asked about', async () => {
  const page = await open();
  await follow(page, '/slow');
  await run(page, () => void (current().unsaved = true));
  await page.evaluate('finish()');
  await answer(page, 'keep editing');
  await gives(page, () => log.at(-1), 'end slow');
  await shows(page, 'home', '/');
});

test("a reload gets the browser's own question, only while the unsaved page or flyout shows", async () => {
  const page = await openDraft();
  const isGuarded = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  const asked = new Promise((done) =>
    page.once('dialog', (dialog) => dialog.dismiss().then(() => done(dialog.type()))),
  );
  await page.evaluate('location.reload()');
  expect([await asked, await page.evaluate('document.querySelector("input").value')]).toEqual([
    'beforeunload',
    'draft',
  ]);
  await run(page, () => {
    current().addEventListener('phoneBeforeLeave', ({ detail }) => detail.waitUntil(true));
    return app.navigate('/c');
  });
  expect(await isGuarded()).toBe(false);
  await run(page, () =>
    current().insertAdjacentHTML('beforeend', '<phone-flyout id=flyout open unsaved></phone-flyout>'),
  );
  expect(await isGuarded()).toBe(true);
  await run(page, () => flyout.hide());
  expect([await isGuarded(), await page.$('phone-message-box')]).toEqual([false, null]);
});

test('with no frame, an unsaved flyout outlasts a move through history until it is answered, in its own words', async () => {
  const page = await session.open('<phone-flyout id=flyout unsaved></phone-flyout>');
  await run(page, () => {
    history.pushState(null, '', '?second');
    flyout.strings = { question: 'Entwurf verwerfen?', discard: 'verwerfen' };
    return flyout.show();
  });
  await page.evaluate('history.back()');
  await isAsking(page);
  expect(await page.evaluate('[flyout.open, document.querySelector("phone-message-box").heading]')).toEqual([
    true,
    'Entwurf verwerfen?',
  ]);
  await settle(page);
  await click(page, '[value=verwerfen]');
  await gives(page, 'flyout.open', false);
});
