// The pickers beside the native inputs that they stand in for.
import { BUILDS, formHolds, pageOf, ready, useBrowser } from '../../../test/harness/index.js';
import { drive, form, openPicker } from '../../../test/harness/controls/date-time.js';

const session = useBrowser();
const open = (...args) => openPicker(session, ...args);

describe.each(BUILDS)('in the %s build', (_, script) => {
  test('properties set before the upgrade are kept, and Back restores a choice', async () => {
    // An unload handler keeps the page out of the back-forward cache, so that it is built again.
    const body = `<form><phone-date-picker id=picker name=day value=2020-01-01></phone-date-picker>
      <phone-time-picker name=emptied id=emptied value=10:00></phone-time-picker><phone-time-picker id=early></phone-time-picker></form>
      <script>
        onunload = () => {};
        Object.assign(early, { value: '10:10', name: 'early', step: 900, required: true });
      </script>`;
    const picker = await open(body, { script, headers: { 'cache-control': 'no-store' } });
    const { page } = picker;
    await formHolds(page, 'day=2020-01-01&emptied=10%3A00&early=10%3A10');
    expect(await page.evaluate('early.validity.stepMismatch')).toBe(true);
    await picker.enter('12312026');
    await picker.press('Tab', 'Delete');
    await page.goto(session.site.addPage(pageOf('elsewhere')));
    await page.goBack();
    await ready(page);
    await formHolds(page, 'day=2026-12-31&emptied=&early=10%3A10');
  });
});

test('it can start open, and done works where Back is a history entry', async () => {
  const picker = await open(form('time', 'open value=10:00'), {
    before: (page) => page.evaluateOnNewDocument(() => delete window.CloseWatcher),
  });
  await picker.type('730p\n');
  await formHolds(picker.page, 'when=19%3A30');
  await picker.open();
  await picker.press('ArrowUp');
  await picker.page.evaluate(() => history.back());
  await picker.page.waitForFunction((element) => !element.open, {}, picker.host);
  expect(await picker.get('value')).toBe('19:30');
});

test('a form that is submitted carries the value, and a missing one stops it and takes focus', async () => {
  const picker = await open(form('date', 'required').replace('</form>', '<button id=send>send</button></form>'));
  await picker.page.click('#send');
  expect([await picker.focused(), picker.page.url()]).toEqual(['combobox', expect.not.stringContaining('?')]);
  await picker.type('2/29/2028\n');
  await Promise.all([picker.page.waitForNavigation(), picker.page.click('#send')]);
  expect(new URL(picker.page.url()).search).toBe('?when=2028-02-29');
});

test('a <label> names and focuses it, and a disabled fieldset closes it and keeps it shut', async () => {
  const picker = await open(
    '<fieldset id=set><label><b>alarm</b> <phone-time-picker id=picker></phone-time-picker></label></fieldset>',
  );
  await picker.page.click('b');
  expect([await picker.read('[role=combobox]', 'ariaLabel'), await picker.focused()]).toEqual([['alarm'], 'combobox']);
  await picker.enter('730p');
  expect([await picker.get('value'), await picker.get('open')]).toEqual(['19:30', false]);
  await picker.open();
  await picker.run(() => void (window.set.disabled = true));
  await picker.open();
  await picker.run((element) => element.show());
  await picker.press('Tab');
  expect([await picker.get('open'), await picker.focused()]).toEqual([false, null]);
});

test('each bad value gets one warning, and unsetting a property gets none', async () => {
  const picker = await open(form('time', 'value=7:30 min=noon step=-1'));
  await picker.open();
  await picker.run((element) => {
    const names = 'value min max step label heading placeholder name required disabled open strings'.split(' ');
    for (const empty of [undefined, null]) for (const name of names) element[name] = empty;
  });
  expect(picker.page.warnings.sort()).toEqual([
    '<phone-time-picker>: min="noon" is ignored. Use a time such as 23:59.',
    '<phone-time-picker>: step="-1" is ignored. Use a number of seconds above 0, or any.',
    '<phone-time-picker>: value="7:30" is ignored. Use a time such as 23:59.',
  ]);
  expect([await picker.get('value'), picker.page.consoleErrors]).toEqual(['', []]);
});

test('no time zone or clock change moves a date or a time, and today is the user’s own', async () => {
  const picker = await open(form('date') + '<phone-time-picker id=time lang=en-GB></phone-time-picker>');
  const time = await drive(picker.page, '#time');
  await picker.page.evaluate(() => {
    const now = Date.parse('2026-03-08T10:30Z');
    window.Date = class extends Date {
      constructor(...given) {
        super(...(given.length ? given : [now]));
      }
    };
  });
  // Samoa left this day out, and São Paulo this day's midnight. Los Angeles has no 2:30 on the day of the test.
  for (const [zone, value, shown, now] of [
    ['Pacific/Apia', '2011-12-30', 'Dec 30, 2011', ['2026-03-08', '23:30']],
    ['America/Sao_Paulo', '2018-11-04', 'Nov 4, 2018', ['2026-03-08', '07:30']],
    ['Pacific/Kiritimati', '0001-01-01', 'Jan 1, 0001', ['2026-03-09', '00:30']],
    ['America/Los_Angeles', '1582-10-10', 'Oct 10, 1582', ['2026-03-08', '03:30']],
  ]) {
    await picker.page.emulateTimezone(zone);
    for (const each of [picker, time]) {
      await each.set({ value: '', open: true });
      await each.press('Enter');
    }
    expect([await picker.get('value'), await time.get('value')]).toEqual(now);
    await picker.enter(value.replace(/(\d+)-(\d+)-(\d+)/, '$2$3$1'));
    expect([await picker.get('value'), await picker.shown()]).toEqual([value, shown]);
  }
  await time.enter('0230');
  expect([await time.get('value'), await time.shown()]).toEqual(['02:30', '02:30']);
});
