import { CONTROLS_LINK, axeFindings, emulate, pixels, useBrowser } from '../../test/harness/index.js';
import { accents } from './accents';
import { SAMPLE, drawn, expectDrawn, looks } from '../../test/harness/controls/native.js';

const session = useBrowser();
const open = (body, { css = '', ...options } = {}) =>
  session.open(body, { head: `<style>body{margin:0}${css}</style>${CONTROLS_LINK}`, ...options });
const styleOf = (page, selector, ...names) =>
  page.$eval(selector, (element, names) => names.map((name) => getComputedStyle(element)[name]), names);

const [WHITE, YELLOW, RED] = ['255, 255, 255', '227, 200, 0', '229, 20, 0'].map((rgb) => `rgb(${rgb})`);

test('with no script, the controls are drawn either way round, and in forced colours', async () => {
  const page = await open(drawn('ltr') + drawn('rtl'), { script: '', width: 200 });
  const colors = { ink: [255, 255, 255, 255], fill: [0, 80, 239, 255], ground: [0, 0, 0, 255] };
  const shot = await pixels(page);
  expectDrawn(shot, { dir: 'ltr' }, colors);
  expectDrawn(shot, { dir: 'rtl', top: 300 }, colors);

  await emulate(page, { 'forced-colors': 'active', 'prefers-color-scheme': 'light' });
  const forced = await pixels(page);
  // The system's highlight is translucent, so it is a little darker over a track.
  const fill = forced.at(155, 22).map((channel) => expect.closeTo(channel, -1.5));
  expect(Object.values(colors)).not.toContainEqual(fill);
  expectDrawn(forced, { dir: 'ltr' }, { ink: colors.ground, fill, ground: colors.ink });
});

test('pressed, focused, invalid, read-only and disabled each show', async () => {
  const page = await open(
    `<button>go</button><input type=email><input readonly><label><input type=checkbox></label>
     <fieldset disabled><label><input id=off></label></fieldset>`,
    { script: '', accent: 'yellow' },
  );
  for (const selector of ['button', '[type=checkbox]']) {
    await page.hover(selector);
    await page.mouse.down();
    expect(await styleOf(page, selector, 'backgroundColor', 'color')).toEqual([YELLOW, 'color(srgb-linear 0 0 0)']);
    await page.mouse.up();
  }
  await page.type('[type=email]', 'kari');
  expect(await styleOf(page, '[type=email]', 'backgroundColor', 'borderStyle')).toEqual([WHITE, 'solid']);
  await page.keyboard.press('Tab');
  expect(await styleOf(page, '[type=email]', 'borderColor', 'borderStyle')).toEqual([RED, 'dashed']);
  expect(await styleOf(page, '[readonly]', 'color', 'outlineStyle')).toEqual([WHITE, 'solid']);
  expect(await styleOf(page, '#off', 'color', 'backgroundColor')).toEqual([
    'color(srgb 1 1 1 / 0.4)',
    'rgba(0, 0, 0, 0)',
  ]);
});

test('a form in a page lines up with the picker, fits 320 px, and passes axe in both themes and every accent', async () => {
  const accented = Object.keys(accents)
    .map((name) => `<p data-phone-accent=${name}><a href=#>link</a> <button aria-pressed=true>on</button></p>`)
    .join('');
  const page = await open(`<phone-page heading=settings style="height:3000px">${SAMPLE}${accented}</phone-page>`, {
    width: 320,
    height: 3000,
  });
  const [text, picker] = await Promise.all(
    ['#mail', 'phone-list-picker >>> [part=field]'].map(async (selector) => (await page.$(selector)).boundingBox()),
  );
  expect({ ...text, y: 0 }).toEqual({ ...picker, y: 0 });
  expect(await page.$eval('phone-page >>> [part=content]', (content) => content.scrollWidth)).toBe(320);
  const targets = await page.$$eval('button, [type=range], label:has([type=checkbox], [type=radio])', (all) =>
    all.map((each) => each.offsetHeight),
  );
  expect(Math.min(...targets)).toBeGreaterThanOrEqual(44);
  for (const theme of ['dark', 'light']) {
    await page.$eval('html', (html, theme) => (html.dataset.phoneTheme = theme), theme);
    expect(await axeFindings(page)).toEqual([]);
  }
});

test("a page's own rule wins, and what is opted out, hidden, unthemed or a control's own is left alone", async () => {
  const plain = '<h2>a</h2><a href=#>a</a><button>a</button><label>a<input></label><input type=checkbox>';
  const page = await open(
    `<link rel=stylesheet href=/dist/theme.css><div id=alone>${plain}<div data-phone-theme=dark>
       <div data-phone-unstyled>${plain}</div><button data-phone-unstyled>a</button><label hidden>a</label><input hidden>
       <phone-app-bar><button slot=menu>a</button><a slot=menu href=#>a</a></phone-app-bar>
       <phone-pivot><phone-pivot-item name=a><h2 slot=header>a</h2></phone-pivot-item></phone-pivot>
       <a href=#><phone-tile><h2 slot=front>a</h2></phone-tile></a><button><phone-tile></phone-tile></button>
     </div></div><div data-phone-theme=dark><button class=mine>a</button><input class=mine aria-invalid=true><h3>a</h3></div>`,
    {
      theme: null,
      css: `.mine{height:20px;padding:0;border:1px solid ${YELLOW};background:${RED};font-size:9px}h3{font-size:9px}`,
    },
  );
  await page.focus('input.mine');
  await page.hover('button.mine');
  for (const selector of ['button.mine', 'input.mine']) {
    expect(await styleOf(page, selector, 'height', 'border', 'backgroundColor', 'fontSize')).toEqual([
      '20px',
      `1px solid ${YELLOW}`,
      RED,
      '9px',
    ]);
  }
  expect(await styleOf(page, 'h3', 'fontSize', 'fontWeight')).toEqual(['9px', '300']);

  const withSheet = await page.evaluate(looks, '#alone *');
  await page.$eval('link[href$="controls.css"]', (link) => link.remove());
  expect(await page.evaluate(looks, '#alone *')).toEqual(withSheet);
});
