/* global one, all, log, messageBox, toast */
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';
import { CONTROLS_LINK, near } from '../../../test/harness/index.js';
import { SETTINGS } from '../../../test/harness/controls/layers.js';

const FUNCTIONS = `<script type=module>
  import { messageBox, toast } from '/dist/flatphone/index.esm.js';
  Object.assign(window, { messageBox, toast, log: [] });
</script>`;
const CHROME = near([31, 31, 31]);

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  async function open(body, options) {
    await engine.open(CONTROLS_LINK + FUNCTIONS + body, options);
    await engine.gives(() => typeof window.toast, 'function');
  }
  const focusIs = (expected) => engine.gives(() => document.activeElement.id || document.activeElement.value, expected);

  test('message boxes take turns, keep Tab, and give focus back', async () => {
    await open('<input id=field>', { theme: null });
    await engine.click('#field');
    await engine.evaluate(() => {
      messageBox({
        heading: 'Delete this message?',
        message: 'It cannot be brought back.',
        buttons: ['delete', 'cancel'],
      }).then((answer) => log.push(answer));
      messageBox('Done.').then((answer) => log.push(answer));
    });
    await focusIs('delete');
    await engine.shows('message-box', (shot) => expect(shot.at(5, 5)).toEqual(near([221, 221, 221])));
    for (const stop of ['cancel', 'delete', 'cancel']) {
      await engine.press('Tab');
      await focusIs(stop);
    }
    for (const stop of ['delete', 'cancel']) {
      await engine.pressWithShift('Tab');
      await focusIs(stop);
    }
    await engine.press('Enter');
    await focusIs('ok');
    await engine.press('Escape');
    await engine.gives(() => [log, all('phone-message-box').length, history.state], [['cancel', null], 0, null]);
    await focusIs('field');
  });

  test("a toast can be pressed above the page's own dialog, and outlives it", async () => {
    await open('<dialog id=own><button>ok</button></dialog>');
    await engine.evaluate(() => {
      one('#own').showModal();
      for (const message of ['first', 'second'])
        toast({ heading: 'Library', message, duration: Infinity }).closed.then((how) => log.push(how));
    });
    const shows = (text) => engine.gives(() => one('[data-phone-toast]')?.textContent, `Library ${text}`);
    await shows('first');
    await engine.shows('toast', (shot) => expect(shot.at(5, 5)).toEqual(near([0, 80, 239])));
    await engine.click('[data-phone-toast] >>> [part=close]');
    await shows('second');
    await engine.evaluate(() => one('#own').remove());
    await shows('second');
    await engine.click('[data-phone-toast] >>> [part=close]');
    await engine.gives(() => log, ['dismissed', 'dismissed']);
  });

  test('Escape closes a picker, then a question, and never the guarded flyout under them', async () => {
    await open(
      `<button id=go onclick="flyout.show()">go</button><phone-flyout id=flyout heading=settings>${SETTINGS}</phone-flyout>`,
    );
    await engine.evaluate(() =>
      one('#flyout').addEventListener('phoneBeforeHide', async (event) => {
        event.preventDefault();
        if (await messageBox({ heading: 'Discard?', buttons: ['discard'] })) one('#flyout').hide();
      }),
    );
    await engine.click('#go');
    await engine.gives(() => Math.round(innerWidth - one('#flyout >>> [part=panel]').getBoundingClientRect().x), 346);
    await engine.shows('flyout', (shot) => expect(shot.at(shot.width - 340, 500)).toEqual(CHROME));
    await engine.click('#picker >>> [role=combobox]');
    await engine.gives(() => all('#picker >>> :modal').length, 1);
    for (const stop of ['picker', 'discard', 'picker', 'discard']) {
      await engine.press('Escape');
      await focusIs(stop);
    }
    await engine.press('Enter');
    await focusIs('go');
    await engine.gives(() => [one('#flyout').open, history.state], [false, null]);
  });

  test('a context menu opens below its row, takes the arrows, and follows a link', async () => {
    await open(`<phone-context-menu id=menu><ul><li id=row><button id=more onclick="menu.show(this)">more</button></ul>
      <button slot=menu id=pin>pin to start</button><hr slot=menu><a slot=menu id=about href="#about">about</a></phone-context-menu>`);
    await engine.click('#more');
    await focusIs('pin');
    await engine.gives(
      () =>
        Math.round(
          one('#menu >>> [part=menu]').getBoundingClientRect().top - one('#row').getBoundingClientRect().bottom,
        ),
      0,
    );
    await engine.shows('context-menu', (shot) => expect(shot.at(340, 170)).toEqual(near([255, 255, 255])));
    await engine.press('Escape');
    await focusIs('more');
    await engine.press('Enter');
    await focusIs('pin');
    await engine.press('ArrowDown');
    await engine.press('Enter');
    await engine.gives(() => [location.hash, all('#menu >>> :popover-open').length], ['#about', 0]);
  });
});
