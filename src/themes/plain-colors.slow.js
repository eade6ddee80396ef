// A browser with no relative colours is simulated by misspelling their keyword in all that is served, so that the
// parser, `@supports` and `CSS.supports` all really refuse them.
import { readFileSync, readdirSync } from 'node:fs';
import { STILL, axeFindings, pixels, useBrowser } from '../../test/harness/index.js';
import { accents } from './accents';

const session = useBrowser();

beforeAll(() => {
  const scripts = readdirSync('dist/flatphone').filter((name) => name.endsWith('.js'));
  for (const path of ['dist/theme.css', ...scripts.map((name) => `dist/flatphone/${name}`)]) {
    const source = readFileSync(path, 'utf8').replace(/\b(rgb|lch|color)\(from /g, '$1(unknown ');
    session.site.add(`/${path}`, source, path.endsWith('.css') ? 'text/css' : 'text/javascript');
  }
});

const CONTROLS = `<phone-tile label=Mail></phone-tile><phone-progress-indicator active value=1 text=mail></phone-progress-indicator>`;

test.each(['dark', 'light'])(
  'in the %s theme all text is readable with every named accent and plate',
  async (theme) => {
    const samples = Object.keys(accents).map(
      (name) => `<div data-phone-accent=${name}>${CONTROLS}<phone-tile label=Own plate-color=yellow></phone-tile>
      <p style="background:var(--phone-chrome);color:var(--phone-accent-text)">accent <span style="color:var(--phone-subtle)">subtle</span></p>
      <p style="background:var(--phone-accent);color:var(--phone-accent-contrast)">contrast</p></div>`,
    );
    const plates = ['#eee', 'navy', 'hsl(60 90% 60%)'].map(
      (color) => `<phone-tile label=Own plate-color="${color}"></phone-tile>`,
    );
    const page = await session.open(samples.join('') + plates.join(''), {
      theme,
      width: 1200,
      height: 2200,
      head: '<style>div{display:inline-block;width:24%}</style>',
    });
    expect(await axeFindings(page)).toEqual([]);
    const colors = await page.$$eval('p,span', (texts) =>
      texts.slice(0, 2).map((text) => getComputedStyle(text).color),
    );
    // Mixed, and neither derived nor merely inherited.
    expect(colors).toEqual(Array(2).fill(expect.stringMatching(/^color\(srgb /)));
  },
);

test.each([
  ['dark', [31, 31, 31, 255]],
  ['light', [221, 221, 221, 255]],
  [null, [222, 222, 222, 255]],
])(
  "with the theme %s, tile text is white on cobalt and the picker's page is opaque and readable",
  async (theme, chrome) => {
    const page = await session.open(
      `${CONTROLS}<phone-list-picker label=city mode=full><option>Oslo<option>Rome</phone-list-picker>`,
      { theme, width: 360, media: STILL },
    );
    expect(await page.$eval('phone-tile >>> [part=label]', (label) => getComputedStyle(label).color)).toBe(
      'rgb(255, 255, 255)',
    );
    await page.click('phone-list-picker >>> [role=combobox]');
    await page.waitForSelector('phone-list-picker >>> dialog[open] [role=option]', { visible: true });
    expect([(await pixels(page)).at(350, 400), await axeFindings(page)]).toEqual([chrome, []]);
  },
);
