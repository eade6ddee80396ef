// The date and time pickers' React wrappers.
import { drive } from '../harness/controls/date-time.js';
import { STILL, formHolds, output, ready, useBrowser } from '../harness/index.js';
import { TSC, useConsumer } from '../harness/consumer.js';

const session = useBrowser();

describe.each([18, 19])('React %i', (version) => {
  const packages = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${version}`);
  const consumer = useConsumer({
    app: 'date-time',
    packages: [...packages, 'react-hook-form@7'],
    flags: '--omit=optional',
  });
  const since19 = (name) => (version >= 19 ? [name] : []);
  let script;
  let page;

  beforeAll(async () => {
    const code = await consumer.bundle("import './client.jsx';", {
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    script = `<script type="module" src="${session.site.add(`/app-${version}.js`, code, 'text/javascript')}"></script>`;
  });
  afterEach(() => expect([...(page?.consoleErrors ?? []), ...(page?.warnings ?? [])]).toEqual([]));

  async function open(name, by = '') {
    page = await session.open(`<div id=root data-page=${name} data-by="${by}"></div>`, { script, media: STILL });
    await page.waitForSelector('output');
    await ready(page);
    return [await drive(page, '#day'), await drive(page, '#free')];
  }

  test('props, events and refs are typed, and wrong ones fail tsc', async () => {
    expect((await consumer.run(TSC)).stdout).toBe('');
  }, 120_000);

  test('server HTML has the value', async () => {
    const source = `import { PhoneDatePicker, PhoneTimePicker } from 'flatphone/react';
      import { renderToString } from 'react-dom/server';
      console.log(renderToString(<><PhoneDatePicker value="2026-09-30" /><PhoneTimePicker defaultValue="10:00" step={900} /></>));`;
    consumer.write('server.js', await consumer.bundle(source, { packages: 'external' }));
    expect(await consumer.run('node server.js')).toEqual({
      stdout:
        '<phone-date-picker value="2026-09-30"></phone-date-picker><phone-time-picker step="900" value="10:00"></phone-time-picker>\n',
      stderr: '',
    });
  });

  test.each(['reset', ...since19('action')])(
    'a controlled picker follows only state, through a form %s',
    async (by) => {
      const [day, free] = await open('Controlled', by);
      await formHolds(page, 'day=2026-09-30&fixed=2000-01-01&free=10%3A00');
      await day.enter('12312026');
      await (await drive(page, '#fixed')).enter('12312026');
      await free.enter('730p');
      await formHolds(page, 'day=2026-12-31&fixed=2000-01-01&free=19%3A30');
      await page.click('#again');
      await output(page, by === 'action' ? '2026-12-31 19:30' : '2026-12-31');
      await formHolds(page, 'day=2026-12-31&fixed=2000-01-01&free=10%3A00');
      await page.click('#empty');
      await formHolds(page, 'day=&fixed=2000-01-01&free=10%3A00');
    },
  );

  test.each(['Suspense', ...since19('Activity')])('a value outlasts %s, which closes an open page', async (by) => {
    const [day] = await open('Hiding', by);
    await day.enter('12312026');
    await day.open();
    await page.evaluate('setHidden(true)');
    await page.waitForFunction((element) => !element.open, {}, day.host);
    await page.evaluate('setHidden(false)');
    await page.waitForSelector('#day', { visible: true });
    await formHolds(page, 'day=2026-12-31&held=11%3A00');
    await day.enter('1');
    await output(page, '2');
  });

  test('react-hook-form works through register and through Controller', async () => {
    const [day, at] = await open('HookForm');
    await page.click('#send');
    await output(page, 'missing');
    await page.waitForSelector('#free:focus');
    await day.enter('12312026');
    await at.enter('730p');
    await page.click('#send');
    await output(page, '{"day":"2026-12-31","at":"19:30"}');
    await page.click('#again');
    await formHolds(page, 'day=2026-09-30&at=');
  });
});
