import {
  BLACK,
  BLUE,
  COBALT,
  GREEN,
  RED,
  STILL,
  WHITE,
  boundsOf,
  emulate,
  fakeClock,
  flat,
  frames,
  freeze,
  is,
  pixels,
  record,
  set,
  svg,
  timerCount,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled, seek, startTurn, untilInside } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

const SMALL_PAGE = { width: 360, height: 360, head: '<style>body{margin:0} i{display:block;height:100%}</style>' };
const FACES = '<i slot=front style="background:red"></i><i slot=back style="background:#0f0"></i>';

async function open(body, options) {
  const page = await session.open(body, { ...SMALL_PAGE, ...options });
  await artSettled(page);
  return page;
}

const next = (page) => page.$eval('phone-tile', (tile) => tile.next());
const colorAt = async (page, x = 40, y = 40) => (await pixels(page)).at(x, y);

describe('effects', () => {
  const hasRed = ([r]) => r > 8;
  const hasGreen = ([, g]) => g > 8;

  test.each(['flip', 'slide', 'peek', 'fade'])(
    '%s turns a transparent tile, and neither face shows through the other',
    async (effect) => {
      const page = await open(
        `<phone-tile transparent paused effect=${effect}>${FACES.replace('red', '#f008').replace('#0f0', '#0f08')}</phone-tile>`,
      );
      const changes = await record(page, 'phoneFaceChange');
      await freeze(page);
      await startTurn(page);
      const seen = [];
      for (const share of [0, 0.1, 0.3, 0.45, 0.55, 0.85, 1]) {
        await seek(page, share);
        const image = await pixels(page, { clip: { x: 0, y: 0, width: 180, height: 180 } });
        const mixed = boundsOf(image, (pixel) => hasRed(pixel) && hasGreen(pixel));
        // Sliding faces share the row of pixels where they meet.
        expect(mixed ? mixed[3] - mixed[1] : 0).toBeLessThanOrEqual(1);
        seen.push({ front: boundsOf(image, hasRed), back: boundsOf(image, hasGreen), centre: image.at(84, 84) });
      }
      expect([seen[0].front, seen[0].back]).toEqual([[0, 0, 168, 168], null]);
      expect([seen[6].front, seen[6].back]).toEqual([null, [0, 0, 168, 168]]);
      if (effect === 'flip') {
        const [left, top, right, bottom] = seen[3].front;
        expect([bottom - top < 60, right - left > 130, seen[3].back, seen[4].front]).toEqual([true, true, null, null]);
      }
      if (effect === 'slide') expect(seen[1].front[3]).toBeLessThan(seen[0].front[3] - 20);
      if (effect === 'peek') expect([seen[2].back, seen[4].back]).toEqual(Array(2).fill([0, 84, 168, 168]));
      if (effect === 'fade') expect(seen[2].centre[0]).toBeLessThan(seen[0].centre[0] / 2);
      expect(await changes()).toEqual([{ face: 'back', index: 0 }]);
    },
  );

  test.each(['flip', 'slide', 'peek', 'fade'])('%s moves a cycle to its next picture', async (effect) => {
    const page = await open(
      `<phone-tile paused template=cycle effect=${effect}><img src="${flat('red')}"><img src="${flat('#0f0')}"></phone-tile>`,
    );
    await freeze(page);
    await startTurn(page);
    await artSettled(page);
    expect(await colorAt(page)).toEqual(RED);
    await seek(page, 1);
    expect(await colorAt(page)).toEqual(GREEN);
  });
});

describe('a flip tile', () => {
  test('turns only with a back, and never when small', async () => {
    const page = await open('<phone-tile label=a></phone-tile>', { media: STILL });
    const changes = await record(page, 'phoneFaceChange');
    await next(page);
    await set(page, { backContent: 'b', size: 'small' });
    await next(page);
    await set(page, { size: 'medium', template: 'iconic' });
    await next(page);
    expect(await changes()).toEqual([]);
    await page.$eval('phone-tile', (tile) => {
      tile.template = 'flip';
      return Promise.all([tile.next(), tile.next(), tile.next()]);
    });
    expect((await changes()).map(({ face }) => face)).toEqual(['back', 'front', 'back']);
  });

  test('has a back for each size, and gains and loses a slotted one', async () => {
    const page = await open(`<phone-tile back-image="${flat('red')}" wide-back-image="${flat('blue')}"></phone-tile>`, {
      media: STILL,
    });
    await next(page);
    expect(await colorAt(page)).toEqual(RED);
    await set(page, { size: 'wide' });
    await artSettled(page);
    expect(await colorAt(page)).toEqual(BLUE);
    await set(page, { backImage: '', wideBackImage: '' });
    await page.$eval('phone-tile', (tile) =>
      tile.insertAdjacentHTML('beforeend', '<i slot=back style="background:#0f0"></i>'),
    );
    expect(await colorAt(page)).toEqual(COBALT);
    await next(page);
    expect(await colorAt(page)).toEqual(GREEN);
    await page.$eval('i', (back) => back.remove());
    await frames(page);
    expect(await colorAt(page)).toEqual(COBALT);
  });

  test('takes new properties mid-turn and carries on from the same angle', async () => {
    const page = await open('<phone-tile paused back-content=a></phone-tile>');
    await freeze(page);
    await startTurn(page);
    await seek(page, 0.6);
    const lit = (pixel) => !is(BLACK)(pixel);
    const before = boundsOf(await pixels(page), lit);
    await set(page, {
      plateColor: 'blue',
      label: 'b',
      count: 2,
      backContent: 'c',
      href: '#a',
      effect: 'fade',
      interval: 900,
      paused: false,
    });
    await set(page, { paused: true });
    const image = await pixels(page);
    expect([boundsOf(image, lit), image.at(120, 84)]).toEqual([before, BLUE]);
    await seek(page, 1);
    expect(boundsOf(await pixels(page), is(WHITE), [0, 0, 168, 40])).not.toBeNull();
  });

  test.each([
    { size: 'small' },
    { template: 'iconic' },
    { template: 'cycle', images: ['/favicon.svg', '/favicon.svg'] },
  ])('shows its front at once on %j mid-turn', async (change) => {
    const page = await open(`<phone-tile paused>${FACES}</phone-tile>`);
    await freeze(page);
    await startTurn(page);
    await seek(page, 0.6);
    await set(page, change);
    expect(await colorAt(page, 3, 3)).toEqual(RED);
  });

  test('turns to a hidden face whose content takes focus', async () => {
    const page = await open('<phone-tile><button slot=back>b</button></phone-tile>', { media: STILL });
    await page.keyboard.press('Tab');
    await untilInside(page, '[part=back]:not(.away)');
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('button');
  });
});

describe('a cycle tile', () => {
  const pictures = (count) =>
    Array.from({ length: count }, (_, i) => session.site.add(`/p${i}.svg`, svg(`rgb(${i * 20} 0 0)`), 'image/svg+xml'));

  test.each([0, 1, 9, 10])('with %i pictures shows each of up to nine, fetched when its turn comes', async (count) => {
    const page = await open('<phone-tile template=cycle></phone-tile>', { media: STILL });
    const fetched = new Set();
    page.on('request', (request) => request.url().endsWith('.svg') && fetched.add(request.url()));
    await set(page, { images: pictures(count) });
    const shown = Math.min(count, 9);
    for (let turn = 0; turn <= shown; turn++) {
      await artSettled(page);
      expect(await colorAt(page)).toEqual(count ? [(turn % shown) * 20, 0, 0, 255] : COBALT);
      expect(fetched.size).toBe(Math.min(turn + 1, shown));
      await next(page);
    }
    expect(page.warnings).toEqual(count > 9 ? ['<phone-tile>: only the first 9 images are shown.'] : []);
  });

  test('skips pictures that are missing, the first too', async () => {
    const page = await open('<phone-tile template=cycle></phone-tile>', { media: STILL });
    const errors = await record(page, 'phoneImageError');
    await set(page, { images: ['/no1.png', '/no2.png', flat('red'), '/no3.png', flat('blue')] });
    await untilInside(page, '[art=picture]');
    await artSettled(page);
    expect(await colorAt(page)).toEqual(RED);
    await next(page);
    await artSettled(page);
    expect(await colorAt(page)).toEqual(BLUE);
    expect(await errors()).toEqual([{ src: '/no1.png' }, { src: '/no2.png' }, { src: '/no3.png' }]);
  });

  test('follows its children, fetches lazy ones only in turn, and is still when small', async () => {
    const [first, second] = pictures(2);
    const page = await open(
      `<phone-tile template=cycle size=small><img loading=lazy src=${first}><img loading=lazy src=${second}></phone-tile>`,
      { media: STILL },
    );
    await next(page);
    expect(await colorAt(page)).toEqual(BLACK);
    expect(await page.evaluate((url) => performance.getEntriesByName(url).length, second)).toBe(0);
    await set(page, { src: flat('blue') }, 'img');
    await artSettled(page);
    expect(await colorAt(page)).toEqual(BLUE);
  });

  test('pans slowly while it is live, and never uncovers the plate', async () => {
    const page = await open(
      `<phone-tile template=cycle interval=1e6><img src="${flat('red')}"><img src="${flat('red')}"></phone-tile>`,
    );
    const panIs = (state) =>
      page.waitForFunction(
        (state) => document.querySelector('phone-tile').shadowRoot.getAnimations()[0].playState === state,
        {},
        state,
      );
    await panIs('running');
    await set(page, { paused: true });
    await panIs('paused');
    await page.$eval('>>> [part=image]', (image) => void (image.getAnimations()[0].currentTime = 11_900));
    expect(await page.$eval('>>> [part=image]', (image) => image.getBoundingClientRect().top)).toBeLessThan(-20);
    expect(boundsOf(await pixels(page), (pixel) => !is(RED)(pixel), [0, 0, 168, 168])).toBeNull();
  });
});

describe('timing', () => {
  const LIVE = '<phone-tile href=#a back-content=b interval=1000></phone-tile>';
  const advance = (page, ms) => page.evaluate((ms) => window.clock.advance(ms), ms);
  const turnedTiles = async (page) => {
    await frames(page);
    await frames(page);
    return page.$$eval(
      'phone-tile',
      (tiles) => tiles.filter((tile) => tile.shadowRoot.querySelector('[part=front].away')).length,
    );
  };

  test('it turns at its interval, and at a new one straight away', async () => {
    const page = await open(LIVE, { before: fakeClock });
    await timerCount(page, 1);
    await advance(page, 999);
    await set(page, { interval: 3000, count: 1 });
    await advance(page, 2000);
    expect(await turnedTiles(page)).toBe(0);
    await advance(page, 1);
    expect(await turnedTiles(page)).toBe(1);
  });

  test('one timer turns all tiles, each after its own 5 to 10 s', async () => {
    const page = await open(
      `<div style="--phone-tile-size:40px">${'<phone-tile back-content=b></phone-tile>'.repeat(60)}</div>`,
      { before: fakeClock },
    );
    await timerCount(page, 1);
    await advance(page, 4999);
    expect(await turnedTiles(page)).toBe(0);
    await advance(page, 2501);
    const halfway = await turnedTiles(page);
    expect([halfway > 5, halfway < 55]).toEqual([true, true]);
    await timerCount(page, 1);
    await advance(page, 2499.9);
    await advance(page, 1);
    expect(await turnedTiles(page)).toBe(60);
  });

  test('it holds no timer while it has a reason to rest, and then goes on', async () => {
    const page = await open(`<phone-tile-grid>${LIVE}</phone-tile-grid><button style="margin-top:2000px">b</button>`, {
      before: fakeClock,
    });
    const tile = await page.$('phone-tile');
    const other = await session.browser.newPage();
    await page.bringToFront();
    const reasons = {
      paused: (on) => set(page, { paused: on }),
      'in a paused grid': (on) => set(page, { paused: on }, 'phone-tile-grid'),
      hovered: (on) => page.mouse.move(on ? 50 : 300, 50),
      focused: (on) => tile.evaluate((tile, on) => (on ? tile.focus() : tile.blur()), on),
      'off screen': (on) => page.evaluate((on) => scrollTo(0, on ? 1000 : 0), on),
      hidden: (on) => set(page, { hidden: on }),
      'in a hidden tab': (on) => (on ? other : page).bringToFront(),
      'under reduced motion': (on) => emulate(page, on ? STILL : {}),
      'without a back': (on) => set(page, { backContent: on ? '' : 'b' }),
      removed: (on) => tile.evaluate((tile, on) => (on ? tile.remove() : document.body.firstChild.append(tile)), on),
    };
    for (const [reason, apply] of Object.entries(reasons)) {
      for (const on of [true, false]) {
        await apply(on);
        await timerCount(page, on ? 0 : 1).catch(() => {
          throw new Error(`Wrong number of timers ${on ? 'while' : 'after being'} ${reason}.`);
        });
      }
    }
    await other.close();
    await tile.evaluate((tile) => document.body.prepend(tile));
    await frames(page);
    await timerCount(page, 1);
    await advance(page, 1000);
    expect(await turnedTiles(page)).toBe(1);
  });

  test('removal mid-turn ends the turn', async () => {
    const page = await open(LIVE);
    await freeze(page);
    await startTurn(page);
    const states = await page.$eval('phone-tile', async (tile) => {
      const animations = tile.shadowRoot.getAnimations();
      tile.remove();
      await tile.turn;
      return [...new Set(animations.map(({ playState }) => playState))];
    });
    expect(states).toEqual(['finished']);
  });
});

describe('pressing', () => {
  const tilt = (page) => page.$eval('>>> .tilt', (tilt) => new DOMMatrix(getComputedStyle(tilt).transform).toJSON());

  test('pushes it in at the centre, tips it at a corner, and it returns in 100 ms after 200', async () => {
    const page = await open('<phone-tile href=#pressed></phone-tile>');
    await freeze(page);
    await page.mouse.move(84, 84);
    expect((await tilt(page)).isIdentity).toBe(true);
    await page.mouse.down();
    expect((await tilt(page)).m43).toBeCloseTo(-25);
    await page.mouse.move(167.9, 167.9, { steps: 3 });
    const corner = await tilt(page);
    expect(Math.acos(corner.m33)).toBeCloseTo(0.3, 1);
    expect([corner.m13 < 0, corner.m23 < 0]).toEqual([true, true]);
    await page.mouse.up();
    const timing = await page.$eval('>>> .tilt', (tilt) => tilt.getAnimations()[0].effect.getTiming());
    expect(timing).toMatchObject({ delay: 200, duration: 100 });
    await seek(page, 1);
    expect([(await tilt(page)).isIdentity, page.url().endsWith('#pressed')]).toEqual([true, true]);
  });

  test('a tile that is moved while pressed lets go', async () => {
    const page = await open('<phone-tile></phone-tile><p style="margin-top:200px"></p>');
    await page.mouse.move(20, 20);
    await page.mouse.down();
    await page.$eval('p', (place) => place.append(place.previousSibling));
    expect((await tilt(page)).isIdentity).toBe(true);
  });

  test('a touch that becomes a scroll lets it go', async () => {
    const page = await open('<phone-tile></phone-tile><p style="height:2000px">', { touch: true });
    const finger = await touch(page, 84, 150);
    const untilTilted = (tilted) =>
      page.waitForFunction(
        (tilted) =>
          (getComputedStyle(document.body.firstChild.shadowRoot.querySelector('.tilt')).transform !== 'none') ===
          tilted,
        {},
        tilted,
      );
    await untilTilted(true);
    for (const y of [120, 80, 40]) await finger.to(84, y);
    await untilTilted(false);
    await finger.lift();
  });

  test('does nothing with the right button or under reduced motion', async () => {
    const page = await open('<phone-tile></phone-tile>');
    await page.mouse.move(20, 20);
    await page.mouse.down({ button: 'right' });
    expect((await tilt(page)).isIdentity).toBe(true);
    await page.mouse.up({ button: 'right' });
    await emulate(page, STILL);
    await page.mouse.down();
    expect((await tilt(page)).isIdentity).toBe(true);
  });
});
