import { emulate, frames, useBrowser } from '../../test/harness/index.js';
import { accents, contrastColor } from './index';
import { luminance } from './contrast';

const session = useBrowser();

/** A token's colour on an element, as the 8-bit RGBA that is painted. */
const token = (page, selector, name) =>
  page.$eval(
    selector,
    (element, name) => {
      const probe = element.appendChild(document.createElement('i'));
      probe.style.color = `var(--phone-${name})`;
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.fillStyle = getComputedStyle(probe).color;
      probe.remove();
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data];
    },
    name,
  );

const hex = (rgba) =>
  `#${rgba
    .slice(0, 3)
    .map((channel) => channel.toString(16).padStart(2, '0'))
    .join('')}`;
const colorOf = async (...args) => hex(await token(...args));
const ratio = (a, b) => (Math.max(luminance(a), luminance(b)) + 0.05) / (Math.min(luminance(a), luminance(b)) + 0.05);

test.each([
  [
    'dark',
    {
      background: [0, 0, 0, 255],
      foreground: [255, 255, 255, 255],
      subtle: [255, 255, 255, 153],
      disabled: [255, 255, 255, 102],
      chrome: [31, 31, 31, 255],
    },
  ],
  [
    'light',
    {
      background: [255, 255, 255, 255],
      foreground: [0, 0, 0, 222],
      subtle: [0, 0, 0, 153],
      disabled: [0, 0, 0, 102],
      chrome: [221, 221, 221, 255],
    },
  ],
])('the %s theme has its tokens, and cobalt', async (theme, tokens) => {
  const page = await session.open('', { theme });
  for (const [name, rgba] of Object.entries(tokens))
    expect([name, await token(page, 'body', name)]).toEqual([name, rgba]);
  expect(await colorOf(page, 'body', 'accent')).toBe('#0050ef');
});

test('auto follows the system as it changes', async () => {
  const page = await session.open('', { theme: 'auto', media: { 'prefers-color-scheme': 'light' } });
  expect(await colorOf(page, 'body', 'background')).toBe('#ffffff');
  await emulate(page, { 'prefers-color-scheme': 'dark' });
  expect(await colorOf(page, 'body', 'background')).toBe('#000000');
});

test('themes and accents nest apart from each other, and switch live', async () => {
  const page = await session.open(
    '<div id=a data-phone-theme=light><div id=b data-phone-accent=crimson><p id=c data-phone-theme=dark></div></div>',
    { accent: 'yellow' },
  );
  expect(await colorOf(page, '#a', 'accent')).toBe(accents.yellow);
  expect(await colorOf(page, '#b', 'background')).toBe('#ffffff');
  expect(await colorOf(page, '#b', 'accent-text')).toBe(accents.crimson);
  expect(ratio(await colorOf(page, '#c', 'accent-text'), '#1f1f1f')).toBeGreaterThanOrEqual(4.5);
  await page.$eval('#b', (element) => (element.dataset.phoneAccent = 'lime'));
  await frames(page);
  expect(await colorOf(page, '#c', 'accent-text')).toBe(accents.lime);
  expect(await colorOf(page, '#c', 'accent-contrast')).toBe('#000000');
});

describe.each([
  ['dark', '#000', '#1f1f1f'],
  ['light', '#fff', '#ddd'],
])('derived tokens in the %s theme', (theme, background, chrome) => {
  async function expectReadable(page, selector, color) {
    const [accent, text] = [await colorOf(page, selector, 'accent'), await colorOf(page, selector, 'accent-text')];
    expect([color, await colorOf(page, selector, 'accent-contrast')]).toEqual([color, contrastColor(color)]);
    expect(ratio(contrastColor(color), accent)).toBeGreaterThanOrEqual(4.5);
    expect(Math.min(ratio(text, background), ratio(text, chrome))).toBeGreaterThanOrEqual(4.5);
    // "Just enough": an accent that reads is left alone, and any other ends near the limit.
    if (Math.min(ratio(accent, background), ratio(accent, chrome)) > 4.6) expect(text).toBe(accent);
    else expect(ratio(text, chrome)).toBeLessThan(4.7);
  }

  test('are readable for each of the 20 accents', async () => {
    const names = Object.keys(accents);
    expect(names).toHaveLength(20);
    const page = await session.open(names.map((name) => `<p id=${name} data-phone-accent=${name}>`).join(''), {
      theme,
    });
    for (const name of names) {
      expect(await colorOf(page, `#${name}`, 'accent')).toBe(accents[name]);
      await expectReadable(page, `#${name}`, name);
    }
  });

  test('are readable for any CSS colour', async () => {
    const colors = [
      'white',
      'black',
      '#767676',
      '#777',
      'rebeccapurple',
      'hsl(200 90% 60%)',
      'hwb(30 10% 40%)',
      'oklch(70% 0.1 150)',
      'lab(30 20 -40)',
      'color(display-p3 0 1 0)',
    ];
    const page = await session.open(
      colors.map((color, i) => `<p id=c${i} style="--phone-accent: ${color}">`).join(''),
      { theme },
    );
    for (const [i, color] of colors.entries()) await expectReadable(page, `#c${i}`, color);
  });
});

test('a token that the page sets wins, wherever its rule stands', async () => {
  const page = await session.open('<div class=brand><p id=inner></div>', {
    head: '<style>html { --phone-accent: gold; --phone-background: navy } .brand { --phone-accent-contrast: maroon }</style>',
  });
  expect(await colorOf(page, 'body', 'background')).toBe('#000080');
  expect(await colorOf(page, 'body', 'accent-contrast')).toBe('#000000');
  expect(await colorOf(page, '#inner', 'accent-contrast')).toBe('#800000');
});
