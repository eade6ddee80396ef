/* global one, all */
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';
import { TALL, near } from '../../../test/harness/index.js';
import { MENU, MORE, button, buttons, screen } from '../../../test/harness/controls/app-bar.js';

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  test('the page fills the viewport, and its content ends at the bar', async () => {
    await engine.open(screen(undefined, { content: `<p>text</p>${TALL}` }));
    await engine.gives(
      () => [
        Math.round(innerHeight - one('phone-page >>> [part=content]').getBoundingClientRect().bottom),
        Math.round(innerHeight - one('#bar').getBoundingClientRect().bottom),
        document.documentElement.scrollHeight - innerHeight,
      ],
      [54, 0, 0],
    );
    await engine.shows('page', (shot) => expect(shot.at(5, shot.height - 5)).toEqual(near([31, 31, 31])));
  });

  test('buttons overflow as they change, Escape closes the menu, and a row submits', async () => {
    const content = '<form id=mail onsubmit="window.sent = event.submitter.value; return false"></form>';
    await engine.open(screen(buttons('abcd') + button('send', 'type=submit form=mail value=now') + MENU, { content }));
    const rings = () =>
      all('phone-app-bar-button')
        .filter(({ offsetWidth }) => offsetWidth === 66)
        .map(({ id }) => id)
        .join();
    await engine.gives(rings, 'a,b,c,d');
    await engine.evaluate(() => void (one('#a').hidden = true));
    await engine.gives(rings, 'b,c,d,send');
    await engine.evaluate(() => void (one('#a').hidden = false));
    await engine.click(MORE);
    await engine.gives(() => one('#bar').open, true);
    await engine.press('Escape');
    await engine.gives(
      () => [one('#bar').open, one('#about').getBoundingClientRect().top > innerHeight],
      [false, true],
    );
    await engine.click(MORE);
    await engine.gives(() => Math.round(innerHeight - one('#about').getBoundingClientRect().bottom), 6);
    await engine.shows('app-bar', (shot) => expect(shot.at(5, shot.height - 200)).toEqual(near([31, 31, 31])));
    await engine.click('#send >>> button');
    await engine.gives(() => [window.sent, one('#bar').open], ['now', false]);
  });

  test('each transition moves the page, updates it and leaves nothing behind', async () => {
    await engine.open(`${screen(undefined, { content: '<ul><li>one<li>two</ul>' })}<script type=module>
      import { transition } from '/dist/flatphone/index.esm.js';
      const page = one('phone-page');
      const moved = [];
      await new Promise((start) => (window.start = start));
      for (const effect of ['turnstile', 'feather', 'slide', 'swivel']) {
        const done = transition(page, () => (page.heading = effect), { effect });
        const timed = document.getAnimations().filter((each) => each.effect.getTiming().duration > 0);
        const { top } = one('li').getBoundingClientRect();
        for (const each of timed) each.currentTime = 240 + each.effect.getTiming().delay;
        moved.push(Math.abs(one('li').getBoundingClientRect().top - top) > 1);
        await done;
      }
      window.result = [moved, page.heading, document.getAnimations().length];
    </script>`);
    await engine.gives(() => typeof window.start, 'function');
    await engine.evaluate(() => window.start());
    await engine.gives(() => window.result, [[true, true, true, true], 'swivel', 0]);
  });
});
