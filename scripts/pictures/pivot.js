import sharp from 'sharp';
import { touch } from '../../test/harness/index.js';

const SCREEN = { width: 360, height: 420, touch: true };
const GAP = 16;

const MAIL = [
  ['Ingrid Berg', 'Ferry times', 'The last one leaves at ten, so'],
  ['Tomás Quispe', 'Photos from Lima', 'Here are the ones you asked for'],
  ['City Library', 'Your books are due', 'Renew them by Friday to keep'],
  ['Amara Okafor', 'Lunch?', 'There is a new place by the river'],
];

const mail = (rows) =>
  rows
    .map(([from, subject, start]) => `<p><big>${from}</big><br><b>${subject}</b><br><small>${start}</small></p>`)
    .join('');

export const PIVOT = `<style>
    body { margin: 0 } phone-pivot { height: 100vh } p { margin: 0 0 1rem; font-size: 15px }
    big { font-size: 24px; font-weight: 300 } b { color: var(--phone-accent-text); font-weight: 400 }
    small { color: var(--phone-subtle); font-size: 14px }
  </style><phone-pivot>
    <phone-pivot-item header="all">${mail(MAIL)}</phone-pivot-item>
    <phone-pivot-item header="unread">${mail(MAIL.slice(1, 3))}</phone-pivot-item>
    <phone-pivot-item header="flagged">${mail(MAIL.slice(3))}</phone-pivot-item>
    <phone-pivot-item header="urgent"></phone-pivot-item>
  </phone-pivot>`;

/** Screenshots of one size, in a row. */
export function sideBySide(shots, { width, height }) {
  const sheet = sharp({
    create: { width: shots.length * (width + GAP) - GAP, height, channels: 4, background: '#0000' },
  });
  const placed = shots.map((shot, i) => ({ input: Buffer.from(shot), top: 0, left: i * (width + GAP) }));
  return sheet.composite(placed).png().toBuffer();
}

export default async function draw({ open, save }) {
  const dark = await open(PIVOT, SCREEN);
  const shots = [await dark.screenshot()];
  await (await touch(dark, 60, 300)).by(110);
  shots.push(await dark.screenshot());
  const light = await open(PIVOT.replace('<phone-pivot>', '<phone-pivot value="unread">'), {
    ...SCREEN,
    theme: 'light',
  });
  shots.push(await light.screenshot());
  await save('pivot', await sideBySide(shots, SCREEN));
}
