// The source's imports point one way. Imports of types count too.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { root } from '../scripts/run.js';

const GENERATED = ['src/*.ts', 'src/react/index.ts', 'src/react/generated'];
const files = globSync('src/**/*.{ts,tsx}', { cwd: root, ignore: GENERATED });

const importsOf = new Map(
  files.map((file) => {
    const paths = [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\(? ?)'(\.[^']*)'/g)];
    const targets = paths.map(([, path]) => posix.join(posix.dirname(file), path));
    const candidates = targets.flatMap((target) => [`${target}.ts`, `${target}.tsx`, `${target}/index.ts`]);
    return [file, candidates.filter((candidate) => files.includes(candidate))];
  }),
);

const isShared = (file) => /^src\/(utils|themes)\//.test(file);
/** A control, a module, the exporter or the wrappers. */
const homeOf = (file) => /^src\/((components|modules)\/)?[^/]+/.exec(file)[0];

test('a file imports only from its own folder, utils and themes', () => {
  const pairs = [...importsOf].flatMap(([file, targets]) => targets.map((target) => [file, target]));
  expect(pairs.length).toBeGreaterThan(files.length);
  expect(pairs.filter(([file, target]) => !isShared(target) && homeOf(target) !== homeOf(file))).toEqual([]);
});

test('no import leads back to where it started', () => {
  const cleared = new Set();
  const circles = [];
  function visit(file, trail) {
    if (trail.includes(file)) return circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (cleared.has(file)) return;
    for (const target of importsOf.get(file)) visit(target, [...trail, file]);
    cleared.add(file);
  }
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test('only utils/history touches history', () => {
  const touches = /\b(history\.\w|addEventListener\('popstate|'popstate'|'hashchange'|new CloseWatcher|\bnavigation\.)/;
  // The routers' adapters read the place that their own router keeps in the entry's state.
  const others = files.filter((file) => !/^src\/(utils\/history|export|react|vue)\//.test(file));
  const code = (file) => readFileSync(join(root, file), 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  expect(touches.test(code('src/utils/history/back.ts'))).toBe(true);
  expect(others.filter((file) => touches.test(code(file)))).toEqual([]);
});
