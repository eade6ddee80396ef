/* global all, one */
import { options } from '../harness/controls/list-picker.js';
import { near, startSite } from '../harness/index.js';
import { ENGINES, useEngine } from '../harness/engines/engine.js';
import { eventually } from '../harness/engines/eventually.js';

const [BLACK, WHITE, COBALT, YELLOW, RED] = [
  [0, 0, 0],
  [255, 255, 255],
  [0, 80, 239],
  [227, 200, 0],
  [229, 20, 0],
];
const svg = (size, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 8 8">${body}</svg>`;
const sent = () => String(new URLSearchParams(new FormData(document.forms[0])));

describe.each(Object.keys(ENGINES))('%s', (name) => {
  const engine = useEngine(name);

  beforeAll(() => {
    const add = (path, ...art) => engine.site.add(path, svg(...art), 'image/svg+xml');
    add('/ring.svg', 8, '<path fill="#f0f" fill-rule="evenodd" d="M0 0h8v8H0zM2 2h4v4H2z"/>');
    add('/red.svg', 8, '<path fill="#f00" d="M0 0h8v8H0z"/>');
    add('/green.svg', 8, '<path fill="#0f0" d="M0 0h8v8H0z"/>');
    add(
      '/ramp.svg',
      800,
      '<linearGradient id="g"><stop stop-color="#00f"/><stop offset="1" stop-color="#f0f"/></linearGradient><path fill="url(#g)" d="M0 0h8v8H0z"/>',
    );
  });

  test('derived colours follow a nested theme and any accent', async () => {
    const swatches = ['contrast', 'text']
      .map((token) => `<div style="height: 20px; background: var(--phone-accent-${token})"></div>`)
      .join('');
    await engine.open(`${swatches}<div data-phone-theme=light style="--phone-accent: hsl(53 100% 45%)">${swatches}</div>
      <style>.brand { --phone-accent: gold }</style><div class=brand><phone-tile icon=/ring.svg label=gold></phone-tile></div>`);
    await engine.shows('derived-colours', (shot) => {
      expect([10, 30, 50, 70].map((y) => shot.at(10, y))).toEqual([
        near(WHITE),
        near([96, 126, 255]),
        near(BLACK),
        near([110, 97, 0], 8),
      ]);
      expect([shot.at(10, 90), shot.at(60, 164)]).toEqual([near([255, 215, 0]), near(BLACK)]);
    });
  });

  test('fonts.css fetches each script that the page uses, once', async () => {
    // A site of its own, so that nothing is cached.
    const site = await startSite();
    try {
      await engine.open('<p>Oslo, Łódź, Москва</p>', { site });
      await eventually(async () => {
        await engine.gives(() => document.fonts.status, 'loaded');
        const files = site.requested.flatMap((url) => /open-sans-(.*)-normal/.exec(url)?.[1] ?? []);
        expect(files.sort()).toEqual(['cyrillic-400', 'latin-400', 'latin-ext-400']);
      });
    } finally {
      await site.close();
    }
  });

  test('the spinner turns about its centre, and says when it has stopped', async () => {
    await engine.open('<phone-wait-spinner active style="display: flex; width: 200px"></phone-wait-spinner>');
    await engine.gives(
      () => all('phone-wait-spinner >>> [part$=hand]').flatMap((hand) => hand.getAnimations()).length,
      2,
    );
    await engine.evaluate(() =>
      all('phone-wait-spinner >>> [part$=hand]')
        .flatMap((hand) => hand.getAnimations())
        .forEach((turn) => (turn.pause(), (turn.currentTime = 750))),
    );
    await engine.shows('spinner', (shot) => {
      const inked = [
        [1, 100],
        [100, 25],
        [148, 100],
      ].map((point) => shot.at(...point));
      expect([...inked, shot.at(160, 100), shot.at(100, 150)]).toEqual(
        [WHITE, WHITE, WHITE, BLACK, BLACK].map((color) => near(color)),
      );
    });
    await engine.evaluate(() => {
      addEventListener('phoneStopped', () => (document.title = 'stopped'));
      one('phone-wait-spinner').stop();
    });
    await engine.gives(
      () => [document.title, one('phone-wait-spinner').shadowRoot.getAnimations().length],
      ['stopped', 0],
    );
  });

  test('the progress indicator runs its dots, and fills to the mean of its jobs', async () => {
    await engine.open('<phone-progress-indicator style="width: 600px" active text=mail></phone-progress-indicator>');
    await engine.evaluate(() =>
      all('phone-progress-indicator >>> [part=dot]')
        .flatMap((dot) => dot.getAnimations())
        .forEach((run) => (run.pause(), (run.currentTime = 2000))),
    );
    await engine.shows('progress-dots', (shot) =>
      expect([398, 385, 371].map((x) => shot.at(x, 2))).toEqual([near(COBALT), near(BLACK), near(COBALT)]),
    );
    await engine.evaluate(
      () => void Object.assign(one('phone-progress-indicator'), { value: 1 }).show('a', { text: 'maps', value: 0 }),
    );
    await engine.shows('progress-fill', (shot) =>
      expect([shot.at(295, 2), shot.at(305, 2)]).toEqual([near(COBALT), near([0, 20, 60])]),
    );
    await engine.gives(() => one('phone-progress-indicator >>> [part=caption]').textContent, 'mail, maps');
  });

  test('icons are silhouettes, unless the original is asked for', async () => {
    await engine.open(
      `<div style="display: flex"><phone-tile icon=/ring.svg plate-color=yellow count=7 label=plate></phone-tile>
      <phone-tile icon=/ring.svg icon-color=original label=original></phone-tile>
      <phone-icon src=/ring.svg accent style="font-size: 80px"></phone-icon></div>`,
      { accent: 'red' },
    );
    await engine.shows('masks', (shot) => {
      const seen = [60, 84, 228, 252].map((x) => shot.at(x, 84));
      expect([...seen, shot.at(346, 40), shot.at(376, 40)]).toEqual(
        [BLACK, YELLOW, [255, 0, 255], RED, RED, BLACK].map((color) => near(color)),
      );
    });
  });

  test('a transparent tile flips, and never shows both faces', async () => {
    await engine.open(`<phone-tile transparent paused><div slot=front style="width: 50%; height: 100%; background: #f00"></div>
      <div slot=back style="margin-left: 50%; height: 100%; background: #0f0"></div></phone-tile>`);
    const halves = (shot) => [shot.at(40, 84), shot.at(128, 84)];
    await engine.shows('flip-front', (shot) => expect(halves(shot)).toEqual([near([255, 0, 0]), near(BLACK)]));
    await engine.evaluate(async () => {
      one('phone-tile').next();
      while (!(window.turn = one('phone-tile').shadowRoot.getAnimations())[0]) await new Promise(requestAnimationFrame);
      for (const each of window.turn) {
        each.pause();
        each.currentTime = each.effect.getComputedTiming().endTime * 0.65;
      }
    });
    await engine.shows('flip-turning', (shot) =>
      expect([...halves(shot), shot.at(128, 2)]).toEqual([near(BLACK), near([0, 255, 0]), near(BLACK)]),
    );
    await engine.evaluate(() => window.turn.forEach((each) => each.finish()));
    await engine.shows('flip-back', (shot) =>
      expect([shot.at(40, 2), shot.at(128, 2)]).toEqual([near(BLACK), near([0, 255, 0])]),
    );
  });

  test('a cycle tile moves on by itself, and a linked tile is followed', async () => {
    await engine.open(
      '<phone-tile template=cycle interval=1000 href="#there" label=photos style="margin-left: 300px"><img src=/red.svg alt=""><img src=/green.svg alt=""></phone-tile>',
    );
    await engine.shows('cycle', (shot) => expect(shot.at(384, 40)).toEqual(near([0, 255, 0])));
    await engine.evaluate(() => void (one('phone-tile').paused = true));
    await engine.press('Tab');
    await engine.press('Enter');
    await engine.gives(() => location.hash, '#there');
  });

  test('the wallpaper runs on from tile to tile, with solid gaps, also when scrolled', async () => {
    await engine.open(`<phone-tile-grid wallpaper=/ramp.svg columns=4 style="width: 691px; --phone-wallpaper-shade: 0%">
      ${'<phone-tile href="#"></phone-tile>'.repeat(8)}</phone-tile-grid>`);
    for (const top of [0, 355]) {
      await engine.evaluate((top) => scrollTo(0, top), top);
      await engine.shows(`wallpaper-${top}`, (shot) => {
        const [a, b, c, d] = [291, 327, 363, 399].map((x) => shot.at(x, 100)[0]);
        expect(b - a).toBeGreaterThan(6);
        expect(Math.max(Math.abs(c - b - (b - a)), Math.abs(d - c - (b - a)))).toBeLessThan(4);
        expect([shot.at(345, 100), shot.at(100, 345)]).toEqual([near(BLACK), near(BLACK)]);
      });
    }
    await engine.press('Tab');
    await engine.press('ArrowRight');
    await engine.gives(() => all('phone-tile').indexOf(document.activeElement) % 2, 1);
  });

  test('a wallpaper that is set later shows through the tiles', async () => {
    await engine.open(
      '<phone-tile-grid columns=2 style="width: 336px; --phone-wallpaper-shade: 0%"><phone-tile></phone-tile></phone-tile-grid>',
    );
    await engine.shows('wallpaper-before', (shot) => expect(shot.at(100, 100)).toEqual(near(COBALT)));
    await engine.evaluate(() => void (one('phone-tile-grid').wallpaper = '/green.svg'));
    await engine.shows('wallpaper-after', (shot) => expect(shot.at(100, 100)).toEqual(near([0, 255, 0])));
  });

  test('the picker expands in place, by pointer and keyboard, and takes part in its form', async () => {
    await engine.open(
      `<form><phone-list-picker name=city label=city placeholder=choose required>${options(['Oslo', 'Lima', 'Pune'])}</phone-list-picker></form>`,
    );
    await engine.gives(() => document.forms[0].checkValidity(), false);
    await engine.click('phone-list-picker >>> [role=combobox]');
    await engine.shows('picker-inline', (shot) => expect(shot.at(150, 100)).toEqual(near(WHITE)));
    await engine.click('phone-list-picker >>> [role=option]', 'Lima');
    await engine.gives(sent, 'city=Lima');
    for (const key of ['Enter', 'ArrowDown', 'Enter']) await engine.press(key);
    await engine.gives(sent, 'city=Pune');
    await engine.gives(() => document.forms[0].checkValidity(), true);
    await engine.evaluate(() => document.forms[0].reset());
    await engine.gives(sent, '');
  });

  test('the full page holds 100,000 items in few rows, and searches blind to accents', async () => {
    await engine.open('<form><phone-list-picker name=city label=city searchable></phone-list-picker></form>');
    await engine.evaluate(
      () => void (one('phone-list-picker').items = [...Array.from({ length: 100_000 }, (_, i) => `town ${i}`), 'Łódź']),
    );
    await engine.click('phone-list-picker >>> [role=combobox]');
    await engine.click('phone-list-picker >>> input');
    await engine.shows('picker-page', (shot) => expect(shot.at(shot.width - 30, 8)).toEqual(near([31, 31, 31])));
    expect(await engine.evaluate(() => all('phone-list-picker >>> [role=option]').length)).toBeLessThan(100);
    for (const key of 'lodz') await engine.press(key);
    await engine.gives(() => all('phone-list-picker >>> [role=option]').map((row) => row.textContent), ['Łódź']);
    await engine.click('phone-list-picker >>> [role=option]');
    await engine.gives(
      () => [one('phone-list-picker').value, document.activeElement.localName],
      ['Łódź', 'phone-list-picker'],
    );
  });

  test.each(['Escape', 'Back'])('%s closes one layer at a time', async (way) => {
    await engine.open(
      `<dialog><phone-list-picker label=city jump-list>${options(['Oslo', 'Lima', 'Pune'])}</phone-list-picker></dialog>`,
    );
    const layers = () => [
      one('dialog').open,
      one('phone-list-picker').open,
      !!one('phone-list-picker >>> [part=grid]'),
    ];
    await engine.evaluate(() => one('dialog').showModal());
    await engine.click('phone-list-picker >>> [role=combobox]');
    await engine.click('phone-list-picker >>> [part~=letter]');
    await engine.gives(layers, [true, true, true]);
    await engine.shows('jump-grid', (shot) => expect(shot.data.includes(Buffer.from(COBALT))).toBe(true));
    // With CloseWatcher, the phone's Back arrives as the same request that Escape makes.
    const viaHistory = way === 'Back' && !(await engine.evaluate(() => 'CloseWatcher' in window));
    const close = () => (viaHistory ? engine.evaluate(() => history.back()) : engine.press('Escape'));
    await close();
    await engine.gives(layers, [true, true, false]);
    await close();
    await engine.gives(layers, [true, false, false]);
    await eventually(async () => expect(await engine.evaluate(() => history.state)).toBeNull());
  });

  test("the full page leaves the app's history, router and scroll position as they were", async () => {
    await engine.open(`<script>window.heard = 0; history.pushState({ route: 2 }, ''); addEventListener('popstate', () => heard++)</script>
      <phone-list-picker label=city mode=full style="margin-block: 2000px" onchange="window.atChange = history.state">${options(['Oslo', 'Lima'])}</phone-list-picker>`);
    await engine.evaluate(() => scrollTo(0, 1900));
    await engine.click('phone-list-picker >>> [role=combobox]');
    await engine.click('phone-list-picker >>> [role=option]', 'Lima');
    await engine.gives(() => [window.atChange?.route, history.state.route, window.heard, scrollY], [2, 2, 0, 1900]);
  });

  test('a multiple choice commits on done', async () => {
    await engine.open(
      `<form><phone-list-picker name=via label=via multiple>${options(['Oslo', 'Lima', 'Pune'])}</phone-list-picker></form>`,
      { theme: 'light' },
    );
    await engine.click('phone-list-picker >>> [role=combobox]');
    for (const city of ['Oslo', 'Pune']) await engine.click('phone-list-picker >>> [role=option]', city);
    await engine.shows('picker-multiple', (shot) => expect(shot.at(shot.width - 30, 8)).toEqual(near([221, 221, 221])));
    await engine.gives(sent, '');
    await engine.click('phone-list-picker >>> [part~=button]', 'done');
    await engine.gives(sent, 'via=Oslo&via=Pune');
  });

  test('the Start screen draws', async () => {
    await engine.open('/');
    await engine.shows('start', (shot) => {
      const colors = new Set(
        Array.from({ length: 400 }, (_, i) => String(shot.at(40 + (i % 20) * 35, 300 + Math.floor(i / 20) * 15))),
      );
      expect(colors.size).toBeGreaterThan(30);
    });
  });
});
