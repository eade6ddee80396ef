import {
  BUILDS,
  COBALT,
  GREEN,
  RED,
  STILL,
  WHITE,
  axeFindings,
  flat,
  linkNames,
  pixels,
  set,
  svg,
  useBrowser,
} from '../../../test/harness/index.js';
import { artSettled } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

test('axe can judge the text on a tile', async () => {
  const page = await session.open(
    '<phone-tile label=Mail back-content=b style="--phone-accent-contrast:#06f"></phone-tile>',
  );
  expect(await axeFindings(page)).toEqual([expect.stringContaining('color-contrast')]);
});

test('a linked tile is one tab stop, named by both faces once, at any size and on either face', async () => {
  const page = await session.open(
    `<phone-tile href=#first label=Mail count=3 back-content="Lunch?" icon="${flat('red')}"></phone-tile>
     <phone-tile label=Plain></phone-tile>
     <phone-tile href=#second size=small label=Store count=120 back-label=Updates></phone-tile>
     <phone-tile href=#third template=iconic size=wide label=Inbox count=2 wide-content-1=One wide-content-3=Three></phone-tile>`,
    { media: STILL },
  );
  const names = ['Mail, 3, Lunch?', 'Store, 99+, Updates', 'Inbox, 2, One, Three'];
  expect(await linkNames(page)).toEqual(names);
  await page.$eval('phone-tile', (tile) => tile.next());
  await artSettled(page);
  expect(await linkNames(page)).toEqual(names);
  await page.keyboard.press('Tab');
  expect((await pixels(page)).at(9, 90)).toEqual(WHITE);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => location.hash === '#second');
});

test('`target` opens the link elsewhere, and a tile that is no link can take a tabindex', async () => {
  const page = await session.open(
    '<phone-tile href=/art/person.svg target=other></phone-tile><iframe name=other></iframe><phone-tile id=own tabindex=0></phone-tile>',
  );
  await page.click('phone-tile');
  await page.waitForFrame((frame) => frame.url().endsWith('/art/person.svg'));
  await page.$eval('#own', (tile) => tile.focus());
  expect(await page.evaluate(() => document.activeElement.id)).toBe('own');
});

test('focus() reaches the link where a testing tool has made it an accessor, and other elements keep theirs', async () => {
  const head = `<script>
    let { focus } = HTMLElement.prototype;
    Object.defineProperty(HTMLElement.prototype, 'focus', { get: () => focus, set: (other) => (focus = other) });
  </script>`;
  const page = await session.open('<phone-tile id=tile href=#mail></phone-tile><input id=field>', { head });
  for (const id of ['tile', 'field']) {
    await page.$eval(`#${id}`, (element) => element.focus());
    expect(await page.evaluate(() => document.activeElement.id)).toBe(id);
  }
});

test('markup in any text shows as text', async () => {
  const markup = '<b>&amp;</b>';
  const page = await session.open('<phone-tile size=wide></phone-tile>');
  const shown = () => page.$eval('>>> a', (link) => [link.lastChild.textContent, link.querySelector('b')]);
  await set(page, { label: markup, backLabel: markup, wideBackContent: markup });
  expect(await shown()).toEqual([markup.repeat(3), null]);
  await set(page, { template: 'iconic', wideContent1: markup, wideContent2: markup, wideContent3: markup });
  expect(await shown()).toEqual([markup.repeat(4), null]);
});

test('a script URL is refused, also in place of a good one', async () => {
  const page = await session.open('<phone-tile href=#a label=a></phone-tile>');
  await set(page, { href: ' \u0001JaVa\tScript:window.ran=true' });
  await page.click('phone-tile');
  expect([await linkNames(page), await page.evaluate(() => window.ran), page.url().includes('#')]).toEqual([
    [],
    undefined,
    false,
  ]);
  expect(page.warnings).toEqual([expect.stringContaining('href=')]);
});

test('URLs with quotes, spaces and brackets load, and stay within their CSS', async () => {
  const name = `/a "b" 'c' (d) [e]);background:red;.svg`;
  session.site.add(name, svg('#0f0'), 'image/svg+xml');
  const page = await session.open(
    `<body style="margin:0"><phone-tile id=icon></phone-tile><phone-tile id=image></phone-tile><phone-icon style="font-size:99px;vertical-align:top"></phone-icon>
     <phone-tile-grid><phone-tile></phone-tile></phone-tile-grid>`,
    { head: '<style>body{--phone-wallpaper-shade:0%}</style>' },
  );
  for (const url of [`${name}?\\");color:red;--x:("\\`, `data:image/svg+xml,${svg('rgb(0,255,0)')}`]) {
    await set(page, { icon: url }, '#icon');
    await set(page, { image: url }, '#image');
    await set(page, { src: url }, 'phone-icon');
    await set(page, { wallpaper: url }, 'phone-tile-grid');
    await artSettled(page);
    const image = await pixels(page);
    expect([image.at(5, 5), image.at(84, 84), image.at(250, 84), image.at(380, 50), image.at(50, 250)]).toEqual([
      COBALT,
      WHITE,
      GREEN,
      WHITE,
      GREEN,
    ]);
  }
});

test.each(BUILDS)('the %s build works under a strict Content-Security-Policy', async (_, script) => {
  const red = session.site.add('/red.svg', svg('red'), 'image/svg+xml');
  const page = await session.open(
    `<phone-tile-grid wallpaper=${red} columns=4><phone-tile plate-color=#0f0 icon=${red} icon-color=#f00 back-image=${red}></phone-tile><phone-tile size=small></phone-tile></phone-tile-grid><phone-icon src=${red}></phone-icon>`,
    {
      script,
      width: 361,
      headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
    },
  );
  await artSettled(page);
  const image = await pixels(page);
  expect([image.at(20, 20), image.at(92, 92), image.at(220, 40)]).toEqual([GREEN, RED, [204, 0, 0, 255]]);
  await page.$eval('phone-tile', (tile) => tile.next());
  expect([(await pixels(page)).at(20, 20), page.consoleErrors]).toEqual([RED, []]);
});

test('far off screen a tile keeps its name, and `next()` still ends', async () => {
  const page = await session.open(
    '<phone-tile style="margin-top:9000px" href=#a label=Mail count=3 back-content=Lunch></phone-tile>',
  );
  await page.$eval('phone-tile', (tile) => tile.next());
  expect(await linkNames(page)).toEqual(['Mail, 3, Lunch']);
});

test('slotted faces join the name', async () => {
  const page = await session.open(
    '<phone-tile href=#a label=Weather><p slot=front>18°</p><p slot=back>Rain</p></phone-tile>',
  );
  expect(await linkNames(page)).toEqual(['Weather 18° Rain']);
});
