// Times one tool in a process of its own, and prints JSON: node measure.js <tool> <icons>
import { mkdir, mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mdiTiles } from './icons.js';

const WARM_UP_ICONS = 10;

/** The peer gets as many icons at a time as the exporter takes. */
const LANES = 4;

const TOOLS = {
  async flatphone() {
    const { exportTiles } = await import('../../dist/export/index.js');
    return (tiles, out) => exportTiles({ out, preset: 'web', tiles });
  },
  async favicons() {
    const { favicons } = await import('favicons');
    const icons = { android: false, appleIcon: false, appleStartup: false, favicons: false, yandex: false };
    return async (tiles, out) => {
      const waiting = tiles.values();
      const lane = async () => {
        for (const { name, icon } of waiting) {
          const { images, files } = await favicons(icon, { icons: { ...icons, windows: true } });
          await mkdir(join(out, name), { recursive: true });
          await Promise.all([...images, ...files].map((file) => writeFile(join(out, name, file.name), file.contents)));
        }
      };
      await Promise.all(Array.from({ length: LANES }, lane));
    };
  },
};

const [tool, count] = process.argv.slice(2);
const scratch = await mkdtemp(join(tmpdir(), 'flatphone-bench-'));
try {
  const run = await TOOLS[tool]();
  await run(mdiTiles(WARM_UP_ICONS), join(scratch, 'warm-up'));
  const [tiles, out] = [mdiTiles(Number(count)), join(scratch, 'out')];
  const start = performance.now();
  await run(tiles, out);
  const ms = performance.now() - start;
  const peakMB = process.resourceUsage().maxRSS / 1024;
  const sizes = {};
  for (const file of (await readdir(out, { recursive: true })).filter((name) => name.endsWith('.png'))) {
    sizes[file] = (await stat(join(out, file))).size;
  }
  console.log(JSON.stringify({ ms, peakMB, sizes }));
} finally {
  await rm(scratch, { recursive: true, force: true });
}
