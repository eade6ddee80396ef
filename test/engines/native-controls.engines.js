/* global one */
import { SAMPLE, drawn, expectDrawn } from '../harness/controls/native.js';
import { CONTROLS_LINK, near } from '../harness/index.js';
import { ENGINES, useEngine } from '../harness/engines/engine.js';

const COLORS = { ink: near([255, 255, 255]), fill: near([0, 80, 239]), ground: near([0, 0, 0]) };

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  test('controls.css draws the native controls either way round', async () => {
    await engine.open(CONTROLS_LINK + drawn('ltr') + drawn('rtl'), { script: '' });
    await engine.shows('native-controls', (shot) => {
      expectDrawn(shot, { dir: 'ltr' }, COLORS);
      expectDrawn(shot, { dir: 'rtl', top: 300 }, COLORS);
    });
  });

  test('a form with controls.css takes presses and keys, and shows a wrong value', async () => {
    await engine.open(`${CONTROLS_LINK}<main style="display:flex;gap:2rem">${SAMPLE}</main>`);
    await engine.click('label', 'While roaming');
    await engine.click('[value=month]');
    await engine.gives(() => [one('[name=roaming]').checked, one('[name=keep]:checked').value], [true, 'month']);
    await engine.click('#mail');
    await engine.press('a');
    await engine.press('Tab');
    await engine.gives(() => getComputedStyle(one('#mail')).borderTopStyle, 'dashed');
    await engine.gives(
      () => [one('#mail').offsetHeight, one('phone-list-picker >>> [part=field]').offsetHeight],
      [48, 48],
    );
  });
});
