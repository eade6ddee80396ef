// Exports every icon of @mdi/svg through the phone preset, checks each medium.png, and lists what fails.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { BatchError, exportTiles } from '../../dist/export/index.js';
import { mdiTiles } from './icons.js';

const [SIDE, MARGIN] = [336, 110];
const BATCH = 250;

async function faultIn(file) {
  const data = await sharp(readFileSync(file)).toColorspace('srgb').raw().toBuffer();
  if (data.length !== SIDE * SIDE * 4) return 'wrong size';
  const margins = { left: SIDE, top: SIDE, right: SIDE, bottom: SIDE };
  for (let i = 0; i < SIDE * SIDE; i++) {
    if (data.readUIntBE(i * 4, 3) !== 0xffffff) return 'not white';
    if (!data[i * 4 + 3]) continue;
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    margins.left = Math.min(margins.left, x);
    margins.top = Math.min(margins.top, y);
    margins.right = Math.min(margins.right, SIDE - 1 - x);
    margins.bottom = Math.min(margins.bottom, SIDE - 1 - y);
  }
  const { left, top, right, bottom } = margins;
  const fills = Math.min(left, top, right, bottom) === MARGIN && Math.min(left + right, top + bottom) <= 2 * MARGIN + 1;
  const centred = Math.abs(left - right) <= 1 && Math.abs(top - bottom) <= 1;
  return fills && centred ? undefined : `margins ${JSON.stringify(margins)}`;
}

const all = mdiTiles(Infinity);
const faults = [];
const bytes = { before: 0, after: 0 };
for (let first = 0; first < all.length; first += BATCH) {
  const tiles = all.slice(first, first + BATCH);
  const out = mkdtempSync(join(tmpdir(), 'flatphone-icons-'));
  const failures = await exportTiles({ out, tiles }, { onWarning: (warning) => faults.push(warning) }).then(
    () => [],
    (error) => (error instanceof BatchError ? error.failures : Promise.reject(error)),
  );
  for (const { name, icon } of tiles) {
    const failure = failures.find((each) => each.name === name);
    const fault = failure?.error.message ?? (await faultIn(join(out, name, 'medium.png')));
    if (fault) faults.push(`${name}: ${fault}`);
    if (failure) continue;
    bytes.before += readFileSync(icon).length;
    bytes.after += readFileSync(join(out, name, 'icon.svg')).length;
  }
  rmSync(out, { recursive: true });
  console.error(`${first + tiles.length} of ${all.length}, ${faults.length} faults`);
}

for (const fault of faults) console.log(fault);
console.log(`${all.length} icons, ${faults.length} faults. SVG: ${bytes.before} bytes in, ${bytes.after} out.`);
process.exitCode = faults.length ? 1 : 0;
