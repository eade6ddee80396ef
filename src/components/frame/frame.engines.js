/* global all, app, current, one */
import { appHtml } from '../../../test/harness/controls/frame.js';
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';

const seen = () => [window.current?.()?.heading, location.hash];

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);
  const body = /<body>(.*)<\/body>/s.exec(appHtml({ attributes: 'hash back-button=always' }))[1];
  const link = (address) => engine.click(`[data-phone-page]:not([inert]) a[href="#${address}"]`);
  /** Until then a press could land on a page that is still turning. */
  async function shows(heading, hash) {
    await engine.gives(seen, [heading, hash]);
    await engine.gives(() => app.getAnimations().length, 0);
  }

  async function openFlyout(attributes = '') {
    await engine.evaluate((attributes) => {
      current().insertAdjacentHTML(
        'afterbegin',
        `<button id=go onclick="this.nextSibling.show()">go</button><phone-flyout ${attributes}>
          <phone-list-picker mode=full label=city><option>Oslo</option></phone-list-picker></phone-flyout>`,
      );
    }, attributes);
    await engine.gives(() => one('phone-list-picker').hasAttribute('hydrated'), true);
    await engine.click('#go');
    await engine.gives(() => one('phone-flyout').open && one('phone-flyout').shadowRoot.getAnimations().length, 0);
  }

  test("the browser's Back and Forward turn pages, and a page is found as it was left", async () => {
    await engine.open(body);
    await shows('home', '');
    await engine.evaluate(() => (one('input').value = 'hello'));
    await link('/a');
    await shows('a', '#/a');
    await link('/mail/7');
    await shows('mail 7', '#/mail/7');
    await engine.shows('frame', (shot) => expect(shot.at(400, 600).slice(0, 3)).toEqual([0, 0, 0]));
    await engine.travel(-1);
    await shows('a', '#/a');
    await engine.travel(1);
    await shows('mail 7', '#/mail/7');
    await engine.evaluate(() => history.go(-2));
    await shows('home', '');
    await engine.gives(() => one('input').value, 'hello');
  });

  test.each([
    ['the first page', 'home', ''],
    ['a later page', 'a', '#/a'],
  ])("on %s, the browser's Back closes one layer at a time, and no press is wasted", async (_, heading, hash) => {
    // A tab's very first page has no Back to press.
    await engine.open('');
    await engine.open(body);
    await shows('home', '');
    if (hash) await link('/a');
    await shows(heading, hash);
    await openFlyout();
    await engine.click('phone-list-picker >>> [role=combobox]');
    await engine.gives(() => one('phone-list-picker >>> :modal') !== undefined, true);
    await engine.travel(-1);
    await engine.gives(() => one('phone-list-picker >>> dialog') === undefined && one('phone-flyout').open, true);
    await engine.travel(-1);
    await engine.gives(() => [one('phone-flyout').open, one('phone-flyout >>> dialog').inert], [false, false]);
    await link('/b');
    await shows('b', '#/b');
    await engine.travel(-1);
    await shows(heading, hash);
  });

  test("the app's own history.back() leaves the page where there is CloseWatcher, and else closes the layer", async () => {
    await engine.open(body);
    await shows('home', '');
    await link('/a');
    await shows('a', '#/a');
    await openFlyout();
    const leaves = await engine.evaluate(() => (history.back(), 'CloseWatcher' in window));
    await engine.gives(() => all('phone-flyout[open]').length, 0);
    await (leaves ? shows('home', '') : shows('a', '#/a'));
  });

  test("the browser's Back asks about an unsaved page", async () => {
    await engine.open(body);
    await shows('home', '');
    await link('/a');
    await shows('a', '#/a');
    await engine.evaluate(() => (current().unsaved = true));
    for (const answer of ['keep editing', 'discard']) {
      await engine.gives(() => one('phone-message-box') === undefined, true);
      await engine.travel(-1);
      await engine.gives(() => [document.activeElement.value, location.hash], ['keep editing', '#/a']);
      await engine.gives(() => one('phone-message-box').shadowRoot.getAnimations().length, 0);
      await engine.click('phone-message-box button', answer);
    }
    await shows('home', '');
  });
});
