import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { crc32, gzipSync } from 'node:zlib';
import { exportTiles, renderTile } from '../index';
import { LIMITS } from '../limits';
import { alphaGap, render } from '../../../test/harness/export/pictures.js';
import { MARK, PLAIN, quarters, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();
const reference = await render({ icon: PLAIN });

async function exported(icon) {
  const warnings = [];
  const tiles = [{ name: 'a', icon: scratch.write('icon.svg', icon) }];
  await exportTiles({ out: scratch.path('out'), tiles }, { onWarning: (text) => warnings.push(text) });
  return { warnings, cleaned: scratch.read('out/a/icon.svg').toString(), tile: await render(tiles[0]) };
}

const links = (base) => `
  <style>@import url("${base}secret.css"); .a{fill:\\75rl(${base}secret.svg#s)} @font-face{src:url(${base}secret.ttf)}</style>
  <image x="-10" y="-20" width="100" height="100" href="${base}secret.png"/>
  <image x="-10" y="-20" width="100" height="100" xlink:href=" ${base}secret.svg"/>
  <use href="${base}secret.svg#s"/>
  <filter id="f"><feImage href="${base}secret.png"/></filter><rect width="90" height="80" filter="url(#f)"/>
  <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${base}secret.svg"/>
  <image width="90" height="80" href="data:image/svg+xml,${encodeURIComponent(svg(`<image width="90" height="80" href="${base}secret.png"/>`))}"/>`;

// Text sends the document through a second renderer.
describe.each([
  ['shapes', ''],
  ['text', '<text font-family="Open Sans"> </text>'],
])('an SVG with %s', (_, extra) => {
  test('cannot draw in another file', async () => {
    scratch.write('secret.png', await quarters(50, 50).png().toBuffer());
    scratch.write('secret.svg', svg('<rect id="s" width="90" height="80"/>'));
    scratch.write('secret.css', 'path{display:none}');
    for (const base of ['', `${scratch.path()}/`, `${pathToFileURL(scratch.path())}/`]) {
      const { tile, cleaned, warnings } = await exported(svg(links(base) + MARK + extra));
      expect(alphaGap(tile, reference)).toBeLessThan(32);
      expect(cleaned).not.toContain('secret');
      expect(warnings.join()).toMatch(/is left out/);
    }
  });

  test('cannot reach the network', async () => {
    const requests = [];
    const server = createServer((request, response) => response.end(void requests.push(request.url)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const base = `http://127.0.0.1:${server.address().port}/`;
      const prolog = `<?xml-stylesheet href="${base}a.css"?><!DOCTYPE svg SYSTEM "${base}a.dtd">`;
      expect((await exported(prolog + svg(links(base) + MARK + extra))).cleaned).not.toContain('127.0.0.1');
      await expect(renderTile({ icon: `${base}a.svg` })).rejects.toThrow(/is a URL/);
      await (await fetch(`${base}from-the-test`)).text();
      expect(requests).toEqual(['/from-the-test']);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

test('an entity cannot read a file', async () => {
  const url = pathToFileURL(scratch.write('secret.txt', 'secret'));
  const icon = Buffer.from(`<!DOCTYPE svg [<!ENTITY x SYSTEM "${url}">]>${svg(`<title>&x;</title>${MARK}`)}`);
  await expect(renderTile({ icon })).rejects.toThrow(/entity "x" names another file/);
});

test('icon.svg carries no script, and keeps the art', async () => {
  const { cleaned, tile } = await exported(
    svg(
      `<script>alert(1)</script><s:script xmlns:s="http://www.w3.org/2000/svg">alert(2)</s:script>
       <h:script xmlns:h="http://www.w3.org/1999/xhtml">alert(3)</h:script>
       <foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="javascript:alert(4)"/></foreignObject>
       <a href=" JaVa&#10;Script:alert(5)" ONCLICK="alert(6)"><set attributeName="href" to="javascript:alert(7)"/>${MARK}</a>
       <use href="data:image/svg+xml,alert(8)"/><handler>alert(9)</handler>
       <title>&lt;/title>&lt;b></title>`,
      'viewBox="-10 -20 100 100" onload="alert(10)"',
    ),
  );
  expect(cleaned).not.toMatch(/alert|script|<b>|<a\b/i);
  expect(alphaGap(tile, reference)).toBeLessThan(32);
});

const nested = (depth) => svg('<g>'.repeat(depth) + MARK + '</g>'.repeat(depth));
const levels = (count, each) => Array.from({ length: count }, (_, i) => each(i)).join('');

async function pngClaiming(width, height) {
  const png = await quarters(8, 8).png().toBuffer();
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const oversized = () => svg(' '.repeat(LIMITS.textBytes) + MARK);
const withEntities = (declarations, body) =>
  Buffer.from(`<!DOCTYPE svg [${declarations}]>${svg(`<title>${body}</title>`)}`);

test.each([
  ['a large file', oversized, /limit of 20 MB/],
  ['a large file, zipped', () => gzipSync(oversized(), { level: 1 }), /20 MB once it is unzipped/],
  [
    'entities that multiply',
    () =>
      withEntities(`<!ENTITY e0 "ha">${levels(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`)}`, '&e12;'),
    /20 MB once its entities/,
  ],
  [
    'one entity used often',
    () => withEntities(`<!ENTITY e "${'a'.repeat(50_000)}">`, '&e;'.repeat(50_000)),
    /20 MB once its entities/,
  ],
  ['an entity inside itself', () => withEntities('<!ENTITY e "&e;">', '&e;'), /levels deep/],
  ['deep nesting', () => nested(100_000), /limit of 45 levels deep/],
  [
    'copies that multiply',
    () =>
      svg(`<g id="u0">${MARK}</g>${levels(9, (i) => `<g id="u${i + 1}">${`<use href="#u${i}"/>`.repeat(10)}</g>`)}`),
    /200,000 elements/,
  ],
  ['a copy of itself', () => svg(`<g id="a">${MARK}<use href="#a"/></g>`), /"a" refers to itself/],
  ['a huge raster', () => pngClaiming(20_000, 20_000), /limit of 100 megapixels/],
  [
    'a huge raster in an SVG',
    async () => svg(`<image href="data:image/png;base64,${(await pngClaiming(20_000, 20_000)).toString('base64')}"/>`),
    /embedded.*100 megapixels/,
  ],
])('%s is refused', async (_, make, message) => {
  await expect(renderTile({ icon: await make() })).rejects.toThrow(message);
});

test('art at the limit of depth, or on a vast page, is drawn', async () => {
  const vast = svg(MARK, 'width="9000000" height="9000000" viewBox="-10 -20 100 100"');
  for (const icon of [nested(LIMITS.depth - 2), vast])
    expect(alphaGap(await render({ icon }), reference)).toBeLessThan(32);
});
