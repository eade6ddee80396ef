/* global all, one */
import { ENGINES, useEngine } from '../harness/engines/engine.js';
import { near } from '../harness/index.js';

const COBALT = [0, 80, 239];

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  test("zoom scales a tile's text and icon once, as it does the tile", async () => {
    await engine.open(
      `<phone-tile template=iconic label=Weather count=3><svg slot=icon viewBox="0 0 1 1"><path d="M0 0h1v1H0z"/></svg></phone-tile>`,
    );
    const shares = () => {
      const range = new Range();
      range.selectNodeContents(one('phone-tile >>> [part=label] > *'));
      const tile = one('phone-tile').getBoundingClientRect().width;
      return [range, one('svg')].map((part) => part.getBoundingClientRect().width / tile);
    };
    // In tile units, the word is 127 wide and the icon 116.
    const unzoomed = [127 / 336, 116 / 336];
    for (const zoom of [1, 1.5, 0.75]) {
      await engine.evaluate((zoom) => void (document.documentElement.style.zoom = zoom), zoom);
      await engine.gives(
        shares,
        unzoomed.map((share) => expect.closeTo(share, 1.7)),
      );
    }
  });

  test('wrapped tiles fill their places, with even gaps, in a flex item that is short of room', async () => {
    const item = '<li><button><phone-tile size=small></phone-tile></button></li>';
    await engine.open(
      `<div style="display:flex;width:336px"><main><phone-tile-grid><ul>${item.repeat(16)}</ul></phone-tile-grid></main></div>`,
    );
    await engine.shows('wrapped', (shot) => {
      const runs = (at) =>
        Array.from({ length: 400 }, (_, i) => (at(i)[2] > 120 ? '#' : ' '))
          .join('')
          .trimEnd();
      for (const line of [runs((x) => shot.at(x, 20)), runs((y) => shot.at(20, y))]) {
        expect([line.length, line.match(/ +/g).map((gap) => gap.length)]).toEqual([336, [9, 9, 9]]);
      }
    });
  });

  test('a button tile is drawn, takes keys and clicks, and unfolds its label under the pointer', async () => {
    await engine.open(
      '<phone-tile button label="Home Assistant production" onclick="document.title += 1"></phone-tile>',
    );
    await engine.shows('button-tile', (shot) =>
      expect([shot.at(1, 1), shot.at(166, 166)]).toEqual([near(COBALT), near(COBALT)]),
    );
    for (const key of ['Tab', 'Enter', ' ']) await engine.press(key);
    await engine.click('phone-tile');
    await engine.gives(() => [document.title, one('phone-tile >>> [part=label]').clientHeight > 40], ['test111', true]);
  });

  test('a spinner takes the text colour around it, unless the token is set', async () => {
    await engine.open(`<div style="color:red"><phone-wait-spinner active></phone-wait-spinner>
      <phone-wait-spinner active style="--phone-foreground:lime"></phone-wait-spinner></div>`);
    await engine.gives(
      () =>
        all('phone-wait-spinner').map(
          ({ shadowRoot }) => getComputedStyle(shadowRoot.querySelector('[part=face]')).color,
        ),
      ['rgb(255, 0, 0)', 'rgb(0, 255, 0)'],
    );
  });
});
