import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { exportTiles, renderTile } from '../index';
import { decode } from '../../../test/harness/export/pictures.js';
import { PLAIN, quarters } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';
import { checkConfig } from './check';
import { readConfigFile } from './config-file';

const scratch = useScratch();
const VERSION_1 = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
const fitsSchema = new Ajv().compile(JSON.parse(readFileSync('dist/export/config.schema.json', 'utf8')));
const read = (content) => readConfigFile(scratch.write('site/tiles.json', content));

test('a version 1 file fits the schema and exports, with paths relative to itself', async () => {
  expect(fitsSchema(JSON.parse(VERSION_1))).toBe(true);
  scratch.write('site/art/mark.svg', PLAIN);
  scratch.write('site/art/photo.png', await quarters(700, 400).png().toBuffer());
  await exportTiles(await read(VERSION_1));
  expect(scratch.list('site/tiles')).toEqual(
    expect.arrayContaining(['café/wide-back.png', 'agenda/icon.svg', 'photos/mstile-310x150.png']),
  );
  const medium = decode(scratch.read('site/tiles/café/medium.png'));
  expect([medium.at(2, 2), medium.at(207, 150)]).toEqual([
    [162, 0, 37, 255],
    [255, 226, 168, 255],
  ]);
});

test.each([
  ['a BOM', `\uFEFF${VERSION_1}`],
  ['CRLF', VERSION_1.replace(/\r?\n/g, '\r\n')],
  ['UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le').swap16()],
  ['UTF-16 and no BOM', Buffer.from(VERSION_1, 'utf16le')],
  ['backslashes in paths', VERSION_1.replaceAll('art/', 'art\\\\')],
  ['comments and trailing commas', `// tiles\n${VERSION_1.replace('"10:00"', '"10:00", /* sharp */')}`],
])('it reads the same with %s', async (_, content) => {
  expect(await read(content)).toEqual(await read(VERSION_1));
});

test.each([
  ['a code page', Buffer.from(VERSION_1, 'latin1'), /tiles\.json: Line 11 is not UTF-8/],
  ['a missing comma', VERSION_1.replace('"trim": true,', '"trim": true'), /broken at line 8: comma expected/],
  ['a lone backslash', VERSION_1.replace('art/mark', 'art\\mark'), /line 14.*with \//],
  ['a backslash that makes a control character', VERSION_1.replace('art/photo', 'art\\tile'), /backImage.*with \//],
  ['nothing in it', '', /broken at line 1/],
  ['endless nesting', '['.repeat(200_000), /nested too deeply/],
  ['a newer version', '{"version": 2, "sheets": []}', /is version 2.*Update flatphone\.$/],
])('a file with %s is refused', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

const withTile = (tile) => ({ out: 'o', tiles: [{ name: 'a', ...tile }] });

test.each([
  [{ ...withTile(), presets: 'web' }, 'config has an unknown key, "presets". Did you mean "preset"?'],
  [{ ...withTile(), label: 'a' }, '"label". Set it on each tile.'],
  [withTile({ lable: 'a' }), 'config.tiles[0] has an unknown key, "lable". Did you mean "label"?'],
  [withTile({ 'icon-colour': 'red' }), 'Did you mean "iconColor"?'],
  [withTile({ constructor: 1 }), 'unknown key, "constructor"'],
  [{ ...withTile(), preset: ['web', 'widows'] }, 'not "widows". Did you mean "windows"?'],
  [{ ...withTile(), preset: [] }, 'empty list'],
  [withTile({ count: '3' }), 'config.tiles[0].count must be a whole number'],
  [withTile({ padding: 50 }), 'padding must be a number from 0 to 49'],
  [{ ...withTile(), silhouette: 'holes' }, 'silhouette must be "auto", "shape" or "cutout"'],
  [withTile({ count: -1 }), 'whole number, 0 or more'],
  [withTile({ label: null }), 'label must be text'],
  [withTile({ images: 'a.png' }), 'must be a list'],
  [{ tiles: [] }, 'config needs "out"'],
  [{ out: 'o', tiles: [{}] }, 'config.tiles[0] needs "name"'],
  [[], 'config must be an object'],
])('%j is refused by the exporter and by the schema', (config, message) => {
  expect(() => checkConfig(config)).toThrow(message);
  expect(fitsSchema(config)).toBe(false);
});

test.each([
  [{ iconColor: 'blu' }, {}, /tile\.iconColor must be "original" or an accent name/],
  [{ size: 'huge' }, {}, /tile\.size must be "medium", "small", "wide" or "large"/],
  [{}, { scale: 0 }, /options\.scale must be a number above 0/],
  [{}, { scale: 1000 }, /100 megapixels/],
  [{}, { font: [] }, /Did you mean "fonts"/],
  [{ template: 'iconic', backContent: 'a' }, { face: 'back' }, /has no back/],
])('renderTile(%j, %j) is refused', async (tile, options, message) => {
  await expect(renderTile(tile, options)).rejects.toThrow(message);
});
