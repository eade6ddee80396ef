import {
  BLACK,
  BUILDS,
  RED,
  WHITE,
  axeFindings,
  boundsOf,
  fakeClock,
  flat,
  frames,
  is,
  linkNames,
  pixels,
  set,
  tapAt,
  timerCount,
  touch,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

const BARE = { width: 400, height: 400, head: '<style>body{margin:0}</style>' };

async function countClicks(page) {
  await page.evaluate(() => {
    window.clicks = [];
    document.addEventListener('click', ({ target }) => window.clicks.push(target.id));
  });
  return () => page.evaluate(() => window.clicks);
}

describe('as a button', () => {
  test('it is one named tab stop that Enter, Space, a press and click() each click once, and it submits nothing', async () => {
    const page = await session.open(
      '<form action=/sent><phone-tile id=t button label=Play count=2></phone-tile></form>',
    );
    const clicks = await countClicks(page);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Space');
    await page.click('::-p-aria([name="Play, 2"][role="button"])');
    await page.$eval('#t', (tile) => tile.click());
    expect([await clicks(), page.url().includes('sent'), await axeFindings(page)]).toEqual([
      Array(4).fill('t'),
      false,
      [],
    ]);
  });

  test('it looks as a link does, and goes on turning after changing from one to the other', async () => {
    const page = await session.open('<phone-tile href=#a button label=Play count=2 back-content=b></phone-tile>', {
      ...BARE,
      before: fakeClock,
    });
    const asLink = await pixels(page);
    expect(await linkNames(page)).toEqual(['Play, 2, b']);
    await set(page, { href: null });
    expect([await linkNames(page), (await pixels(page)).data.equals(asLink.data)]).toEqual([[], true]);
    await timerCount(page, 1);
    await page.$eval('phone-tile', (tile) => tile.focus());
    await page.keyboard.press('Shift');
    await timerCount(page, 0);
  });
});

describe('as a link', () => {
  test.each(BUILDS)('in the %s build click() follows it, unless a listener prevents that', async (_, script) => {
    const page = await session.open(
      '<phone-tile id=a href=#went></phone-tile><phone-tile id=b href=#no onclick="return false"></phone-tile><a href=#around><phone-tile id=c></phone-tile></a>',
      { script },
    );
    const clicks = await countClicks(page);
    const hashAfter = (id) => page.$eval(id, (tile) => (tile.click(), location.hash));
    expect([await hashAfter('#a'), await hashAfter('#b'), await hashAfter('#c')]).toEqual([
      '#went',
      '#went',
      '#around',
    ]);
    expect(await clicks()).toEqual(['a', 'b', 'c']);
  });

  test('`rel` keeps the referrer back', async () => {
    const page = await session.open(
      `<phone-tile href=${session.site.addPage('<p>there')} rel=noreferrer></phone-tile>`,
    );
    await Promise.all([page.waitForNavigation(), page.click('phone-tile')]);
    expect(await page.evaluate(() => [document.body.textContent, document.referrer])).toEqual(['there', '']);
  });

  test('`download` takes a name, an empty attribute or a boolean', async () => {
    const page = await session.open('<phone-tile href=/favicon.svg download></phone-tile>');
    const requestOnClick = () =>
      page.$eval(
        'phone-tile',
        (tile) =>
          new Promise((resolve) => {
            window.navigation.onnavigate = (event) => (event.preventDefault(), resolve(event.downloadRequest));
            tile.click();
          }),
      );
    const requests = [await requestOnClick()];
    for (const download of ['icon.svg', true, false]) {
      await set(page, { download });
      requests.push(await requestOnClick());
    }
    expect(requests).toEqual(['', 'icon.svg', '', null]);
  });
});

describe('the icon slot', () => {
  const SQUARE = '<svg slot=icon width=24 height=24 viewBox="0 0 1 1"><path d="M0 0h1v1H0z"/></svg>';
  const GLYPH = '<i slot=icon class=glyph></i>';
  const FONT = `<style>body{margin:0}.glyph{font-size:24px}.glyph::before{content:'';display:block;height:1em;background:currentColor}</style>`;

  test.each(['', 'size=small template=iconic count=12', 'size=wide template=iconic wide-content-1=a'])(
    'puts inline SVG, a glyph and a phone-icon where `icon` would be, in its colour: %s',
    async (attributes) => {
      const tile = (icon, children) =>
        `<div><phone-tile icon-color=#f00 ${attributes} ${icon}>${children}</phone-tile></div>`;
      const icons = [SQUARE, GLYPH, `<phone-icon slot=icon src="${flat('blue')}"></phone-icon>`];
      const page = await session.open(
        tile(`icon="${flat('blue')}"`, '') + icons.map((icon) => tile('', icon)).join(''),
        {
          head: `${FONT}<style>div{height:170px}</style>`,
          height: 700,
        },
      );
      await artSettled(page);
      const image = await pixels(page);
      const [expected, ...slotted] = [0, 170, 340, 510].map((top) =>
        boundsOf(image, is(RED), [0, top, 400, top + 170]).map((edge, i) => (i % 2 ? edge - top : edge)),
      );
      const withinAPixel = expected.map((edge) => expect.closeTo(edge, -0.4));
      expect(slotted).toEqual(Array(3).fill(withinAPixel));
    },
  );

  test('leaves an outline icon unfilled, and a ligature out of the name', async () => {
    const page = await session.open(
      `<phone-tile plate-color=#000>${SQUARE.replace('<svg', '<svg fill=none')}</phone-tile><phone-tile href=#a label=Home><span slot=icon>home</span></phone-tile>`,
      BARE,
    );
    expect([(await pixels(page)).at(84, 84), await linkNames(page)]).toEqual([BLACK, ['Home']]);
  });
});

describe('focus', () => {
  test.each([
    ['clicked', false, (page) => page.mouse.click(50, 50).then(() => page.mouse.move(300, 300))],
    ['tapped', true, (page) => tapAt(page, 50, 50)],
  ])('a tile that was %s goes on turning, until a key gives it a ring', async (_, touch, press) => {
    const page = await session.open('<phone-tile href=#a back-content=b onclick="return false"></phone-tile>', {
      ...BARE,
      touch,
      before: fakeClock,
    });
    await press(page);
    await page.waitForFunction(() => document.activeElement.localName === 'phone-tile');
    await frames(page);
    await timerCount(page, 1);
    await page.keyboard.press('a');
    await timerCount(page, 0);
  });

  test.each(['a href=#a', 'button'])('on a wrapping <%s> it rests the tile and rings it', async (wrapper) => {
    const page = await session.open(`<${wrapper} style="all:unset"><phone-tile back-content=b></phone-tile>`, {
      ...BARE,
      before: fakeClock,
    });
    await timerCount(page, 1);
    await page.keyboard.press('Tab');
    await timerCount(page, 0);
    expect((await pixels(page)).at(1, 84)).toEqual(WHITE);
  });
});

describe('a cut label', () => {
  const LONG = '<phone-tile href=#a label="Home Assistant production cluster"></phone-tile>';
  const lines = async (page) => {
    await frames(page);
    return page.$eval('>>> [part=label]', (label) => ({
      count: Math.round(label.clientHeight / parseFloat(getComputedStyle(label).lineHeight)),
      cut: label.firstChild.scrollWidth > label.clientWidth,
    }));
  };

  test.each([
    ['a pointer', (page) => page.mouse.move(50, 50), (page) => page.mouse.move(300, 300)],
    ['the keyboard', (page) => page.keyboard.press('Tab'), (page) => page.$eval('phone-tile', (tile) => tile.blur())],
    ['a finger', (page) => touch(page, 50, 50), (page, finger) => finger.lift()],
  ])('shows in full while %s is on the tile', async (input, arrive, leave) => {
    const page = await session.open(LONG, { ...BARE, touch: input === 'a finger' });
    const finger = await arrive(page);
    expect(await lines(page)).toEqual({ count: 2, cut: false });
    await leave(page, finger);
    expect(await lines(page)).toEqual({ count: 1, cut: true });
  });

  test('one that fits looks no different', async () => {
    const page = await session.open('<phone-tile label=Mail></phone-tile>', BARE);
    const before = await pixels(page);
    await page.mouse.move(50, 50);
    await frames(page);
    expect((await pixels(page)).data.equals(before.data)).toBe(true);
  });
});

test.each([
  ['rtl', 'Home Assistant production cluster of the whole of the north and all of the south', 'ltr'],
  ['ltr', 'البريد الوارد من مكتب التذاكر الرئيسي في المدينة القديمة وفي كل المدن الأخرى أيضا', 'rtl'],
])('in a page that is %s, a line of the other direction is cut as in a page of its own', async (dir, text, own) => {
  const inPage = (dir) =>
    `<div dir=${dir} style="width:346px"><phone-tile size=wide label="${text}"></phone-tile>
     <phone-tile size=wide template=iconic wide-content-2="${text}"></phone-tile>
     <phone-progress-indicator active value=1 text="${text}"></phone-progress-indicator></div>`;
  const page = await session.open(inPage(dir) + inPage(own), {
    height: 800,
    head: '<style>phone-tile{width:346px;height:168px}</style>',
  });
  const [mixed, plain] = await page.$$('div');
  expect((await pixels(mixed)).data.equals((await pixels(plain)).data)).toBe(true);
});

test('a tile wider than its container shrinks to fit, in proportion', async () => {
  const page = await session.open('<phone-tile size=wide></phone-tile>', { ...BARE, width: 320 });
  expect(await (await page.$('phone-tile')).boundingBox()).toMatchObject({
    width: 320,
    height: expect.closeTo(155.6, 0),
  });
});
