import { STILL, axeFindings, frames, pixels, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();
const open = (attributes = '', options) =>
  session.open(
    `<style>body { margin: 0 }</style><phone-progress-indicator id=bar ${attributes}></phone-progress-indicator>`,
    { width: 600, ...options },
  );

/** Runs `change` on the element, then tells what a screen reader and an eye would find. */
async function after(page, change = () => {}) {
  await page.$eval('#bar', change);
  await frames(page);
  const bar = await page.$('::-p-aria([role="progressbar"])');
  return {
    caption: await page.$eval('#bar >>> [part=caption]', (caption) => caption.textContent),
    bar: bar && (await bar.evaluate((element) => element.ariaValueNow ?? 'dots')),
  };
}

const dotsAt = (page, time) =>
  page.$$eval(
    '#bar >>> [part=dot]',
    (dots, time) =>
      dots.map((dot) => {
        const [run] = dot.getAnimations();
        run.pause();
        run.currentTime = time;
        return Math.round(dot.getBoundingClientRect().right);
      }),
    time,
  );

test('idle, it is unseen and still, and as tall as when active', async () => {
  const page = await open('text=syncing');
  const height = () => page.$eval('#bar', (bar) => bar.offsetHeight);
  expect(await after(page)).toEqual({ caption: '', bar: null });
  expect(await page.$eval('#bar', (bar) => bar.shadowRoot.getAnimations().length)).toBe(0);
  const idle = await height();
  expect(await after(page, (bar) => (bar.active = true))).toEqual({ caption: 'syncing', bar: 'dots' });
  expect(await height()).toBe(idle);
});

test('five dots rush in, drift and rush out, 0.2 s apart, every 4.4 s', async () => {
  const page = await open('active');
  expect(await dotsAt(page, 0)).toEqual([0, 0, 0, 0, 0]);
  expect((await dotsAt(page, 250))[0]).toBeGreaterThan(120);
  expect((await dotsAt(page, 500))[0]).toBe(200);
  expect(await dotsAt(page, 2000)).toEqual([400, 373, 347, 320, 293]);
  expect((await dotsAt(page, 2250))[0]).toBeLessThan(480);
  expect((await dotsAt(page, 2500))[0]).toBe(604);
  expect(await dotsAt(page, 4000)).toEqual([604, 604, 604, 604, 604]);
  expect((await dotsAt(page, 4900))[0]).toBe(200);
});

test.each([
  ['ltr', 140, 160],
  ['rtl', 460, 440],
])('a value fills the bar in the accent from the %s start', async (dir, filled, empty) => {
  const shot = await pixels(await open('active value=0.25', { dir, accent: 'red' }));
  expect(shot.at(filled, 1)).toEqual([229, 20, 0, 255]);
  expect(shot.at(empty, 1)[0]).toBeLessThan(70);
});

test('jobs share the bar until the last one ends', async () => {
  const page = await open();
  expect(await after(page, (bar) => bar.show('a', { text: 'mail', value: 0.2 }))).toEqual({
    caption: 'mail',
    bar: '20',
  });
  expect(await after(page, (bar) => bar.show('b', { text: '<b>photos</b>' }))).toEqual({
    caption: 'mail, <b>photos</b>',
    bar: 'dots',
  });
  expect(await after(page, (bar) => bar.show('b', { text: 'photos', value: 1 }))).toEqual({
    caption: 'mail, photos',
    bar: '60',
  });
  expect(await after(page, (bar) => bar.show('a', { value: 0 }))).toEqual({ caption: 'mail, photos', bar: '50' });
  expect(await after(page, (bar) => bar.hide('nobody'))).toEqual({ caption: 'mail, photos', bar: '50' });
  expect(await after(page, (bar) => bar.hide('a'))).toEqual({ caption: 'photos', bar: '100' });
  expect(await after(page, (bar) => bar.hide('b'))).toEqual({ caption: '', bar: null });
});

test('track() passes results and rejections through, and leaves an active bar showing', async () => {
  const page = await open('active text=online');
  const both = await after(page, (bar) => {
    window.work = [Promise.withResolvers(), Promise.withResolvers()];
    window.results = Promise.allSettled(window.work.map(({ promise }, i) => bar.track(promise, `job ${i}`)));
  });
  expect(both.caption).toBe('online, job 0, job 1');
  expect((await after(page, () => window.work[0].reject('offline'))).caption).toBe('online, job 1');
  expect(await after(page, () => window.work[1].resolve(7))).toEqual({ caption: 'online', bar: 'dots' });
  expect(await page.evaluate(() => window.results)).toEqual([
    { status: 'rejected', reason: 'offline' },
    { status: 'fulfilled', value: 7 },
  ]);
});

test.each(['half', '50', '-1'])('value="%s" warns once and shows the dots', async (value) => {
  const page = await open(`active value=${value}`);
  expect((await after(page, (bar) => (bar.text = 'again'))).bar).toBe('dots');
  expect(page.warnings).toEqual([`<phone-progress-indicator>: value="${value}" is ignored. Use a number from 0 to 1.`]);
});

test('removing the value brings the dots back', async () => {
  const page = await open('active value=0.5');
  expect((await after(page, (bar) => bar.removeAttribute('value'))).bar).toBe('dots');
  expect(page.warnings).toEqual([]);
});

test('under reduced motion the dots stay in place and pulse', async () => {
  const page = await open('active', { media: STILL });
  const opacity = () => page.$eval('#bar >>> [part=dot]', (dot) => getComputedStyle(dot).opacity);
  const [places, bright] = [await dotsAt(page, 0), await opacity()];
  expect(places[2]).toBe(300);
  expect(await dotsAt(page, 1000)).toEqual(places);
  expect(Number(await opacity())).toBeLessThan(Number(bright));
});

test('in forced colours the fill still shows', async () => {
  const shot = await pixels(await open('active value=0.5', { media: { 'forced-colors': 'active' } }));
  expect(shot.at(100, 1)).not.toEqual(shot.at(500, 1));
  expect(shot.at(100, 1)).not.toEqual(shot.at(100, 300));
});

test.each(['dark', 'light'])('axe finds nothing in the %s theme', async (theme) => {
  const states = ['', 'active', 'active text=sync value=0.4'];
  const page = await session.open(
    states.map((state) => `<phone-progress-indicator ${state}></phone-progress-indicator>`).join(''),
    { theme },
  );
  expect(await axeFindings(page)).toEqual([]);
});
