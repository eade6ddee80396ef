/* global all, one */
import { ENGINES, useEngine } from '../../../../test/harness/engines/engine.js';
import { grid, readFocus, readScreen, tiles } from '../../../../test/harness/controls/tile-grid.js';

const narrow = (inner) => `<div style="width:368px;margin:16px">${inner}</div>`;
const isEditing = () => one('phone-tile-grid').editing;
const isDragging = () => !!one('phone-tile-grid >>> [dragging]');

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  test('a hold drags a wrapped tile over a wallpaper, opens no link, and is stored', async () => {
    const body = narrow(`<phone-tile-grid editable storage-key=start wallpaper=/art/photos/dunes.svg>
      <ul><li><a href=#a><phone-tile label=a></phone-tile></a></ul>${tiles('b c d')}</phone-tile-grid>
      <script>localStorage['start:pins'] = '{"version":1,"pins":[{"href":"/p","label":"p","size":"wide"}]}'</script>`);
    await engine.open(body);
    await engine.mouse([100, 100], 'down');
    await engine.gives(isDragging, true);
    await engine.mouse([200, 200], [260, 260]);
    await engine.shows('start-drag', (shot) => {
      const isLit = (x, y) => shot.at(x, y)[0] > 20;
      // In the dragged tile, in a neighbour, in the place that it will take, and between two tiles.
      expect([isLit(200, 200), isLit(40, 40), isLit(375, 375), isLit(200, 60)]).toEqual([true, true, false, false]);
    });
    await engine.mouse('up');
    await engine.gives(readScreen, 'b c d a p:wide');
    await engine.click('phone-tile-grid >>> .resize');
    await engine.gives(readScreen, 'b c d a:small p:wide');
    await engine.shows('start-edit', (shot) => expect(shot.at(60, 500)[0]).toBeGreaterThan(20));
    await engine.click('phone-tile-grid >>> .done');
    await engine.gives(() => [one('phone-tile-grid').editing, location.hash], [false, '']);
    await engine.open(body);
    await engine.gives(readScreen, 'b c d a:small p:wide');
    await engine.gives(() => one('phone-tile-grid >>> [part=pin]').offsetWidth, 368);
  });

  test('keys move a tile, and Tab then follows the layout both ways', async () => {
    await engine.open(
      narrow(`<button>before</button><phone-tile-grid editable>${tiles('a b')}
        <ul><li><button><phone-tile label=c></phone-tile></button></ul></phone-tile-grid><button>after</button>`),
    );
    for (const key of ['Tab', 'Tab', 'F2']) await engine.press(key);
    await engine.gives(readFocus, 'a, medium, 1 of 3');
    await engine.pressWithShift('ArrowDown');
    await engine.press('Escape');
    await engine.gives(readFocus, 'a');
    for (const next of ['c', 'b', 'before']) {
      await engine.pressWithShift('Tab');
      await engine.gives(readFocus, next);
    }
    for (const next of ['b', 'c', 'a', 'after']) {
      await engine.press('Tab');
      await engine.gives(readFocus, next);
    }
    await engine.pressWithShift('Tab');
    await engine.gives(readFocus, 'a');
  });

  test('a drag scrolls the page, which stays there when editing ends, and a zoomed grid fits the screen', async () => {
    await engine.open(narrow(grid('a b c d e f g h i j k l', 'editing')));
    await engine.mouse([100, 100], 'down', [100, 300], [100, 680]);
    await engine.gives(() => one('phone-tile-grid >>> .handle').getAttribute('aria-label'), 'a, medium, 11 of 12');
    await engine.mouse('up');
    await engine.evaluate(() => scrollTo(0, 300));
    await engine.press('Escape');
    await engine.gives(isEditing, false);
    await engine.gives(() => [history.scrollRestoration, scrollY], ['auto', 300]);
    await engine.evaluate(() => void (one('phone-tile-grid').zoomed = true));
    await engine.gives(() => document.documentElement.scrollHeight - innerHeight, 0);
    await engine.gives(() => all('phone-tile').every((tile) => tile.getBoundingClientRect().width < 90), true);
    await engine.shows('start-zoomed', (shot) => expect([shot.at(40, 40)[2], shot.at(130, 30)[2]]).toEqual([0, 239]));
  });
});
