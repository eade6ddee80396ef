import type { ExportConfig } from '../types';

const MAX_NAME_BYTES = 255;

/** The rules are those of every system at once, so that what works here works on a colleague's Windows. */
function nameFault(name: string): string | undefined {
  if (/^\.*$/.test(name) || /[/\\]/.test(name)) return 'it must be one folder inside out, with no / or \\';
  if (/[<>:"|?*\p{Cc}]/u.test(name)) return 'it may not hold < > : " | ? * or a control character';
  if (/[. ]$/.test(name)) return 'it may not end in a dot or a space';
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return 'Windows reserves it';
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return 'it is too long';
  return undefined;
}

/** Windows and macOS take names that differ only in case, or in how an accent is encoded, as one. */
const folderOf = (name: string): string => name.normalize().toLowerCase();

/** For each tile, why its name cannot be used, if it cannot. */
export function nameFaults(tiles: ExportConfig['tiles']): (string | undefined)[] {
  const sharing = new Map<string, number[]>();
  tiles.forEach(({ name }, i) => {
    if (!sharing.get(folderOf(name))?.push(i)) sharing.set(folderOf(name), [i]);
  });
  const describe = (i: number): string => (typeof tiles[i].icon === 'string' ? tiles[i].icon : `tile ${i + 1}`);
  return tiles.map(({ name }, i) => {
    const fault = nameFault(name);
    if (fault) return `${JSON.stringify(name)} cannot name a folder: ${fault}. Choose another name.`;
    const other = sharing.get(folderOf(name))?.find((index) => index !== i);
    if (other === undefined) return undefined;
    return `${describe(i)} has the same name as ${describe(other)}, so neither is written. Rename one.`;
  });
}
