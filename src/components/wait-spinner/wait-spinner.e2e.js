import { BUILDS, STILL, axeFindings, pixels, useBrowser } from '../../../test/harness/index.js';
import { openSpinner } from '../../../test/harness/controls/wait-spinner.js';

const session = useBrowser();
const start = (spinner) => spinner.start();
const stop = (spinner) => spinner.stop();

describe('the drawing', () => {
  const boxes = (spinner) =>
    spinner.element.evaluate((host) => {
      const origin = host.getBoundingClientRect();
      const entries = [...host.shadowRoot.querySelectorAll('[part]')].map((part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return [part.part.value, [x - origin.x, y - origin.y, width, height].map((n) => Math.round(n * 10) / 10)];
      });
      return Object.fromEntries(entries);
    });

  test.each([
    ['by default', '', 1],
    ['with --phone-spinner-size', 'style="--phone-spinner-size: 200px"', 4],
    ['with a larger width', 'style="width: 100px"', 2],
    ['with a smaller width', 'style="width: 25px"', 0.5],
  ])('follows the 50-unit grid %s', async (_, style, scale) => {
    const spinner = await openSpinner(session, `active ${style}`);
    await spinner.rewind();
    const scaled = (box) => box.map((n) => n * scale);
    expect(await boxes(spinner)).toEqual({
      face: scaled([0, 0, 50, 50]),
      axis: scaled([23, 23, 4, 4]),
      'minute-hand': scaled([24, 5, 2, 20]),
      'hour-hand': scaled([24, 12, 2, 13]),
    });
  });

  test.each([
    [16, 1, 1],
    [50, 2, 2],
    [50, 1, 1],
    [96, 1, 2],
    [480, 1, 9],
  ])('at %i px and %ix the ring is %i solid device pixels, and the hand is solid', async (size, scale, stroke) => {
    const spinner = await openSpinner(session, `active style="display: flex; --phone-spinner-size: ${size}px"`, {
      scale,
    });
    await spinner.rewind();
    const shot = await pixels(spinner.element);
    const middle = (size * scale) / 2;
    const ring = Array.from({ length: stroke + 1 }, (_, x) => shot.at(x, middle)[0]);
    expect(Math.min(...ring.slice(0, stroke))).toBeGreaterThan(200);
    expect(ring[stroke]).toBeLessThan(50);
    const across = Array.from({ length: 31 }, (_, i) => i - 15).filter((dx) => Math.abs(dx) < middle / 3);
    const ink = across.reduce((sum, dx) => sum + shot.at(middle + dx, middle / 2)[0] / 255, 0);
    expect(Math.abs(ink - Math.max(1, size / 25) * scale)).toBeLessThan(0.6);
  });

  test.each([
    ['the foreground', '', {}, [255, 255, 255, 255]],
    ['the accent', 'accent', { accent: 'lime' }, [164, 196, 0, 255]],
    ["the page's text colour without theme.css", 'style="color: teal"', { theme: null }, [0, 128, 128, 255]],
    ['cobalt without theme.css', 'accent', { theme: null }, [0, 80, 239, 255]],
    [
      'the system text colour in forced colours',
      'accent',
      { theme: 'light', media: { 'forced-colors': 'active', 'prefers-color-scheme': 'light' } },
      [0, 0, 0, 255],
    ],
  ])('takes %s', async (_, attributes, options, color) => {
    const spinner = await openSpinner(session, `active ${attributes}`, options);
    await spinner.rewind();
    expect((await pixels(spinner.element)).at(25, 25)).toEqual(color);
  });

  test('keeps its size beside text that wraps', async () => {
    const spinner = await openSpinner(session, 'active', { text: 'a long caption '.repeat(20), width: 360 });
    expect((await boxes(spinner)).face.slice(2)).toEqual([50, 50]);
  });

  test('hidden takes its space away', async () => {
    const spinner = await openSpinner(session, 'active hidden');
    expect(await spinner.element.boundingBox()).toBeNull();
  });
});

describe.each(BUILDS)('in the %s build', (_, script) => {
  const open = (attributes) => openSpinner(session, attributes, { script });

  test('it keeps its space, unseen and still, until started', async () => {
    const spinner = await open();
    expect(await spinner.look()).toMatchObject({ opacity: 0, animations: 0, stops: 0 });
    expect(await spinner.element.boundingBox()).toMatchObject({ width: 50, height: 50 });
  });

  test('it fades in over 0.3 s, with the hands turning from twelve', async () => {
    const spinner = await open();
    await spinner.act(start);
    expect(await spinner.look()).toMatchObject({ active: true, opacity: 0, minute: 0, hour: 0 });
    await spinner.advance(150);
    expect(await spinner.look()).toMatchObject({ opacity: 0.5, minute: 72, hour: 18 });
    await spinner.advance(150);
    expect(await spinner.look()).toMatchObject({ opacity: 1, minute: 144, hour: 36 });
    await spinner.advance(3700);
    await spinner.act(start);
    expect(await spinner.look()).toMatchObject({ opacity: 1, minute: 120, hour: 120 });
  });

  test('it fades out over 2 s, still turning, then rests and says so once', async () => {
    const spinner = await open('active');
    await spinner.rewind();
    await spinner.act(stop);
    await spinner.advance(1000);
    await spinner.act(stop);
    expect(await spinner.look()).toMatchObject({ active: false, opacity: 0.5, hour: 120, stops: 0 });
    await spinner.advance(1000);
    await spinner.page.waitForFunction('stops');
    await spinner.advance(0);
    expect(await spinner.look()).toMatchObject({ opacity: 0, animations: 0, stops: 1 });
  });

  test('a start during the fade-out wins, from the current opacity', async () => {
    const spinner = await open('active');
    await spinner.rewind();
    await spinner.act(stop);
    await spinner.advance(1200);
    await spinner.act(start);
    expect(await spinner.look()).toMatchObject({ opacity: 0.4, minute: 0, hour: 0 });
    await spinner.advance(150);
    expect(await spinner.look()).toMatchObject({ opacity: 0.7 });
    await spinner.advance(5000);
    expect(await spinner.look()).toMatchObject({ opacity: 1, stops: 0 });
  });

  test('track() spins until the last promise settles, and passes each outcome through', async () => {
    const spinner = await open();
    await spinner.act((element) => {
      window.work = [Promise.withResolvers(), Promise.withResolvers()];
      window.results = Promise.allSettled(window.work.map(({ promise }) => element.track(promise)));
    });
    await spinner.act(() => window.work[0].resolve('mail'));
    expect((await spinner.look()).active).toBe(true);
    await spinner.act(() => window.work[1].reject('offline'));
    expect((await spinner.look()).active).toBe(false);
    expect(await spinner.page.evaluate('results')).toEqual([
      { status: 'fulfilled', value: 'mail' },
      { status: 'rejected', reason: 'offline' },
    ]);
  });

  test('track() leaves a spinner running that was started by hand', async () => {
    const spinner = await open('active');
    await spinner.act((element) => element.track(Promise.resolve()));
    expect((await spinner.look()).active).toBe(true);
  });

  test('removal mid-fade ends the fade, and it works when put back', async () => {
    const spinner = await open('active');
    await spinner.rewind();
    await spinner.act(stop);
    await spinner.advance(500);
    await spinner.act((element) => {
      element.addEventListener('phoneStopped', () => window.stops++, { once: true });
      element.remove();
    });
    await spinner.act((element) => document.body.append(element));
    expect(await spinner.look()).toMatchObject({ opacity: 0, animations: 0, stops: 1 });
    await spinner.act(start);
    await spinner.advance(300);
    expect(await spinner.look()).toMatchObject({ opacity: 1, hour: 36 });
  });

  test('moved while active it keeps turning, and stopped while out it comes back at rest', async () => {
    const spinner = await open('active');
    await spinner.rewind();
    await spinner.act((element) => document.body.prepend(element));
    expect(await spinner.look()).toMatchObject({ opacity: 1, animations: 2 });
    await spinner.act((element) => element.remove());
    await spinner.act(stop);
    await spinner.act((element) => document.body.append(element));
    expect(await spinner.look()).toMatchObject({ opacity: 0, animations: 0 });
  });

  test('a delay hides a short wait, and shows a long one', async () => {
    const spinner = await open('delay=3600000');
    await spinner.act(start);
    expect(await spinner.look()).toMatchObject({ active: true, opacity: 0, animations: 0 });
    await spinner.act(stop);
    expect(await spinner.look()).toMatchObject({ animations: 0, stops: 1 });
    await spinner.act((element) => Object.assign(element, { delay: 20 }).start());
    await spinner.page.waitForSelector('::-p-aria(loading)');
    await spinner.advance(300);
    expect((await spinner.look()).opacity).toBe(1);
  });

  test('unsetting active on an idle spinner fires nothing', async () => {
    const spinner = await open();
    await spinner.act((element) => (element.active = undefined));
    expect((await spinner.look()).stops).toBe(0);
  });

  test('a bad delay warns once, and it shows at once', async () => {
    const spinner = await open('delay=soon active');
    await spinner.rewind();
    await spinner.act(stop);
    await spinner.act(start);
    expect((await spinner.look()).opacity).toBe(1);
    expect(spinner.page.warnings).toEqual(['<phone-wait-spinner>: delay="soon" is ignored. Use a time in ms.']);
  });
});

test('assistive technology gets its name and text only while it shows', async () => {
  const spinner = await openSpinner(session, 'label="fetching mail"', { text: 'one moment' });
  const named = ({ role, name, children = [] }) =>
    name && role !== 'RootWebArea' ? [`${role}: ${name}`] : children.flatMap(named);
  const heard = async () => named(await spinner.page.accessibility.snapshot({ interestingOnly: false }));
  expect(await heard()).toEqual([]);
  await spinner.act(start);
  await spinner.advance(300);
  expect(await heard()).toEqual(['progressbar: fetching mail', 'StaticText: one moment']);
  expect(await axeFindings(spinner.page)).toEqual([]);
});

test('under reduced motion the hands pulse instead of turning', async () => {
  const spinner = await openSpinner(session, 'active', { media: STILL });
  await spinner.rewind();
  const hand = async () => (await pixels(spinner.element)).at(25, 10)[0];
  expect(await hand()).toBe(255);
  await spinner.advance(1400);
  expect(await spinner.look()).toMatchObject({ minute: 0, hour: 0 });
  expect(await hand()).toBeLessThan(100);
});
