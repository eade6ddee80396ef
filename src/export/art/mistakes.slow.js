import sharp from 'sharp';
import { ExportError, exportTiles, renderTile } from '../index';
import {
  alphaGap,
  colorsOf,
  decode,
  inkBox,
  render,
  shareBeyondAntiAliasing,
} from '../../../test/harness/export/pictures.js';
import { MARK, MARK_PATH, PLAIN, onBackdrop, quarters, raster, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();
const reference = await render({ icon: PLAIN });
const PAGE = 'viewBox="-10 -30 120 100"';
const colored = (color) => `<g fill="${color}">${MARK}</g>`;

const ON_BACKDROP = {
  'a JPEG': await raster(onBackdrop('#fff')).jpeg({ quality: 70 }).toBuffer(),
  'a JPEG in colours': await raster(onBackdrop('#1ba1e2', colored('#fff')))
    .jpeg({ quality: 80 })
    .toBuffer(),
  'a pale mark in a flat PNG': await raster(onBackdrop('#fff', colored('#bbb')))
    .flatten()
    .png()
    .toBuffer(),
  'a forgotten rectangle': svg(onBackdrop('#fff'), PAGE),
  'a rectangle smaller than the page': svg(onBackdrop('#fff'), 'viewBox="-100 -100 300 300"'),
  'a rounded app icon': svg(`<rect x="-10" y="-20" width="100" height="100" rx="18" fill="#d00"/>${colored('#fff')}`),
  'small art on a white page': svg(
    `<rect width="100%" height="100%" fill="#fff"/><g transform="translate(900 70)">${MARK}</g>`,
    'viewBox="0 0 2000 2000"',
  ),
};

describe.each(Object.entries(ON_BACKDROP))('%s', (_, icon) => {
  test('is refused as a plain shape, with the ways out', async () => {
    await expect(renderTile({ icon, silhouette: 'shape' })).rejects.toThrow(
      /solid block.*--silhouette auto.*--remove-background.*--icon-color original/,
    );
  });

  test.each([{}, { removeBackground: true }])('gives the plain tile, with smooth edges, with %j', async (settings) => {
    const tile = await render({ icon, ...settings });
    expect(tile.warnings).toEqual([]);
    expect(shareBeyondAntiAliasing(tile, reference)).toBeLessThan(0.01);
    expect(tile.data.filter((alpha, i) => i % 4 === 3 && alpha > 40 && alpha < 215).length).toBeGreaterThan(200);
  });

  test('is kept whole in its own colours', async () => {
    const tile = await render({ icon, iconColor: 'original' });
    expect(tile.at(153, 168)[3]).toBe(255);
  });
});

test("JPEG's specks go with the backdrop, so they do not widen the ink", async () => {
  const disc = onBackdrop('#fff', '<circle cx="50" cy="20" r="30" fill="#fc0"/>');
  const tile = await render(
    { icon: await raster(disc).jpeg({ quality: 60 }).toBuffer(), removeBackground: true },
    { scale: 2 },
  );
  const radius = (i) => Math.hypot((((i - 3) / 4) % 672) - 335.5, Math.floor(i / 4 / 672) - 335.5);
  expect(tile.data.filter((alpha, i) => i % 4 === 3 && alpha > 24 && radius(i) > 118)).toHaveLength(0);
  expect(tile.at(336 - 113, 336)[3]).toBeGreaterThan(200);
});

test('a removed backdrop leaves no rim of its colour', async () => {
  const icon = await raster(onBackdrop('#fff', colored('#a20025')))
    .flatten()
    .png()
    .toBuffer();
  const { data } = await render({ icon, iconColor: 'original', removeBackground: true });
  expect(data.filter((green, i) => i % 4 === 1 && data[i + 2] > 16 && green > 30)).toHaveLength(0);
});

test('icon.svg loses a backdrop that is one shape, and is not written when it cannot', async () => {
  const knockedOut = svg(
    onBackdrop('#fff', '<circle cx="40" cy="20" r="30"/><circle cx="40" cy="20" r="15" fill="#fff"/>'),
    PAGE,
  );
  const warnings = [];
  const tiles = [
    { name: 'shape', icon: ON_BACKDROP['a forgotten rectangle'] },
    { name: 'pixels', icon: knockedOut },
  ];
  await exportTiles(
    { out: scratch.path(), removeBackground: true, tiles },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(alphaGap(await render({ icon: scratch.read('shape/icon.svg') }), reference)).toBeLessThan(32);
  expect(decode(scratch.read('pixels/medium.png')).at(168, 168)[3]).toBe(0);
  expect(scratch.list('pixels')).not.toContain('icon.svg');
  expect(warnings).toEqual([expect.stringMatching(/^pixels: .*no icon\.svg/)]);
});

test('removing the backdrop of art that has none changes nothing', async () => {
  expect(alphaGap(await render({ icon: PLAIN, removeBackground: true }), reference)).toBe(0);
});

test('a backdrop that is neither flat nor a gradient is refused', async () => {
  const icon = await quarters(300, 300).jpeg().toBuffer();
  await expect(renderTile({ icon, removeBackground: true })).rejects.toThrow(/not one flat colour/);
});

test('the lock screen icon of art that keeps its backdrop is still its shape', async () => {
  await exportTiles({
    out: scratch.path(),
    tiles: [{ name: 'a', icon: ON_BACKDROP['a JPEG'], iconColor: 'original' }],
  });
  const lock = decode(scratch.read('a/lock-screen.png'));
  expect([colorsOf(lock), lock.at(14, 19)[3], lock.at(35, 10)[3]]).toEqual([['ffffff'], 0, 255]);
});

test('colours that merge in a plain shape get a warning, and none when they are kept', async () => {
  const icon = svg('<circle cx="30" cy="30" r="30" fill="#fc0"/><circle cx="30" cy="30" r="9" fill="#00f"/>');
  expect((await render({ icon, silhouette: 'shape' })).warnings).toEqual([
    expect.stringMatching(/loses detail.*--silhouette auto.*--icon-color original/),
  ]);
  const kept = await render({ icon, iconColor: 'original' });
  expect([kept.warnings, kept.at(168, 168), kept.at(168, 120)]).toEqual([[], [0, 0, 255, 255], [255, 204, 0, 255]]);
});

test('clear pixels beside kept colours take those colours, so scaling draws no fringe', async () => {
  const tile = await render({ icon: svg(colored('#d00')), iconColor: 'original' });
  expect(tile.at(227, 140)).toEqual([221, 0, 0, 0]);
});

test('a raster that is scaled up gets one warning, with the size that it needs', async () => {
  const icon = await sharp(svg(`<path d="${MARK_PATH}"/>`, 'width="40" height="30" viewBox="0 0 80 60"'))
    .png()
    .toBuffer();
  const warnings = [];
  await exportTiles(
    { out: scratch.path(), tiles: [{ name: 'a', icon }] },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(warnings).toEqual([expect.stringMatching(/scaled up 5\.\d times.* 20[23] x 15[23] pixels/)]);
  expect(inkBox(decode(scratch.read('a/medium.png')))).toMatchObject({ left: 110, right: 226 });
  expect((await render({ image: await quarters(100, 100).png().toBuffer() })).warnings).toEqual([
    expect.stringMatching(/scaled up 3\.4/),
  ]);
});

const blank = (background) =>
  sharp({ create: { width: 9, height: 9, channels: 4, background } })
    .png()
    .toBuffer();

test.each([
  ['no shapes', svg(''), /art is empty/],
  ['shapes with no paint', svg(MARK, 'viewBox="0 0 80 60" fill="none"'), /art is empty/],
  ['shapes off the page', svg(MARK, 'viewBox="500 500 80 60"'), /art is empty/],
  ['a clear PNG', await blank('#0000'), /art is empty/],
  ['a white PNG', await blank('#fff'), /solid block/],
  ['no bytes', Buffer.alloc(0), /file is empty/],
  ['a tag left open', Buffer.from('<svg>\r\n<g>\r\n<path d="M0 0">\r\n</g></svg>'), /broken at line 4/],
  [
    'a bare ampersand after entities',
    Buffer.from('<!DOCTYPE svg [\n<!ENTITY a "1\n2">]>\n<svg id="&a;">\n<title>a & b</title></svg>'),
    /broken at line 5/,
  ],
  ['a file cut short', PLAIN.subarray(0, 90), /broken at line 1/],
  ['two roots', Buffer.from(`${PLAIN}\n${PLAIN}`), /line 2: A second root/],
  ['a web page', Buffer.from('<!DOCTYPE html><html><body>404</body></html>'), /root element is <html>/],
  ['a PDF', Buffer.from('%PDF-1.7\n'), /not an SVG, PNG/],
  ['a PNG cut short', (await raster().png().toBuffer()).subarray(0, 900), /cannot be drawn/],
  ['a damaged .svgz', Buffer.from([0x1f, 0x8b, 8, 0, 1, 2]), /damaged gzip/],
  ['a missing file', 'no/such/icon.svg', /^no\/such\/icon\.svg: .*no such file/],
  ['a folder', 'src', /It is a folder/],
])('%s is an error that says so', async (_, icon, message) => {
  const error = await renderTile({ icon }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ExportError);
  expect(error.message).toMatch(message);
});
