// How the pickers look and read: in each language, and to each kind of user.
import { CONTROLS_LINK, STILL, axeFindings, pixels, useBrowser } from '../../../test/harness/index.js';
import { drive, form, openPicker } from '../../../test/harness/controls/date-time.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);
const plain = (texts) => texts.map((text) => text.replace(/\u200f/g, '').replace(/\s/g, ' ')).join('|');

/** The closed box, then the columns from left to right, then what is typed for 4 March 2027 and for 8:15 in the morning. */
const LANGUAGES = {
  'en-US': ['Sep 30, 2026|09 September|30 Wednesday|2026', '9:05 PM|9|05|PM', '342027', '815a'],
  'en-GB': ['30 Sept 2026|30 Wednesday|09 September|2026', '21:05|21|05', '432027', '815'],
  de: ['30.09.2026|30 Mittwoch|09 September|2026', '21:05|21|05', '4.3.2027', '815'],
  ja: ['2026/09/30|2026|09 9月|30 水曜日', '21:05|21|05', '202734', '815'],
  'ar-EG': ['٣٠/٠٩/٢٠٢٦|٢٠٢٦|٠٩ سبتمبر|٣٠ الأربعاء', '٩:٠٥ م|م|٩|٠٥', '٤٣٢٠٢٧', '٨١٥ص'],
  'ar-u-nu-latn': ['30/09/2026|2026|09 سبتمبر|30 الأربعاء', '9:05 م|م|9|05', '432027', '815a'],
  th: ['30 ก.ย. 2569|30 วันพุธ|09 กันยายน|2569', '21:05|21|05', '432570', '815'],
  'ja-u-ca-japanese-hc-h11': ['2026/09/30|2026|09 9月|30 水曜日', '午後9:05|午後|9|05', '202734', '815a'],
};

test("order, names, digits and hours follow the page's language as it changes, and the value is Gregorian", async () => {
  const date = await open(form('date') + '<phone-time-picker id=time></phone-time-picker>');
  const { page } = date;
  const time = await drive(page, '#time');
  const devtools = await page.createCDPSession();
  for (const [lang, expected] of Object.entries(LANGUAGES)) {
    await date.set({ value: '2026-09-30' });
    await time.set({ value: '21:05' });
    await page.$eval(
      'html',
      (root, lang) => void Object.assign(root, { lang, dir: /^ar/.test(lang) ? 'rtl' : 'ltr' }),
      lang,
    );
    await date.settle();
    for (const [i, picker] of [date, time].entries()) {
      const shown = await picker.shown();
      await picker.set({ open: true });
      expect(plain([shown, ...(await picker.columns())])).toBe(expected[i]);
      // Puppeteer's keyboard has only the keys of a US one.
      for (const key of [...expected[i + 2], 'Enter'])
        await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', key });
    }
    expect([lang, await date.get('value'), await time.get('value')]).toEqual([lang, '2027-03-04', '08:15']);
  }
});

test('right to left, the arrows go the way that they point', async () => {
  const picker = await open(form('time', 'value=21:05'), { lang: 'ar', dir: 'rtl' });
  await picker.open();
  const stops = [];
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft']) {
    await picker.press(key);
    stops.push(await picker.focused());
  }
  expect(stops).toEqual(['minute', 'minute', 'hour', 'dayPeriod']);
});

test('every string can be replaced, stays text, and outlasts a page translator', async () => {
  const picker = await open(form('date', 'value=2026-09-30 min=2026-01-01 lang=de'));
  await picker.open();
  expect(await picker.read('[role=spinbutton]', 'ariaLabel')).toEqual(['Tag', 'Monat', 'Jahr']);
  await picker.run((element) => {
    for (const node of element.shadowRoot.querySelectorAll('*'))
      for (const child of [...node.childNodes].filter((each) => each instanceof Text))
        child.replaceWith(Object.assign(document.createElement('font'), { textContent: child.data }));
    element.strings = { done: '<i>ok', clear: 'leer', cancel: 'nein', day: 'T', from: (min) => `ab ${min}` };
  });
  await picker.press('ArrowRight', 'ArrowUp');
  expect([await picker.read('p, button'), await picker.read('#day', 'ariaLabel')]).toEqual([
    ['ab 01.01.2026', '<i>ok', 'leer', 'nein'],
    ['T'],
  ]);
  expect(await picker.read('[part~=selected]')).toEqual(['30Freitag', '10Oktober', '2026']);
  await picker.press('Enter');
  expect(await picker.shown()).toBe('30.10.2026');
});

test.each([
  ['date', 'value=2026-09-30 min=2026-09-01', { theme: 'dark' }],
  ['time', 'value=22:00 min=22:00 max=06:00', { theme: 'light', accent: 'yellow' }],
])('axe finds nothing in a %s picker: closed, open or out of range', async (type, attributes, settings) => {
  const picker = await open(form(type, attributes), settings);
  for (const key of ['Tab', 'Enter', 'ArrowDown']) {
    await picker.press(key);
    expect(await axeFindings(picker.page)).toEqual([]);
  }
  expect(await picker.read('[role=alert]')).toHaveLength(1);
});

test("the closed boxes are drawn and spaced as the list picker's is", async () => {
  const page = await session.open(
    `<form><phone-list-picker label=when><option>21:05</option></phone-list-picker>
    <phone-time-picker label=when value=21:05></phone-time-picker><phone-date-picker label=when></phone-date-picker><hr></form>`,
    { head: CONTROLS_LINK, lang: 'de' },
  );
  const [list, time] = await page.$$('form > *');
  expect((await pixels(time)).data.equals((await pixels(list)).data)).toBe(true);
  const boxes = await page.$$eval('form > :not(hr)', (all) =>
    all.map((each) => `${each.offsetWidth} ${each.offsetHeight} ${getComputedStyle(each).marginBottom}`),
  );
  expect(boxes).toEqual([boxes[0], boxes[0], boxes[0]]);
});

test('only the active column shows its other squares, and the chosen ones have the accent', async () => {
  const picker = await open(form('date', 'value=2026-09-30'), { accent: 'red' });
  await picker.open();
  const { x, y, pitch } = await picker.middleOf('month');
  const shot = await pixels(picker.page);
  const [ground, accent] = [shot.at(2, y), [229, 20, 0, 255]];
  expect([pitch, shot.at(x, y - 40), shot.at(x + pitch, y - 40)]).toEqual([111, accent, accent]);
  expect(shot.at(x + pitch - 50, y - pitch)).toEqual(ground);
  expect(shot.at(x - 50, y - pitch)).not.toEqual(ground);
});

test('in forced colours the chosen square and the glyphs stand out', async () => {
  const picker = await open(form('date', 'value=2026-09-30'), { media: { ...STILL, 'forced-colors': 'active' } });
  await picker.open();
  const { x, y } = await picker.middleOf('day');
  const cancel = await (await picker.find('.cancel')).boundingBox();
  const shot = await pixels(picker.page);
  expect(shot.at(x, y - 40)).not.toEqual(shot.at(5, y));
  expect(shot.at(cancel.x + cancel.width / 2, cancel.y + 27)).not.toEqual(shot.at(5, y));
});

test('at 200% text on a small screen, nothing is cut off and every target is 44 px', async () => {
  const head = '<style>html { font-size: 200% }</style>';
  const picker = await open(form('time', 'value=10:00 step=1 min=09:00 max=17:00'), { head, width: 320, height: 568 });
  await picker.open();
  const faults = await picker.run(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('[part~=selected], button, p')]
      .filter((each) => {
        const { left, right, bottom, width, height } = each.getBoundingClientRect();
        const isCut = left < 0 || right > innerWidth || bottom > innerHeight || each.scrollWidth > each.clientWidth;
        return isCut || Math.min(width, height) < 44;
      })
      .map((each) => each.textContent),
  );
  expect(faults).toEqual([]);
});

test('it opens under a strict Content-Security-Policy, and with reduced motion nothing moves', async () => {
  const policy = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'";
  const picker = await open(form('time', 'value=10:00 lang=de'), { headers: { 'content-security-policy': policy } });
  await picker.host.evaluate((element) => element.show());
  await picker.page.keyboard.press('ArrowUp');
  expect(await picker.inView('hour')).toEqual(['09', '10', '11', '12', '13']);
  expect(await picker.host.evaluate(({ shadowRoot }) => shadowRoot.getAnimations().length)).toBe(0);
  expect(picker.page.consoleErrors).toEqual([]);
});

test('the year fits its square in a wide font', async () => {
  const picker = await open(form('date', `value=2028-06-15 style="--phone-font: 'DejaVu Sans', Verdana"`));
  await picker.open();
  const spare = await picker.run(({ shadowRoot }) => {
    const year = shadowRoot.querySelector('#year [part~=selected] b');
    const digits = new Range();
    digits.selectNodeContents(year);
    return year.getBoundingClientRect().right - digits.getBoundingClientRect().right;
  });
  expect(spare).toBeGreaterThanOrEqual(0);
});
