// Real icons, from @mdi/svg.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('../../node_modules/@mdi/svg/svg', import.meta.url));

/** `count` tiles, spread evenly over the whole set. */
export function mdiTiles(count) {
  const files = readdirSync(FOLDER).sort();
  const length = Math.min(count, files.length);
  return Array.from({ length }, (_, i) => files[Math.floor((i * files.length) / length)]).map((file) => ({
    name: basename(file, '.svg'),
    icon: join(FOLDER, file),
  }));
}
