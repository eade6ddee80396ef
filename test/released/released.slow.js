import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { readComponents } from '../../scripts/components.js';
import { root } from '../../scripts/run.js';

const here = join(root, 'test/released');
const linesOf = (text) => text.trim().split(/\r?\n/);
let today;

beforeAll(async () => {
  // In a process of its own, it loads the package as a user's Node does, and not as Jest does.
  const { stdout } = await promisify(execFile)(process.execPath, [join(here, 'print-api.js')]);
  today = new Set(linesOf(stdout));
}, 180_000);

test.each(globSync('*.txt', { cwd: here }))('nothing in the record %s has gone', (record) => {
  expect(linesOf(readFileSync(join(here, record), 'utf8')).filter((fact) => !today.has(fact))).toEqual([]);
});

test('a record made today would hold every tag, part and slot that the manual names', () => {
  const documented = readComponents().flatMap(({ tag, parts, slots }) => [
    `tag ${tag}`,
    ...parts.map(({ name }) => `part ${tag} ${name}`),
    ...slots.map(({ name }) => `slot ${tag} ${name || '(default)'}`),
  ]);
  expect(documented.filter((fact) => !today.has(fact))).toEqual([]);
});
