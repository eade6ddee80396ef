import sharp from 'sharp';
import { SETTINGS, loadFunctions } from '../../test/harness/controls/layers.js';
import { CONTROLS_LINK, settle } from '../../test/harness/index.js';

const SCREEN = { width: 360, height: 480 };
const GAP = 16;

const ROWS = [
  ['Ticket office', 'Your seats are booked'],
  ['Library', 'Two books are due on Friday'],
  ['Allotment club', 'Seed swap this weekend'],
  ['Ferry', 'Winter timetable'],
  ['Bakery', 'Your order is ready'],
].map(([from, subject]) => `<p><b>${from}</b>${subject}</p>`);

const HEAD = `${CONTROLS_LINK}<style>
  body { margin: 0 }
  p { margin: 0; padding: .5rem 0; color: var(--phone-accent-text) }
  p b { display: block; color: var(--phone-foreground); font-size: 1.75rem; font-weight: 300 }
</style>`;

const MAIL = `<phone-page app-name=mail heading=inbox><phone-context-menu selector=p>${ROWS.join('')}
  <button slot=menu>delete</button><button slot=menu>mark as read</button><button slot=menu>move</button></phone-context-menu></phone-page>
  <phone-flyout heading=settings>${SETTINGS}</phone-flyout>
  <button id=opener style="position: fixed; top: 0; opacity: 0"></button>`;

const call = (name, options) => (page) => page.evaluate((name, options) => void window[name](options), name, options);
const showFlyout = (page) => page.$eval('phone-flyout', (flyout) => flyout.show());
const showMenu = (row) => async (page) => {
  await page.click(`p:nth-of-type(${row})`, { button: 'right' });
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
};

const PICTURES = {
  'context-menu': [{ act: showMenu(2) }, { theme: 'light', act: showMenu(5) }],
  'message-box': [
    {
      act: call('messageBox', {
        heading: 'Delete this message?',
        message: 'It cannot be brought back.',
        buttons: ['delete', 'cancel'],
      }),
    },
    {
      theme: 'light',
      act: call('messageBox', { heading: 'No connection', message: 'Your mail will be sent once you are online.' }),
    },
  ],
  toast: [
    { act: call('toast', { heading: 'Library', message: 'Two books are due on Friday' }) },
    {
      theme: 'light',
      accent: 'amber',
      act: call('toast', {
        heading: 'Ferry',
        message: 'The winter timetable starts on Monday, with the last boat at nine',
      }),
    },
  ],
  flyout: [{ act: showFlyout }, { theme: 'light', width: 736, act: showFlyout }],
};

export default async function draw({ open, save }) {
  for (const [name, screens] of Object.entries(PICTURES)) {
    const shots = [];
    let left = 0;
    for (const { act, ...options } of screens) {
      const page = await open(MAIL, { ...SCREEN, head: HEAD, ...options });
      await loadFunctions(page);
      // After a press on a button, what takes focus shows no ring.
      await page.click('#opener');
      await page.mouse.move(2, SCREEN.height - 2);
      await act(page);
      if (name === 'toast') await page.waitForSelector('[data-phone-toast] b');
      await settle(page);
      shots.push({ input: Buffer.from(await page.screenshot()), top: 0, left });
      left += page.viewport().width + GAP;
      await page.close();
    }
    const sheet = sharp({ create: { ...SCREEN, width: left - GAP, channels: 4, background: '#0000' } });
    await save(name, await sheet.composite(shots).png().toBuffer());
  }
}
