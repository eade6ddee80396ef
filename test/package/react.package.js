import { choose, formHolds, frames, output, ready, useBrowser } from '../harness/index.js';
import { TSC, useConsumer } from '../harness/consumer.js';

const session = useBrowser();

describe.each([18, 19])('React %i', (version) => {
  const packages = [
    ...['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${version}`),
    'react-hook-form@7',
  ];
  const consumer = useConsumer({ app: 'react', packages, flags: '--omit=optional' });
  const pages = [];
  let script;

  beforeAll(async () => {
    const code = await consumer.bundle("import './client.jsx';", {
      define: { 'process.env.NODE_ENV': '"development"' },
    });
    script = `<script type="module" src="${session.site.add(`/app-${version}.js`, code, 'text/javascript')}"></script>`;
  });
  afterEach(() => expect(pages.splice(0).flatMap((page) => [...page.consoleErrors, ...page.warnings])).toEqual([]));

  async function open(name, { html = '', data = '' } = {}) {
    const page = await session.open(`<div id="root" data-page="${name}" ${data}>${html}</div>`, {
      script,
      height: 900,
    });
    pages.push(page);
    await page.waitForSelector('#root > *');
    await ready(page);
    return page;
  }

  test('props, events and refs are typed, and wrong ones fail tsc', async () => {
    expect((await consumer.run(TSC)).stdout).toBe('');
  }, 120_000);

  test('props are set and unset, and each event reaches the latest handler once', async () => {
    const page = await open('Props');
    const tile = () =>
      page.$eval('phone-tile', (tile) => [
        tile.offsetWidth > 300,
        tile.shadowRoot.textContent.includes('mail'),
        tile.className,
        !!tile.transparent,
        tile.images?.length ?? 0,
        tile.hidden,
      ]);
    expect(await tile()).toEqual([true, true, 'on', true, 1, false]);
    await page.click('#toggle');
    await frames(page);
    expect(await tile()).toEqual([false, false, '', false, 0, false]);
    for (const stops of ['1', '2']) {
      await page.click('#track');
      await output(page, stops);
    }
  });

  test('a controlled picker follows state, and only state', async () => {
    const page = await open('Controlled');
    await formHolds(page, 'city=Lima&fixed=Pune&free=Lima&many=Oslo');
    await choose(page, '#city', 'Pune');
    await output(page, 'Pune');
    await choose(page, '#fixed', 'Oslo');
    await choose(page, '#free', 'Pune');
    await formHolds(page, 'city=Pune&fixed=Pune&free=Pune&many=Oslo');
    await page.click('#set');
    await formHolds(page, 'city=Oslo&fixed=Pune&free=Pune&many=Lima&many=Pune');
    await page.click('#again');
    await formHolds(page, 'city=Oslo&fixed=Pune&free=Lima&many=Lima&many=Pune');
  });

  if (version >= 19) {
    test('a controlled picker keeps its value when a form action resets the form', async () => {
      const page = await open('Controlled', { data: 'data-action' });
      await choose(page, '#city', 'Pune');
      await choose(page, '#free', 'Oslo');
      await page.click('#send');
      await output(page, 'Pune Pune');
      await formHolds(page, 'city=Pune&fixed=Pune&free=Lima&many=Oslo');
    });
  }

  test.each(['Suspense', ...(version >= 19 ? ['Activity'] : [])])('a choice outlasts %s', async (by) => {
    const page = await open('Hiding', { data: `data-by=${by}` });
    await choose(page, '#free', 'Pune');
    await page.$eval('[name=many]', (picker) => void (picker.values = ['Lima']));
    await page.click('#toggle');
    await page.waitForSelector('#free', { hidden: true });
    // A hidden <Activity> still takes updates, and a suspended tree does not.
    await formHolds(page, `free=Pune&many=Lima&held=${by === 'Activity' ? 'Lima' : 'Oslo'}`);
    await page.click('#toggle');
    await page.waitForSelector('#free', { visible: true });
    await formHolds(page, 'free=Pune&many=Lima&held=Lima');
    await choose(page, '#free', 'Lima');
    await output(page, '2');
  });

  test('HTML props act as they do on a <select>', async () => {
    const page = await open('HtmlProps');
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('phone-list-picker');
    await page.evaluate(() => (document.activeElement.blur(), document.forms[0].checkValidity()));
    await output(page, 'blur invalid');

    const flags = ['aria-busy', 'data-on', 'draggable', 'spellCheck', 'hidden', 'itemScope'];
    const texts = { id: 'a', title: 'b', className: 'c', lang: 'sv', dir: 'rtl', role: 'none', accessKey: 'k' };
    for (const props of [
      { ...texts, translate: 'no', draggable: 'false', tabIndex: -1, form: 'other', style: { color: 'red' } },
      Object.fromEntries(flags.map((name) => [name, true])),
      Object.fromEntries(flags.map((name) => [name, false])),
      { hidden: 0, title: null, 'data-count': 0 },
      {},
    ]) {
      await page.evaluate((props) => window.setProps(props), props);
      await frames(page);
      const [picker, select] = await page.$$eval('phone-list-picker, select', (controls) =>
        controls.map((control) => {
          const { attributes, tabIndex } = control;
          const isOwn = ({ name }) => /^(hydrated|autofocus|required|tabindex)$/.test(name);
          const given = [...attributes].filter((attribute) => !isOwn(attribute));
          return { tabIndex, ...Object.fromEntries(given.map(({ name, value }) => [name, value])) };
        }),
      );
      expect(picker).toEqual(select);
    }
  });

  test('<option> children can change later', async () => {
    const page = await open('Children');
    await formHolds(page, 'city=lim');
    await page.click('#later');
    await formHolds(page, 'city=got');
    expect(await page.$eval('#city', (picker) => picker.options.map(({ label }) => label))).toEqual([
      'Göteborg',
      'Lima, Peru',
    ]);
  });

  test('react-hook-form works through register and through Controller', async () => {
    const page = await open('HookForm');
    await formHolds(page, 'from=Lima&via=Pune');
    await page.click('#send');
    await output(page, 'missing');
    await page.waitForSelector('#to:focus');
    await choose(page, '#from', 'Pune');
    await choose(page, '#to', 'Oslo');
    await page.click('#send');
    await output(page, '{"from":"Pune","to":"Oslo","via":["Pune"]}');
    await page.click('#again');
    await formHolds(page, 'from=Lima&via=Pune');
  });

  test('server HTML holds its layout, and hydrates with no warning', async () => {
    consumer.write('server.js', await consumer.bundle("import './server.jsx';", { packages: 'external' }));
    const { stdout: html, stderr } = await consumer.run('node server.js');
    expect(stderr).toBe('');
    const top = (page) => page.$eval('output', (end) => Math.round(end.getBoundingClientRect().top));
    const before = await top(await session.open(`<div>${html}</div>`, { script: '', wait: false, height: 900 }));

    const page = await open('Everything', { html });
    await formHolds(page, 'city=Lima&free=Oslo');
    await choose(page, '#free', 'Pune');
    await page.evaluate('hydrate()');
    await output(page, 'Lima');
    await formHolds(page, 'city=Lima&free=Pune');
    expect(await top(page)).toBe(before);
    await choose(page, '#city', 'Pune');
    await page.waitForFunction(() => document.querySelector('.first').shadowRoot.textContent.includes('Pune'));
  });

  test.each([
    ['PhoneWaitSpinner', 'phone-wait-spinner'],
    ['PhoneTile', 'phone-tile'],
    ['PhoneListPicker', 'phone-list-picker'],
  ])('importing %s bundles one control', async (name, tag) => {
    const code = await consumer.bundle(`import { ${name} } from 'flatphone/react'; console.log(${name});`, {
      external: ['react'],
    });
    expect([...code.matchAll(/flatphone\/dist\/components\/(phone-[\w-]+)\.js/g)].map((match) => match[1])).toEqual([
      tag,
    ]);
  });
});
