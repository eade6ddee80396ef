/* global all, one */
import fc from 'fast-check';
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';
import { near } from '../../../test/harness/index.js';
import { form } from '../../../test/harness/controls/date-time.js';
import { operations, runBesideNative } from '../../../test/harness/controls/date-time-operations.js';

const COBALT = near([0, 80, 239]);

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);
  const opens = async () => {
    await engine.click('#picker >>> [role=combobox]');
    await engine.gives(() => one('#picker').shadowRoot.activeElement?.getAttribute('role'), 'spinbutton');
  };

  test('a date is chosen by press and key, within its limits', async () => {
    await engine.open(form('date', 'value=2023-12-31 max=2024-01-15'));
    await opens();
    await engine.click('#picker >>> #year');
    await engine.click('#picker >>> #year [part~=cell]', '2024');
    await engine.click('#picker >>> #month');
    for (const [month, day] of Object.entries({ January: '31 Wednesday', February: '29 Thursday' })) {
      await engine.click('#picker >>> #month [part~=cell]', month);
      await engine.gives(() => one('#picker >>> #day').getAttribute('aria-valuetext'), day);
    }
    await engine.gives(() => one('#picker >>> [role=alert]')?.textContent, 'choose Jan 15, 2024 or earlier');
    for (const key of ['Enter', 'ArrowDown', 'ArrowRight', '9']) await engine.press(key);
    await engine.shows('date-picker', (shot) => {
      expect([400, 540, 680].map((x) => shot.at(x, 320))).toEqual([COBALT, COBALT, COBALT]);
      expect(shot.at(402, 200)).toEqual(near([31, 31, 31]));
    });
    await engine.click('#picker >>> .done');
    await engine.gives(
      () => [new FormData(one('form')).get('when'), all('#picker >>> dialog').length],
      ['2024-01-09', 0],
    );
  });

  test('a time is typed right to left, and Escape leaves it', async () => {
    await engine.open(form('time', 'value=21:00 step=900'), { lang: 'ar-EG', dir: 'rtl' });
    await opens();
    await engine.shows('time-picker', (shot) => expect(shot.at(60, 300)).toEqual(COBALT));
    await engine.gives(
      () =>
        all('#picker >>> [role=spinbutton]')
          .sort((a, b) => a.offsetLeft - b.offsetLeft)
          .map(({ id }) => id),
      ['dayPeriod', 'hour', 'minute'],
    );
    for (const key of [...'745a', 'Enter']) await engine.press(key);
    await engine.gives(() => [one('#picker').value, all('#picker >>> dialog').length], ['07:45', 0]);
    await opens();
    for (const key of ['ArrowDown', 'Escape']) await engine.press(key);
    await engine.gives(() => [one('#picker').value, one('#picker').open], ['07:45', false]);
  });

  test.each(['date', 'time'])("a %s picker reports what this engine's input does", async (type) => {
    await engine.open(form(type));
    for (const steps of fc.sample(operations(type), { seed: 5, numRuns: 60 })) {
      // Firefox's driver takes only plain objects.
      const reports = await engine.evaluate(
        runBesideNative,
        type,
        steps.map((step) => ({ ...step })),
      );
      // WebKit can go on finding a form invalid after a malformed value has made its input valid.
      for (const [picker, input] of reports) expect(picker).toEqual({ ...input, formIsValid: !input.flags.length });
    }
  });

  test('old dates and Thai years read as they do in Chromium', async () => {
    await engine.open(['en-US', 'th', 'de'].map((lang) => form('date', `lang=${lang} value=0999-03-04`)).join(''));
    await engine.gives(
      () => all('phone-date-picker').map(({ shadowRoot }) => shadowRoot.querySelector('span').textContent),
      ['Mar 4, 0999', '4 มี.ค. 1542', '04.03.0999'],
    );
  });
});
