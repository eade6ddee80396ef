/* global one, list, make, uneven, seen, topOf, rows, scroller, focused */
import { ENGINES, useEngine } from '../../../test/harness/engines/engine.js';
import { about, near } from '../../../test/harness/index.js';
import { LIST, pageTools } from '../../../test/harness/controls/list.js';

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);
  const open = (html) => engine.open(`<script>(${pageTools})()</script>${html}`);

  test('250,000 tall rows land exactly, hold still in a hidden pivot item, and reach their end', async () => {
    await open(`<phone-page><phone-pivot><phone-pivot-item header=a><phone-refresher>${LIST}</phone-refresher></phone-pivot-item>
      <phone-pivot-item header=b id=b></phone-pivot-item></phone-pivot></phone-page>`);
    await engine.evaluate(
      () => void Object.assign(list, { items: make(249_000), renderItem: uneven }).scrollToItem(222_222),
    );
    await engine.gives(() => [topOf(222_222), rows().length < 30], [about(0), true]);
    await engine.click('phone-pivot >>> [role=tab]', 'b');
    await engine.gives(() => one('#b').matches(':state(selected)'), true);
    await engine.evaluate(() => void (list.items = [...make(1000, -1000), ...list.items]));
    await engine.click('phone-pivot >>> [role=tab]', 'a');
    await engine.gives(() => [one('#b').matches(':state(selected)'), topOf(222_222)], [false, about(0)]);
    await engine.evaluate(() => void (scroller().scrollTop -= 300));
    await engine.gives(() => topOf(222_222), about(300));
    await engine.evaluate(() => void (scroller().scrollTop = 1e8));
    await engine.gives(
      () => [seen().at(-1)[0], rows().at(-1).getBoundingClientRect().bottom - innerHeight],
      ['248999', about(0)],
    );
  });

  test('a jump list jumps, and selects by edge and key', async () => {
    await open(`<phone-page>${LIST}</phone-page>`);
    await engine.evaluate(() => {
      const items = make(600, 0, (i) => ({ label: `${'bkm'[i % 3]}${i}`, href: `#${i}`, swatch: 'lime' }));
      Object.assign(list, { items, jumpList: true, selectable: true });
    });
    await engine.click('#list >>> [part=letter]');
    await engine.click('#list >>> .grid button', 'k');
    await engine.gives(() => [topOf(1), focused()], [about(58), '1']);
    await engine.click('#list >>> [data-value="4"] [role=checkbox]');
    for (const key of ['ArrowDown', ' ']) await engine.press(key);
    await engine.gives(() => list.values, ['4', '7']);
    await engine.shows('list', (shot) =>
      expect([shot.at(60, 10), shot.at(80, 80)]).toEqual([near([0, 80, 239]), near([164, 196, 0])]),
    );
    await engine.press('Escape');
    await engine.gives(() => [list.values, location.hash], [[], '']);
  });

  test('refresh() shows the spinner above the content until its promise settles', async () => {
    await open(
      `<phone-page><phone-refresher><div style="height: 2000px; background: red"></div></phone-refresher></phone-page>`,
    );
    await engine.evaluate(() => {
      addEventListener('phoneRefresh', ({ detail }) => detail.waitUntil(new Promise((done) => (window.done = done))));
      one('phone-refresher').refresh();
    });
    await engine.shows('refresher', (shot) =>
      expect([shot.at(30, 57), shot.at(30, 62)]).toEqual([near([0, 0, 0]), near([255, 0, 0])]),
    );
    await engine.evaluate(() => window.done());
    await engine.shows('refreshed', (shot) => expect(shot.at(30, 2)).toEqual(near([255, 0, 0])));
  });
});
