/* global screen1, list, hub, section */
// `getPlace` and `setPlace`, for a router that drops the page behind.
import { PHONE, STILL, frames, gives, run, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();
const open = (body) => session.open(body, { ...PHONE, media: STILL });

const LIST = '<phone-list id=list label=rows jump-list style="height: 500px"></phone-list>';
const fill = (page, from = 0) =>
  run(
    page,
    (from) => void (list.items = Array.from({ length: 2000 - from }, (_, i) => `${'ab'[(from + i) % 2]}${from + i}`)),
    from,
  );
const topOf = (value) =>
  `Math.round(list.shadowRoot.querySelector('[data-value=${value}]')?.getBoundingClientRect().top)`;

test("a list's place is its top item, which it finds again when that arrives late and others have gone", async () => {
  const page = await open(LIST);
  await fill(page);
  expect(await page.evaluate(() => list.getPlace())).toEqual({});
  await run(page, () => list.scrollToItem('b1001').then(async () => ((await list.getScroller()).scrollTop += 9)));
  const [place, top] = await page.evaluate(`Promise.all([list.getPlace(), ${topOf('b1003')}])`);

  const again = await open(LIST);
  await again.evaluate((place) => list.setPlace(place), place);
  await fill(again, 500);
  await gives(again, `Math.abs(${topOf('b1003')} - ${top}) <= 1`, true);
  await run(again, () => list.setPlace({}));
  expect(await again.evaluate(async () => (await list.getScroller()).scrollTop)).toBe(0);
});

test("a page's place has its scroll, and waits for content until the user moves", async () => {
  const PAGE = '<phone-page id=screen1 heading=news><div id=section></div></phone-page>';
  const grow = () => void (section.style.height = '3000px');
  const scrollTop = (page) => page.evaluate(async () => (await screen1.getScroller()).scrollTop);
  const page = await open(PAGE);
  await run(page, grow);
  const place = await page.evaluate(async () => (((await screen1.getScroller()).scrollTop = 900), screen1.getPlace()));

  for (const userMoves of [false, true]) {
    const again = await open(PAGE);
    await again.evaluate((place) => screen1.setPlace(place), place);
    expect(await again.evaluate(() => screen1.getPlace())).toEqual(place);
    if (userMoves) await again.mouse.click(100, 300);
    await run(again, grow);
    await frames(again);
    expect(await scrollTop(again)).toBe(userMoves ? 0 : 900);
  }
});

test("a panorama's section comes back with no motion, the page hears of it, and a place that is nonsense does nothing", async () => {
  const items = ['a', 'b', 'c'].map(
    (name) => `<phone-panorama-item header=${name}><p style="height: 2000px"></p></phone-panorama-item>`,
  );
  const PAGE = `<phone-page id=screen1><phone-panorama id=hub>${items.join('')}</phone-panorama></phone-page>`;
  const page = await open(PAGE);
  await run(page, () => {
    hub.value = 'b';
    hub.children[1].shadowRoot.querySelector('[part=content]').scrollTop = 300;
  });
  const place = await page.evaluate(() => screen1.getPlace());

  const again = await session.open(PAGE, PHONE);
  const seen = await again.evaluate(async (place) => {
    const heard = [];
    hub.addEventListener('phoneChange', ({ detail }) => heard.push(detail.value));
    for (const each of [null, 'text', { 'phone-panorama hub': 7, 'phone-page 1': 'x' }, place])
      await screen1.setPlace(each);
    return [heard, Math.round(hub.children[1].getBoundingClientRect().x), await screen1.getPlace()];
  }, place);
  expect(seen).toEqual([['b'], 0, place]);
});
