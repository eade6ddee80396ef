import { mkdirSync, openSync, closeSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { BatchError, exportTiles } from '../index';
import { PLAIN, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const scratch = useScratch();
const OTHER = svg('<circle cx="30" cy="30" r="20"/>');
const run = (tiles, preset = 'web') => exportTiles({ out: scratch.path('out'), preset, tiles });
const failing = (...args) =>
  run(...args).then(
    () => undefined,
    (error) => error,
  );
const snapshot = (folder) =>
  Object.fromEntries(scratch.list(folder).map((file) => [file, scratch.read(`${folder}/${file}`).toString('base64')]));

test('a bad input leaves its earlier files as they were, and the rest is done and reported', async () => {
  await run([{ name: 'bad', icon: PLAIN }], 'phone');
  const before = snapshot('out/bad');
  // Only its back fails, after its other files are drawn.
  const bad = { name: 'bad', icon: OTHER, backImage: scratch.path('missing.png') };
  const error = await failing([{ name: 'first', icon: PLAIN }, bad, { name: 'last', icon: PLAIN }], 'phone');
  expect(error).toBeInstanceOf(BatchError);
  expect(error.failures.map(({ name }) => name)).toEqual(['bad']);
  expect(error.message).toMatch(/^bad: .*missing\.png: It cannot be read/);
  expect(error.files).toHaveLength(14);
  expect(scratch.list('out')).toHaveLength(21);
  expect(snapshot('out/bad')).toEqual(before);
});

test('a file that cannot be written leaves the others of its tile as they were, with no litter', async () => {
  scratch.write('out/a/mstile-70x70.png', 'earlier');
  mkdirSync(scratch.path('out/a/mstile-310x310.png'));
  expect((await failing([{ name: 'a', icon: PLAIN }])).message).toMatch(/mstile-310x310\.png is a folder/);
  expect(snapshot('out/a')).toEqual({ 'mstile-70x70.png': btoa('earlier') });
});

test('a file is replaced whole: a reader that has it open keeps the old one', async () => {
  const [{ path }] = await run([{ name: 'a', icon: PLAIN }]);
  const [before, reader] = [readFileSync(path), openSync(path)];
  await run([{ name: 'a', icon: OTHER }]);
  expect([readFileSync(reader).equals(before), readFileSync(path).equals(before)]).toEqual([true, false]);
  closeSync(reader);
});

test('a file that would not change is not touched', async () => {
  const [{ path }] = await run([{ name: 'a', icon: PLAIN }]);
  const { ino, mtimeMs } = statSync(path);
  await run([{ name: 'a', icon: PLAIN }]);
  expect(statSync(path)).toMatchObject({ ino, mtimeMs });
});

test("an input is never overwritten: its own, another tile's, or one behind a link", async () => {
  const input = scratch.write('out/a/icon.svg', PLAIN);
  symlinkSync(scratch.path('out/a'), scratch.path('link'), 'junction');
  for (const tiles of [
    [{ name: 'a', icon: input }],
    [
      { name: 'a', icon: OTHER },
      { name: 'b', icon: input },
    ],
    [{ name: 'a', icon: scratch.path('link/icon.svg') }],
  ]) {
    expect((await failing(tiles, 'phone')).message).toMatch(/^a: .*icon\.svg is an input/);
    expect(snapshot('out/a')).toEqual({ 'icon.svg': PLAIN.toString('base64') });
  }
});

test.each([
  '..',
  '.',
  '',
  '../beside',
  'a/../../beside',
  '..\\beside',
  '.. ',
  'C:beside',
  'nul',
  'a\0b',
  'x'.repeat(300),
])('the name %j is refused', async (name) => {
  expect((await failing([{ name, icon: PLAIN }])).message).toMatch(/cannot name a folder/);
  expect(scratch.list()).toEqual([]);
});

test('a name cannot leave out as a whole path or through a link', async () => {
  for (const folder of ['out', 'beside']) mkdirSync(scratch.path(folder));
  symlinkSync(scratch.path('beside'), scratch.path('out/a'), 'junction');
  const { failures } = await failing(['a', scratch.path('beside')].map((name) => ({ name, icon: PLAIN })));
  expect(failures.map(({ error }) => error.message)).toEqual([
    expect.stringContaining('outside'),
    expect.stringContaining('cannot name'),
  ]);
  expect(scratch.list('beside')).toEqual([]);
});

test('tiles whose names some system takes as one both fail', async () => {
  const error = await failing(['Café', 'fine', 'cafe\u0301'].map((name) => ({ name, icon: PLAIN })));
  expect(error.message).toMatch(/tile 1 has the same name as tile 3/);
  expect(new Set(scratch.list('out').map((file) => file.split('/')[0]))).toEqual(new Set(['fine']));
});

test('a tile with nothing to draw, and an out that is a file, are errors', async () => {
  expect((await failing([{ name: 'a' }])).message).toMatch(/nothing to draw/);
  scratch.write('out', 'mine');
  expect((await failing([{ name: 'a', icon: PLAIN }])).message).toMatch(/cannot be written: a file stands where/);
});
