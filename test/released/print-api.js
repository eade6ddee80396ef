// Prints the public API of a built checkout, one fact a line: `node test/released/print-api.js [folder]`.
// The records beside this file are its output for each release.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { root } from '../../scripts/run.js';
import { declaredFacts } from './declared.js';
import { renderedFacts } from './rendered.js';

const folder = resolve(process.argv[2] ?? root);
const read = (path) => readFileSync(join(folder, path), 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const manifest = JSON.parse(read('package.json'));
const { components } = JSON.parse(read('.build/docs.json'));

/** Each import that resolves, with its file. Those behind a pattern are found from the files. */
function readImports() {
  const require = createRequire(join(folder, 'package.json'));
  const subpaths = [
    ...Object.keys(manifest.exports).map((key) => key.slice(1)),
    ...globSync(['dist/define/*.js', 'dist/*.css'], { cwd: folder }).map((file) => file.replace(/.*(?=\/)|\.js$/g, '')),
    '/dist/flatphone/flatphone.esm.js',
  ];
  return [...new Set(subpaths)]
    .filter((subpath) => subpath !== '/index')
    .flatMap((subpath) => {
      try {
        return { name: `flatphone${subpath}`, file: require.resolve(`flatphone${subpath}`) };
      } catch {
        return [];
      }
    });
}

const imports = readImports();
const modules = imports.filter(({ name }) => !name.includes('.'));

const exportFacts = async ({ name, file }) =>
  Object.keys(await import(pathToFileURL(file))).map((key) => `export ${name} ${key}`);

const eventFacts = () =>
  components.flatMap(({ tag, events }) =>
    events.flatMap((each) => [
      `event ${tag} ${each.event}`,
      ...['bubbles', 'composed'].filter((flag) => each[flag]).map((flag) => `event ${tag} ${each.event} ${flag}`),
    ]),
  );

function themeFacts() {
  const css = read('dist/theme.css');
  return [
    ...found(css, /(--phone-[\w-]+):/g).map((name) => `token ${name}`),
    ...found(css, /\[(data-phone-[\w-]+=[\w-]+)\]/g).map((setting) => `theme ${setting}`),
  ];
}

function commandFacts() {
  const help = execFileSync(process.execPath, [join(folder, manifest.bin.flatphone), '--help'], { encoding: 'utf8' });
  const { properties } = JSON.parse(read('dist/export/config.schema.json'));
  return [
    ...found(help, /^ {2}((?:-\w, )?--[\w-]+)/gm).flatMap((names) => names.split(', ').map((name) => `flag ${name}`)),
    ...properties.preset.anyOf.flatMap((choice) => choice.enum ?? []).map((name) => `preset ${name}`),
    ...Object.keys(properties).map((key) => `config ${key}`),
    ...Object.keys(properties.tiles.items.properties).map((key) => `config tiles.${key}`),
  ];
}

const declared = declaredFacts(folder, modules, components);
const facts = [
  ...imports.map(({ name }) => `entry ${name}`),
  ...globSync('dist/*.{css,json}', { cwd: folder }).map((file) => `file ${file}`),
  ...(await Promise.all(modules.map(exportFacts))).flat(),
  ...eventFacts(),
  ...themeFacts(),
  ...commandFacts(),
  ...declared.facts,
  ...(await renderedFacts(folder, declared.members)),
];
console.log([...new Set(facts)].sort().join('\n'));
