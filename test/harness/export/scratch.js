import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Gives each test an empty folder. */
export function useScratch() {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'flatphone-'))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  const path = (...parts) => join(folder, ...parts);
  return {
    path,
    read: (name) => readFileSync(path(name)),
    /** Writes a file, and returns its path. */
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
      return path(name);
    },
    /** Every file under a folder, sorted. */
    list: (name = '') =>
      readdirSync(path(name), { recursive: true })
        .filter((file) => statSync(path(name, file)).isFile())
        .map((file) => file.replaceAll('\\', '/'))
        .sort(),
  };
}
