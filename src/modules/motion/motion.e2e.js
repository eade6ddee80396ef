/* global transition, tilt, stage, played, finish, until, look, calls */
import { PHONE, STILL, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

/** Runs in the page. Timed animations start paused, so that a test drives their clock. */
async function prepare() {
  Object.assign(window, await import('/dist/define/motion.js'));
  const { animate } = Element.prototype;
  const all = [];
  Element.prototype.animate = function (frames, timing) {
    const animation = animate.call(this, frames, timing);
    if (timing.duration) {
      animation.pause();
      all.push(animation);
    }
    return animation;
  };
  window.calls = [];
  window.played = () => all.filter(({ playState }) => playState === 'paused');
  window.until = async (condition) => {
    while (!condition()) await new Promise(requestAnimationFrame);
  };
  window.finish = async () => {
    await until(() => played().length);
    for (const animation of played()) animation.finish();
  };
  /** Where a corner mark is drawn, at a time in ms of what is playing. */
  window.look = async (time, selector = '#mark') => {
    await until(() => played().length);
    for (const animation of played()) animation.currentTime = time;
    const { x, y, height } = document.querySelector(selector).getBoundingClientRect();
    return { x, y, size: height };
  };
}

const STAGE = `<main id=stage style="height: 100vh; position: relative">
  <div id=mark style="position: absolute; inset-inline-end: 0; top: 310px; width: 20px; height: 20px"></div></main>`;

async function open(body = STAGE, options) {
  const head = '<style>body { margin: 0 }</style>';
  const page = await session.open(body, { ...PHONE, head, ...options });
  await page.evaluate(prepare);
  return page;
}

/** The mark near the end of the way out, and near the start of the way in. */
const bothWays = (page, options, selector) =>
  page.evaluate(
    async (options, selector) => {
      const done = transition(stage, () => {}, options);
      const out = await look(249, selector);
      await finish();
      const into = await look(1, selector);
      await finish();
      await done;
      return [out, into];
    },
    options,
    selector,
  );

const traces = (page) =>
  page.evaluate(() => [document.getAnimations().length, getComputedStyle(stage).opacity, stage.getAttribute('style')]);
const NO_TRACE = [0, '1', 'height: 100vh; position: relative'];

test.each(['turnstile', 'feather'])(
  '%s turns out toward the eye and in from behind, or the reverse',
  async (effect) => {
    const page = await open();
    const [out, into] = await bothWays(page, { effect });
    const [backOut, backIn] = await bothWays(page, { effect, back: true });
    expect([out, into, backOut, backIn].map(({ size }) => size > 20)).toEqual([true, false, false, true]);
    expect(into.x).toBeLessThan(120);
    expect(await traces(page)).toEqual(NO_TRACE);
  },
);

test('right to left, the turnstile is its mirror image', async () => {
  const [[, ltr], [, rtl]] = [await bothWays(await open()), await bothWays(await open(STAGE, { dir: 'rtl' }))];
  expect(rtl.size).toBeCloseTo(ltr.size, 0);
  expect(Math.abs(360 - rtl.x - ltr.x)).toBeLessThan(10);
});

test('slide goes up, and swivel turns about the horizontal axis, and both reverse', async () => {
  const page = await open(STAGE.replace('310px', '0'));
  const rise = async (back) => (await bothWays(page, { effect: 'slide', back })).map(({ y }) => Math.round(y / 50));
  expect([await rise(false), await rise(true)]).toEqual([
    [-3, 3],
    [3, -3],
  ]);
  const nearer = async (back) => (await bothWays(page, { effect: 'swivel', back })).map(({ x }) => x > 340);
  expect([await nearer(false), await nearer(true)]).toEqual([
    [false, true],
    [true, false],
  ]);
  expect(await traces(page)).toEqual(NO_TRACE);
});

test('feather turns what is on screen in reading order, in shadow roots too, and never for long', async () => {
  const rows = Array.from({ length: 500 }, (_, i) => `<li id=r${i} style="height: 20px"><b data-phone-feather>x</b>`);
  const page =
    await open(`<phone-page id=stage heading=start><div style="display: flex; flex-direction: column-reverse">
    <phone-tile id=second size=small></phone-tile><p id=first data-phone-feather style="transform: translateX(30px)">a</p></div>
    <p data-phone-feather hidden>b</p><ul>${rows.join('')}</ul></phone-page>`);
  const { order, delays, shift } = await page.evaluate(async () => {
    transition(stage, () => {}, { effect: 'feather' });
    const effects = played()
      .map(({ effect }) => effect)
      .filter(({ target }) => target !== stage);
    return {
      order: effects.map(({ target }) => target.id || target.localName),
      delays: effects.map((effect) => effect.getTiming().delay),
      shift: (await look(0, '#first')).x,
    };
  });
  expect(order.slice(0, 5)).toEqual(['h1', 'first', 'second', 'r0', 'r1']);
  expect(order.length).toBeLessThan(30);
  expect(new Set(delays).size).toBe(delays.length);
  expect(delays.at(-1)).toBeLessThanOrEqual(360);
  expect(shift).toBeCloseTo(18 + 30, 1);
});

test('the update runs with the container hidden and square, and it stays hidden until the update ends', async () => {
  const page = await open();
  const during = await page.evaluate(async () => {
    const done = transition(stage, () => new Promise((resolve) => calls.push(resolve)));
    const early = calls.length;
    await finish();
    await until(() => calls.length);
    const { opacity, transform } = getComputedStyle(stage);
    const state = [early, opacity, transform, document.elementFromPoint(100, 100).id];
    calls[0]();
    await finish();
    await done;
    return state;
  });
  expect([during, await traces(page)]).toEqual([[0, '0', 'none', ''], NO_TRACE]);
});

test('no scrollbar comes while the page reaches out of the screen, and one that scrolls still does', async () => {
  const page = await open();
  const overflow = () =>
    page.evaluate(async () => {
      const done = transition(stage, () => {});
      const { overflow } = getComputedStyle(document.body);
      await finish();
      await finish();
      await done;
      return [overflow, getComputedStyle(document.body).overflow];
    });
  expect(await overflow()).toEqual(['hidden', 'visible']);
  await page.evaluate(() => (stage.style.height = '300vh'));
  expect(await overflow()).toEqual(['hidden auto', 'visible']);
});

describe('a second call takes over', () => {
  test('on the way out: the motion goes on, both updates run in order, and it plays in once', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const first = transition(stage, (signal) => calls.push(['first', signal.aborted]));
      await look(200);
      const second = transition(stage, (signal) => calls.push(['second', signal.aborted]), { effect: 'slide' });
      const times = played().map(({ currentTime }) => currentTime);
      await finish();
      await first;
      const { y } = await look(0);
      const entrances = played().length;
      await finish();
      await second;
      return { times, calls, y, entrances };
    });
    expect(result).toEqual({
      times: [200],
      calls: [
        ['first', true],
        ['second', false],
      ],
      y: 310 + 150,
      entrances: 1,
    });
    expect(await traces(page)).toEqual(NO_TRACE);
  });

  test('on the way in: it leaves from where it is', async () => {
    const page = await open();
    const [before, after] = await page.evaluate(async () => {
      const first = transition(stage, () => {});
      await finish();
      const before = await look(40);
      const second = transition(stage, () => {}, { back: true });
      const after = await look(0);
      await first;
      await finish();
      await finish();
      await second;
      return [before, after];
    });
    expect(before.x).toBeLessThan(300);
    expect(after.x).toBeCloseTo(before.x, 0);
    expect(await traces(page)).toEqual(NO_TRACE);
  });

  test('from an update that hangs, whose signal aborts', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const hang = (signal) => new Promise((_, reject) => calls.push((signal.onabort = () => reject(signal.reason))));
      const first = transition(stage, hang);
      await finish();
      await until(() => calls.length);
      const second = transition(stage, () => {});
      await first;
      await finish();
      await second;
    });
    expect(await traces(page)).toEqual(NO_TRACE);
  });
});

test('an update that throws or rejects leaves the page visible, and passes the error on', async () => {
  const page = await open();
  for (const how of ['throws', 'rejects']) {
    const message = await page.evaluate(async (how) => {
      const outcome = transition(stage, () => {
        if (how === 'throws') throw new Error(how);
        return Promise.reject(new Error(how));
      }).catch((error) => error.message);
      await finish();
      return outcome;
    }, how);
    expect([message, await traces(page)]).toEqual([how, NO_TRACE]);
  }
});

test('under reduced motion the update is immediate, and nothing plays', async () => {
  const page = await open(STAGE, { media: STILL });
  const state = await page.evaluate(async () => {
    transition(stage, () => calls.push('update'));
    await Promise.resolve();
    return [calls, document.getAnimations().length];
  });
  expect(state).toEqual([['update'], 0]);
});

test('bad arguments are named, and a container that is hidden or removed still gets its update', async () => {
  const page = await open();
  const message = await page.evaluate(async () => {
    stage.hidden = true;
    await transition(stage, () => calls.push(stage.remove()), { effect: 'spin' });
    return transition(null, () => {}).catch((error) => [calls.length, error.message]);
  });
  expect(message).toEqual([1, expect.stringContaining('takes an element')]);
  expect(page.warnings).toEqual([expect.stringContaining('Use turnstile, feather, slide, swivel')]);
});

test('tilt tips an element under the pointer, until it is removed', async () => {
  const page = await open();
  const transform = () => page.evaluate(() => getComputedStyle(stage).transform);
  await page.evaluate(() => void (window.untilt = [stage].map(tilt)[0]));
  await page.mouse.move(20, 20);
  await page.mouse.down();
  expect(await transform()).toMatch(/^matrix3d/);
  await page.evaluate(() => window.untilt());
  await page.mouse.up();
  await page.mouse.down();
  expect(await transform()).toBe('none');
});
