/* global one */
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';
import { near } from '../../../test/harness/index.js';
import { markup, rows } from '../../../test/harness/controls/panes.js';

const NAMES = ['all', 'unread', 'urgent'];
const fill = (color) => `<div style="height: 200px; background: ${color}"></div>`;
const content = { all: fill('red') + rows(50), unread: fill('lime'), urgent: fill('blue') };

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  test('a pivot turns by press and key, wraps, and keeps a scroll place', async () => {
    await engine.open(markup('phone-pivot', NAMES, { content }));
    await engine.evaluate(() => void (one('#all').scrollTop = 50));
    await engine.click('#it >>> [role=tab]', 'urgent');
    await engine.shows('pivot', (shot) =>
      expect([shot.at(10, 200), shot.at(20, 200)]).toEqual([near([0, 0, 0]), near([0, 0, 255])]),
    );
    await engine.evaluate(() => one('#it >>> [role=tab][aria-selected=true]').focus());
    await engine.press('ArrowRight');
    await engine.gives(
      () => [one('#it').value, one('#all').matches(':state(selected)'), one('#all').scrollTop],
      ['all', true, 50],
    );
  });

  test('a panorama follows focus, and wraps with its picture', async () => {
    const attributes = 'class=full heading=pictures image=/art/photos/dusk.svg';
    await engine.open(markup('phone-panorama', NAMES, { attributes, content }));
    await engine.evaluate(() => one('#urgent >>> [part=content]').focus());
    await engine.shows('panorama', (shot) => {
      expect([shot.at(20, 330), shot.at(420, 330)]).toEqual([near([0, 0, 255]), near([255, 0, 0])]);
      expect(shot.at(400, 330)).not.toEqual(near([0, 0, 0]));
    });
    await engine.press('ArrowRight');
    await engine.gives(() => [one('#it').value, Math.abs(one('#all').getBoundingClientRect().left)], ['all', 0]);
  });
});
