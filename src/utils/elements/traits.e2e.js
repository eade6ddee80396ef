import { frames, gives, ready, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

const PAGE = '<phone-page app-name=app id=host><p id=above>above</p><p id=below>below</p></phone-page>';
const FILLERS = ['phone-pivot', 'phone-panorama', 'phone-list', 'phone-refresher'];

/** Runs in the page: where things are, in whole px. */
const places = () =>
  ['above', 'filler', 'below'].map((id) => {
    const { x, y, width, height } = document.getElementById(id).getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });

const addFiller = (page, tag) => page.evaluate(`above.insertAdjacentHTML('afterend', '<${tag} id=filler></${tag}>')`);

test.each(FILLERS)('a late %s fills its page before its code arrives, so nothing moves when it does', async (tag) => {
  const page = await session.open(PAGE, { width: 360 });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', (request) => released.then(() => request.continue()));
  await addFiller(page, tag);
  await frames(page);
  const early = await page.evaluate(places);
  expect([await page.$('#filler[hydrated]'), early[1][2]]).toEqual([null, 360]);
  release();
  await ready(page);
  expect(await page.evaluate(places)).toEqual(early);
});

test('with no theme.css, a late filler fills its page once it has loaded', async () => {
  const page = await session.open(PAGE, { width: 360, theme: null, head: '<style>body{margin:0}</style>' });
  await addFiller(page, 'phone-pivot');
  await gives(page, 'filler.offsetWidth', 360);
});

test('a morph that strips what a control declared changes nothing', async () => {
  const page = await session.open(PAGE, { width: 360 });
  await addFiller(page, 'phone-list');
  await ready(page);
  const declared = () => [...document.querySelectorAll('#host,#filler')].map(({ dataset }) => dataset.phoneTraits);
  const before = await page.evaluate(places);
  await page.$$eval('#host,#filler', (all) => all.forEach((each) => each.removeAttribute('data-phone-traits')));
  await frames(page);
  expect(await page.evaluate(declared)).toEqual(['page screen', 'filler collection']);
  expect(await page.evaluate(places)).toEqual(before);
});
