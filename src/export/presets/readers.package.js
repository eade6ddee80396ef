// The launcher presets, read by programs that others wrote: Android's aapt2, icoutils and libicns.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { aptInstall, onPath } from '../../../scripts/system-packages.js';
import { exportTiles } from '../index';
import { decode } from '../../../test/harness/export/pictures.js';
import { PLAIN, quarters } from '../../../test/harness/export/samples.js';
import { useScratch } from '../../../test/harness/export/scratch.js';

const PACKAGES = ['aapt', 'android-framework-res', 'icoutils', 'icnsutils'];
const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

const scratch = useScratch();
const run = (command, ...args) => execFileSync(command, args, { cwd: scratch.path(), encoding: 'utf8' });
const exported = (preset, tile) => exportTiles({ out: scratch.path(), preset, tiles: [{ name: 'a', ...tile }] });

beforeAll(() => {
  const isReady = () => existsSync(FRAMEWORK) && ['aapt2', 'icotool', 'icns2png'].every(onPath);
  if (!isReady()) aptInstall(PACKAGES);
  if (!isReady()) throw new Error(`A reader is missing. On Debian, run: sudo apt-get install ${PACKAGES.join(' ')}`);
}, 600_000);

test.each([
  ['an icon', { icon: PLAIN }, ['background', 'foreground', 'monochrome']],
  ['a picture', { image: await quarters(500, 500).png().toBuffer() }, ['background', 'foreground']],
])('aapt2 links the res folder of %s into an app', async (_, tile, layers) => {
  await exported('android', tile);
  scratch.write(
    'AndroidManifest.xml',
    `<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.icons">
      <uses-sdk android:minSdkVersion="21"/>
      <application android:icon="@mipmap/ic_launcher" android:roundIcon="@mipmap/ic_launcher_round"/>
    </manifest>`,
  );
  run('aapt2', 'compile', '--dir', 'a/res', '-o', 'res.zip');
  run('aapt2', 'link', '-I', FRAMEWORK, '--manifest', 'AndroidManifest.xml', '-o', 'app.apk', 'res.zip');
  const resources = run('aapt2', 'dump', 'resources', 'app.apk');
  expect(resources.match(/\(file\)/g)).toHaveLength(scratch.list('a').length);
  const tree = run('aapt2', 'dump', 'xmltree', '--file', 'res/mipmap-anydpi-v26/ic_launcher.xml', 'app.apk');
  expect(tree.match(/(?<=E: )[\w-]+/g)).toEqual(['adaptive-icon', ...layers]);
});

/** The width of each picture that a reader wrote to `read`, after a check that it is the white mark on cobalt. */
function widthsRead() {
  return scratch.list('read').map((file) => {
    const { width, at } = decode(scratch.read(`read/${file}`));
    const bar = at(Math.floor(width * 0.8), Math.floor(width * 0.4));
    expect([file, at(0, 0), bar[0] > 200]).toEqual([file, [0, 80, 239, 255], true]);
    return width;
  });
}

test.each([
  ['pwa', 'favicon.ico', [16, 32, 48]],
  ['desktop', 'icon.ico', [32, 16, 24, 48, 64, 256]],
])('icotool reads every size of the %s preset, in order', async (preset, file, sides) => {
  await exported(preset, { icon: PLAIN });
  mkdirSync(scratch.path('read'));
  run('icotool', '--extract', '--output', 'read', `a/${file}`);
  expect(widthsRead()).toEqual(sides);
});

test('icns2png reads icon.icns', async () => {
  await exported('desktop', { icon: PLAIN });
  mkdirSync(scratch.path('read'));
  run('icns2png', '--extract', '--output', 'read', 'a/icon.icns');
  // libicns 0.8 does not know the entries for 128 pixels or for Retina screens, and passes over them.
  expect(widthsRead()).toEqual(expect.arrayContaining([16, 32, 256, 512, 1024]));
});
