import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import sharp from 'sharp';
import { renderTile } from '../index';
import { decode } from '../../../test/harness/export/pictures.js';
import { MARK, PLAIN, svg } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';
import { FLAGS } from './flags';
import { run } from './run';

const scratch = useScratch();
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

async function flatphone(args, isTTY = false) {
  const said = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY, write: (text) => (said[name] += text) });
  const status = await run(args, '1.2.3', { stdout: stream('stdout'), stderr: stream('stderr') });
  return { status, ...said };
}

const BADGE = svg(`<circle cx="40" cy="30" r="50" fill="gold"/>${MARK}`);

const exporting = (...args) => flatphone(['export', ...args, '--out', scratch.path('out')]);
const names = () => [...new Set(scratch.list('out').map((file) => file.split('/')[0]))];

describe('the built command', () => {
  const spawn = (args, cli = resolve(manifest.bin.flatphone)) =>
    spawnSync(process.execPath, [cli, ...args], { cwd: scratch.path(), encoding: 'utf8' });

  test('exports an icon, and fails on a bad one with no stack trace', () => {
    scratch.write('icon.svg', PLAIN);
    expect(spawn(['export', 'icon.svg', '--out', 'tiles', '--label', 'mail'])).toMatchObject({
      status: 0,
      stdout: 'Wrote 7 files for 1 tile to tiles.\n',
      stderr: '',
    });
    expect(spawn(['export', 'gone.svg', '--out', 'tiles'])).toMatchObject({
      status: 1,
      stderr: 'error: gone: gone.svg: It cannot be read: there is no such file; check the path.\n',
    });
  });

  test('takes no files of an earlier run as icons', () => {
    scratch.write('art/a.svg', PLAIN);
    const args = ['export', '**/*.{svg,png}', '--out', 'tiles', '--preset', 'phone,android', '--preview'];
    spawn(args);
    expect(spawn(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('for 1 tile') });
  });

  test("takes a file of the user's that only shares its name with one of a preset", () => {
    scratch.write('art/icon.png', PLAIN);
    expect(spawn(['export', 'art/*.png', '--out', '.']).stdout).toContain('for 1 tile');
  });

  test('without the native packages, still helps, and says what to install', () => {
    for (const part of ['dist/export', 'package.json']) cpSync(part, scratch.path(part), { recursive: true });
    mkdirSync(scratch.path('node_modules'));
    for (const name of Object.keys(manifest.dependencies).filter((each) => !each.startsWith('@'))) {
      symlinkSync(resolve('node_modules', name), scratch.path('node_modules', name), 'junction');
    }
    const cli = scratch.path(manifest.bin.flatphone);
    expect(spawn(['--version'], cli)).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(spawn(['export', scratch.write('a.svg', PLAIN), '--out', 'tiles'], cli)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*npm install --include=optional sharp.*\n$/),
    });
  });
});

test('--help and the manual list every flag', async () => {
  const { status, stdout } = await flatphone(['export', '--help']);
  const manual = readFileSync('docs/export.md', 'utf8');
  expect(status).toBe(0);
  expect(
    FLAGS.map(({ name }) => name).filter((name) => !stdout.includes(`--${name} `) || !manual.includes(`--${name}`)),
  ).toEqual([]);
});

test('flags set what the same properties set', async () => {
  const icon = scratch.write('a.svg', PLAIN);
  await exporting(
    icon,
    '--name=b',
    '--template',
    'iconic',
    '--count',
    '7',
    '--label',
    '-5 °C',
    '--icon-color',
    '#fc0',
    '--wide-content-1',
    'Hi',
    '--no-trim',
    '--silhouette=cutout',
    '--padding=12.5%',
  );
  const tile = {
    icon,
    template: 'iconic',
    size: 'wide',
    count: 7,
    label: '-5 °C',
    iconColor: '#fc0',
    wideContent1: 'Hi',
    trim: false,
  };
  expect(scratch.read('out/b/wide.png').equals(await renderTile(tile))).toBe(true);
});

test('flags override a config', async () => {
  scratch.write('a.svg', PLAIN);
  const config = scratch.write(
    'tiles.json',
    JSON.stringify({ out: 'unused', tiles: [{ name: 'a', icon: 'a.svg', plateColor: 'red' }] }),
  );
  expect((await exporting('--config', config, '--preset', 'web', '--plate-color', 'black')).status).toBe(0);
  expect(decode(scratch.read('out/a/mstile-70x70.png')).at(0, 0)).toEqual([0, 0, 0, 255]);
});

test.each([
  [['export', 'a.svg', '--lable', 'x'], 'There is no flag --lable. Did you mean --label?'],
  [['export', 'a.svg', '--output', 'x'], 'Did you mean --out?'],
  [['export', 'a.svg', '--iconColor=red'], 'Did you mean --icon-color?'],
  [['export', 'a.svg', '--preset', 'phone,wbe'], 'Did you mean "web"?'],
  [['export', 'a.svg', '--count', '1.5'], '--count must be a whole number'],
  [['export', 'a.svg', '--padding', '50'], '--padding must be a number from 0 to 49'],
  [['export', 'a.svg', '--silhouette', 'cut-out'], 'Did you mean "cutout"?'],
  [['export', 'a.svg', '--label', '--out', 'x'], '--label needs a value.'],
  [['export', 'a.svg', '--plate-color'], 'starts with # in quotes'],
  [['export', 'a.svg', '--check=no'], '--check takes no value.'],
  [['export', 'a.svg'], '--out tiles'],
  [['export', '--out', 'x'], 'Name an icon'],
  [['export', 'tiles.json'], '--config tiles.json'],
  [['export', '--config', 'gone.json'], 'gone.json: It cannot be read'],
  [['export', 'a.svg', 'b.svg', '--name', 'c', '--out', 'x'], '--name is for a single tile'],
  [['exprot'], 'Did you mean "flatphone export"?'],
])('%j is refused', async (args, message) => {
  expect(await flatphone(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('it expands patterns itself, with either slash, and takes each file once', async () => {
  for (const file of ['a.svg', 'B.SVG', 'deep/c.svg', 'notes.txt', '[d].svg'])
    scratch.write(`art (old)/${file}`, PLAIN);
  const art = scratch.path('art (old)');
  expect((await exporting(`${art}\\**\\*.svg`, `${art}/a.svg`, `${art}/[d].svg`, '--preset', 'web')).status).toBe(0);
  expect(names()).toEqual(['B', '[d]', 'a', 'c']);
});

test('it does what it can of a batch, and reports the rest', async () => {
  const files = ['one/logo.svg', 'two/logo.png', 'good.svg'].map((file) => scratch.write(file, PLAIN));
  const { status, stdout, stderr } = await exporting(...files, scratch.path('*.webp'), '--preset', 'web');
  expect([status, names()]).toEqual([1, ['good']]);
  expect(stdout).toMatch(/^Wrote 6 files for 1 tile .* 3 tiles failed\.\n$/);
  expect(stderr).toContain(`${files[0]} has the same name as ${files[1]}`);
  expect(stderr).toMatch(/\*\.webp: No file matches/);
});

test('--json reports files, notes, warnings and errors, and nothing else is printed', async () => {
  const badge = scratch.write('badge.svg', BADGE);
  const linked = scratch.write('linked.svg', svg(`${MARK}<image href="other.png" width="9" height="9"/>`));
  const { status, stdout, stderr } = await exporting(badge, linked, scratch.write('bad.svg', '<svg>'), '--json');
  expect([status, stderr]).toEqual([1, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    files: expect.arrayContaining([{ path: scratch.path('out/badge/medium.png'), width: 336, height: 336 }]),
    notes: [{ name: 'badge', message: expect.stringContaining('cut out') }],
    warnings: [{ name: 'linked', message: expect.stringContaining('linked.svg') }],
    errors: [{ name: 'bad', message: expect.stringContaining('line 1') }],
  });
  expect(JSON.parse((await exporting('--json', '--nope')).stdout).errors[0].message).toContain('--nope');
});

test('--check fails while the output is missing or stale, and writes nothing', async () => {
  const args = [scratch.write('a.svg', PLAIN), '--preset', 'web'];
  const check = () => exporting(...args, '--check');
  expect([(await check()).status, existsSync(scratch.path('out'))]).toEqual([1, false]);
  await exporting(...args);
  expect(await check()).toMatchObject({ status: 0, stdout: expect.stringContaining('Up to date') });

  // The same picture in other bytes, and Git's line ends on Windows, are not stale.
  scratch.write('out/a/mstile-70x70.png', await sharp(scratch.read('out/a/mstile-70x70.png')).png().toBuffer());
  scratch.write('out/a/browserconfig.xml', scratch.read('out/a/browserconfig.xml').toString().replaceAll('\n', '\r\n'));
  expect((await check()).status).toBe(0);

  rmSync(scratch.path('out/a/mstile-144x144.png'));
  expect(await check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/: mstile-144x144\.png\n$/) });
  await exporting(...args);
  scratch.write('a.svg', svg(`${MARK}<circle cx="30" cy="30" r="2"/>`));
  expect((await check()).stdout).toContain('5 of 6 files');
});

test('it says what it chose for a logo, and that is no warning', async () => {
  expect(await exporting(scratch.write('a.svg', BADGE), '--preset', 'web')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^note: a: .*cut out\.\nWrote/),
    stderr: '',
  });
});

test('--check looks in folders and inside icon files, and sees an alpha channel that a store would refuse', async () => {
  const args = [scratch.write('a.svg', PLAIN), '--preset', 'ios,desktop'];
  const stale = async (...more) =>
    JSON.parse((await exporting(...args, ...more, '--check', '--json')).stdout).stale.map((path) => basename(path));
  await exporting(...args);

  // One channel of one pixel, off by one, as another processor might round it.
  const icns = scratch.read('out/a/icon.icns');
  icns[icns.indexOf('is32') + 9] += 1;
  scratch.write('out/a/icon.icns', icns);
  expect(await stale()).toEqual([]);
  expect(await stale('--padding', '30')).toEqual(expect.arrayContaining(['icon.ico', 'icon.icns', 'AppIcon.png']));

  const appIcon = 'out/a/AppIcon.appiconset/AppIcon.png';
  scratch.write(appIcon, await sharp(scratch.read(appIcon)).ensureAlpha().png().toBuffer());
  scratch.write('out/a/icon.ico', scratch.read('out/a/icon.ico').subarray(0, 40));
  expect((await exporting(...args, '--check')).stderr).toMatch(/: AppIcon\.appiconset.AppIcon\.png, icon\.ico\n$/);
});

test('--preview shows each launcher under its masks', async () => {
  const args = [scratch.write('a.svg', PLAIN), '--preset', 'android,web,pwa,ios,desktop', '--preview', '--json'];
  const { previews } = JSON.parse((await exporting(...args)).stdout);
  expect(previews.map((path) => basename(path, '.png'))).toEqual(
    ['', '-pwa', '-ios', '-desktop'].map((suffix) => `preview${suffix}`),
  );
  const sheet = decode(scratch.read('out/preview.png'));
  const inCell = (column, x, y) => sheet.at(24 + column * 166 + x, 68 + y).join();
  const [plate, page] = ['0,80,239,255', '0,0,0,255'];
  // The corners of the circle and of the rounded square, and the ground of the themed icon.
  expect([inCell(0, 10, 10), inCell(0, 75, 4), inCell(2, 10, 10)]).toEqual([page, plate, plate]);
  expect(inCell(4, 75, 4)).toBe('214,227,255,255');
});

test('progress shows on a terminal only', async () => {
  const args = ['export', ...['a', 'b'].map((name) => scratch.write(`${name}.svg`, PLAIN)), '-o', scratch.path('out')];
  expect((await flatphone(args, true)).stderr).toMatch(/1\/2[^]*2\/2/);
  expect((await flatphone(args)).stderr).toBe('');
});

test.each(['phone', 'windows', 'web'])('--preview shows %s tiles on a wallpaper and on accents', async (preset) => {
  const square = scratch.write('東.svg', svg('<path d="M0 0h50v50H0z"/>'));
  expect((await exporting(square, '--preset', preset, '--preview')).stdout).toContain('preview.png');
  const sheet = decode(scratch.read('out/preview.png'));
  const row = (y) => new Set(Array.from({ length: sheet.width }, (_, x) => sheet.at(x, y).join()));
  expect([...row(50)]).toEqual(expect.arrayContaining(['0,80,239,255', '227,200,0,255']));
  expect(row(50).size).toBeGreaterThan(30);
  expect([row(50).has('255,255,255,255'), row(120).has('255,255,255,255')]).toEqual([false, true]);
});
