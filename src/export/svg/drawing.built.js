import { loadArt } from '../art/load-art';
import { vectorArt } from '../art/art';
import { shareDiffering } from '../pixels/bitmap';
import { whole } from '../pixels/rect';
import { MARK, PLAIN, quarters, svg } from '../../../test/harness/export/samples.js';
import { DRAWN_ALIKE, LEFT_OUT } from '../../../test/harness/export/svg-cases.js';
import { optimizeSvg } from './optimize';
import { parseSvg } from './parse';
import { isPlain } from './plain';
import { serialize } from './tree';

async function load(source, settings) {
  const warnings = [];
  const art = await loadArt(Buffer.from(source), { fonts: [], warn: (text) => warnings.push(text), ...settings });
  return { art, warnings };
}

const cornerOf = async ({ art }) => [...(await art.draw(whole(art), { width: 20, height: 20 })).data.subarray(0, 4)];

test.each(Object.entries(LEFT_OUT))('%s gets a warning that names it', async (_, [source, message]) => {
  expect((await load(source)).warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['hidden text', '<g display="none"><text>東</text></g>'],
  ['text that nothing uses', '<defs><text>Ab</text></defs>'],
  ['a font that nothing uses', '<style>@font-face{font-family:A;src:url(a.woff)}</style>'],
  ['an animation on hover', '<style>@keyframes s{to{opacity:0}}path:hover{animation:s 1s infinite}</style>'],
  ['an animation on a click', '<animate attributeName="x" to="1" dur="1s" begin="click" repeatCount="indefinite"/>'],
  ['a rule that matches nothing', '<style>.none{mask:linear-gradient(red,blue)}</style>'],
  ["an editor's empty boxes", '<flowRoot><flowPara/></flowRoot><foreignObject/>'],
])('%s gets no warning', async (_, body) => {
  expect((await load(svg(body + MARK))).warnings).toEqual([]);
});

test('an SVG that is mostly a small raster gets a warning, and one with a small detail none', async () => {
  const href = `data:image/png;base64,${(await quarters(16, 16).png().toBuffer()).toString('base64')}`;
  const scaled = (by) => load(svg(`<g transform="scale(${by})"><image width="10" height="10" href="${href}"/></g>`));
  expect((await scaled(8)).warnings).toEqual([expect.stringMatching(/16 x 16 pixels is scaled up/)]);
  expect((await scaled(2)).warnings).toEqual([]);
});

test('a white background is paper, unless it is asked for', async () => {
  const source = svg(MARK, 'viewBox="-10 -20 100 100" style="background-color: rgb(255, 255, 255)"');
  const plain = await load(source);
  expect(await cornerOf(plain)).toEqual([0, 0, 0, 0]);
  expect(await cornerOf(await load(await optimizeSvg(plain.art.svg, whole(plain.art)), { keepPaper: true }))).toEqual([
    0, 0, 0, 0,
  ]);
  expect(await cornerOf(await load(source, { keepPaper: true }))).toEqual([255, 255, 255, 255]);
});

test('only bare shapes skip the resolving of CSS', () => {
  expect(isPlain(parseSvg(PLAIN.toString()))).toBe(true);
  expect(Object.keys(DRAWN_ALIKE).filter((name) => isPlain(parseSvg(DRAWN_ALIKE[name])))).toEqual([]);
});

test('art that was changed after loading is written as it now is, and not as its source', async () => {
  const { art } = await load(DRAWN_ALIKE['a light rule']);
  expect(await optimizeSvg(art.svg, whole(art))).toContain('<circle');
  expect(await optimizeSvg({ ...art.svg, children: art.svg.children.slice(0, 1) }, whole(art))).not.toContain(
    '<circle',
  );
});

test('crowded art is scaled from one drawing, which looks like drawing it anew', async () => {
  const dot = (i) =>
    `<circle cx="${(i % 70) + 5}" cy="${Math.floor(i / 70)}" r="${1 + (i % 3)}" fill="#${100 + (i % 9)}"/>`;
  const { art } = await load(svg(Array.from({ length: 4200 }, (_, i) => dot(i)).join('')));
  const [view, size] = [
    { x: 8, y: 12, width: 90, height: 75 },
    { width: 120, height: 100 },
  ];
  const [scaled, anew] = await Promise.all([art, vectorArt(art.svg)].map((each) => each.draw(view, size)));
  expect(scaled.data.equals(anew.data)).toBe(false);
  expect(shareDiffering(scaled, anew, 96)).toBeLessThan(0.01);
});

const times = (count, each) => Array.from({ length: count }, (_, i) => each(i)).join('');
const styled = (css, body = MARK) => svg(`<style>${css}</style>${body}`);

test.each([
  [
    'variables that multiply',
    styled(`svg{--v0:a;${times(40, (i) => `--v${i + 1}:var(--v${i}) var(--v${i});`)}}`),
    /variables grow over/,
  ],
  [
    'a long chain of variables',
    styled(`svg{${times(20_000, (i) => `--v${i}:var(--v${i + 1});`)}}`),
    /nested too deeply/,
  ],
  ['selectors that multiply', styled(`g{${'&amp; &amp; &amp; &amp; &amp; &amp; &amp; &amp;{'.repeat(20)}`), /limit of/],
  [
    'patterns that multiply through a style sheet',
    styled(
      times(9, (i) => `#p${i} rect{fill:url(#p${i + 1})}`),
      times(10, (i) => `<pattern id="p${i}">${'<rect/>'.repeat(10)}</pattern>`),
    ),
    /200,000 elements/,
  ],
])('CSS with %s is refused', async (_, source, message) => {
  await expect(load(source)).rejects.toThrow(message);
});

test('variables and animations cannot make a link to something outside', async () => {
  const { art } = await load(
    styled(
      'svg{--u:ur;--a:"secret.svg#s"}path{fill:var(--u)l(secret.svg#s);stroke:url(var(--a));mask:var(--u)l(var(--a))}',
      `${MARK}<image width="9" height="9"><set attributeName="href" to="secret.png"/></image>
       <rect><set attributeName="fill" to="url(secret.svg#s)"/><set attributeName="onclick" to="secret()"/></rect>`,
    ),
  );
  for (const text of [serialize(art.svg), await optimizeSvg(art.svg, whole(art))]) {
    expect(text).not.toMatch(/url\((?!"?#)|href="(?!#)|onclick/);
  }
});
