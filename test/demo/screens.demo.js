import { arrives, find, isClean, useApp } from '../harness/demo.js';
import { STILL, namesOf, settle } from '../harness/index.js';

const app = useApp();

const SCREENS = {
  '/': 'flatphone',
  '/mail?view=unread': 'Mail',
  '/mail/message?id=60': 'Ticket office - Mail',
  '/people': 'People - flatphone',
  '/people/person?name=%C3%89milie+du+Ch%C3%A2telet': 'Profile - Émilie du Châtelet',
  '/photos?section=favourites': 'Photos',
  '/photos/photo?name=sea': 'sea - Photos',
  '/alarm': 'Alarm - flatphone',
  '/settings?page=region': 'Settings',
  '/downloads': 'Downloads - flatphone',
  '/export': 'Export',
  '/mail/message?id=999': 'Not found - flatphone',
  '/nowhere': 'Not found - flatphone',
};

test.each([
  ['dark', 1280],
  ['light', 320],
])(
  'every address opens its screen, which is clean in the %s theme at %i px',
  async (theme, width) => {
    const page = await app.open('/', { width, media: STILL, preferences: { theme } });
    for (const [address, title] of Object.entries(SCREENS)) {
      await page.goto(app.session.site.origin + address);
      await arrives(page, title, address);
      expect(await page.$eval('html', (html) => [html.dataset.phoneTheme, html.scrollWidth])).toEqual([theme, width]);
      await isClean(page);
    }
  },
  120_000,
);

test('it can be installed, with the icons that the exporter made', async () => {
  const page = await app.open('/mail');
  const devtools = await page.createCDPSession();
  expect((await devtools.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  const [listed, measured] = await page.evaluate(async () => {
    const { icons } = await (await fetch('/manifest.webmanifest')).json();
    const pictures = await Promise.all(
      icons.map(async ({ src }) => createImageBitmap(await (await fetch(src)).blob())),
    );
    return [icons.map(({ sizes }) => sizes), pictures.map(({ width, height }) => `${width}x${height}`)];
  });
  expect(measured).toEqual(listed);
});

test('overlapping downloads share the bar, and each spins for its own', async () => {
  const page = await app.open('/');
  await page.evaluate(() => {
    // The screen's pauses end only when the test says.
    const setTimer = setTimeout;
    window.pauses = [];
    window.setTimeout = (done, ms) => (ms > 250 ? window.pauses.push({ done, ms }) : setTimer(done, ms));
    document.querySelector('[label=Downloads]').click();
  });
  const spinning = async (caption) => {
    await page.waitForFunction(
      (text) => document.querySelector('phone-progress-indicator')?.shadowRoot.textContent === text,
      {},
      caption,
    );
    return page.$$eval('phone-wait-spinner[active]', (spinners) => spinners.map(({ dataset }) => dataset.ref));
  };
  expect(await spinning('mail, photos, maps')).toEqual(['mail', 'photos', 'maps']);
  await page.evaluate(() => window.pauses.find(({ ms }) => ms === 3300).done());
  expect(await spinning('photos, maps')).toEqual(['photos', 'maps']);
});

test('an alarm for one day rings once, with a toast that opens it', async () => {
  const page = await app.open('/', { media: STILL });
  await page.evaluateOnNewDocument(() => {
    localStorage['flatphone-demo-alarm'] = JSON.stringify({ on: true, time: '07:00', name: 'Ferry' });
    const offset = new Date(2030, 0, 1, 6, 59, 59) - Date.now();
    window.Date = class extends Date {
      static now = () => super.now() + offset;
      constructor(...parts) {
        super(...(parts.length ? parts : [new.target.now()]));
      }
    };
  });
  await page.reload();
  await (await (await find(page, 'link', 'Ferry')).elementHandle()).click();
  await arrives(page, 'Alarm - flatphone', '/alarm');
  await settle(page);
  expect([(await find(page, 'switch', 'Alarm')).checked, await namesOf(page, 'link')]).toEqual([false, []]);
});
