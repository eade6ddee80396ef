import sharp from 'sharp';
import { openMenu } from '../../test/harness/controls/app-bar.js';

const SCREEN = { width: 360, height: 560 };
const GAP = 16;

const MESSAGES = [
  ['Ticket office', 'Your seats are booked'],
  ['Library', 'Two books are due on Friday'],
  ['Allotment club', 'Seed swap this weekend'],
  ['Ferry', 'Winter timetable'],
  ['Bakery', 'Your order is ready'],
  ['Town hall', 'Road works in May'],
];
const STYLE = `<style>
  p { margin: 0 0 1rem; color: var(--phone-accent-text) }
  b { display: block; color: var(--phone-foreground); font-size: 1.75rem; font-weight: 300 }
</style>`;
const button = (icon, label) =>
  `<phone-app-bar-button icon=/art/icons/${icon}.svg label=${label}></phone-app-bar-button>`;

const mail = (bar = '') => `<phone-page app-name=mail heading=inbox>
  ${MESSAGES.map(([from, subject]) => `<p data-phone-feather><b>${from}</b>${subject}</p>`).join('')}
  <phone-app-bar slot=bar ${bar}>${button('mail', 'new')}${button('camera', 'photo')}${button('phone', 'call')}
    <button slot=menu>folders</button><button slot=menu>settings</button></phone-app-bar></phone-page>`;

/** Stops a transition at a time, in ms, of its way in. */
const arriving = (effect, time) => (page) =>
  page.evaluate(
    async (effect, time) => {
      const { transition } = await import('/dist/define/motion.js');
      const screen = document.querySelector('phone-page');
      await new Promise((update) => transition(screen, update, { effect }));
      const timed = () =>
        [document, screen.shadowRoot]
          .flatMap((root) => root.getAnimations())
          .filter(({ effect }) => effect.getTiming().duration > 0);
      while (!timed().length) await new Promise(requestAnimationFrame);
      for (const animation of timed()) {
        animation.pause();
        animation.currentTime = time;
      }
    },
    effect,
    time,
  );

const PICTURES = {
  page: [{}, { theme: 'light' }],
  'app-bar': [{}, { act: openMenu }, { theme: 'light', bar: 'minimized' }],
  motion: [arriving('turnstile', 35), arriving('feather', 260), arriving('swivel', 35)].map((act) => ({ act })),
};

export default async function draw({ open, save }) {
  for (const [name, screens] of Object.entries(PICTURES)) {
    const shots = [];
    for (const { theme, bar, act } of screens) {
      const page = await open(mail(bar), { ...SCREEN, theme, head: STYLE });
      await act?.(page);
      shots.push({ input: Buffer.from(await page.screenshot()), top: 0, left: shots.length * (SCREEN.width + GAP) });
      await page.close();
    }
    const width = shots.length * (SCREEN.width + GAP) - GAP;
    const sheet = sharp({ create: { ...SCREEN, width, channels: 4, background: '#0000' } });
    await save(name, await sheet.composite(shots).png().toBuffer());
  }
}
