// The modules that list the entries, written from the folders so that nobody keeps a list.
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { classNameOf, readComponents } from '../components.js';
import { entryFolders } from '../folders.cjs';
import { chunkOf } from './entry-chunks.cjs';
import { write } from './write.js';

const NOTICE = '// The build writes this file. See "Adding a control" in docs/architecture.md.';

const writeLines = (path, lines) => write(path, `${lines.join('\n')}\n`);

/** src/index.ts: every type that a tag's members name, and all that the folders export. */
export const writeSourceIndex = () =>
  writeLines('src/index.ts', [
    NOTICE,
    "export type * from './components';",
    ...entryFolders()
      .filter(({ index }) => index)
      .map(({ folder }) => `export * from '${folder.replace('src', '.')}/index';`),
  ]);

/** src/react/index.ts: each tag's hand-written wrapper if it has one, or else the generated one. */
export const writeReactIndex = () =>
  writeLines('src/react/index.ts', [
    NOTICE,
    ...readComponents().map(({ tag }) => {
      const name = tag.replace('phone-', '');
      const source = existsSync(`src/react/${name}.ts`) ? name : `generated/${tag}`;
      return `export { ${classNameOf(tag)} } from './${source}';`;
    }),
  ]);

/** Whether an index.ts exports anything but types. If not, its empty chunk is removed. */
async function keepChunk(name) {
  const file = `dist/components/${chunkOf(name)}`;
  if (!existsSync(file)) throw new Error(`Stencil did not write ${file}. See scripts/build/entry-chunks.cjs.`);
  if (/\bexport\b/.test(await readFile(file, 'utf8'))) return true;
  await rm(file);
  return false;
}

async function writeEntry({ name, folder, index, tags }) {
  const hasCode = index && (await keepChunk(name));
  await writeLines(`dist/define/${name}.js`, [
    ...tags.map((tag) => `import { defineCustomElement as define${classNameOf(tag)} } from '../components/${tag}.js';`),
    ...(hasCode ? [`export * from '../components/${chunkOf(name)}';`] : []),
    ...tags.map((tag) => `define${classNameOf(tag)}();`),
  ]);
  await writeLines(`dist/define/${name}.d.ts`, [
    "import '../types/index.js';",
    ...(index ? [`export * from '${folder.replace('src', '../types')}/index.js';`] : []),
  ]);
}

/** Refuses what would build, but could not be imported as `flatphone/<folder>`. */
async function checkEntries(entries) {
  const { exports } = JSON.parse(await readFile('package.json', 'utf8'));
  for (const { name, folder } of entries) {
    if (Object.hasOwn(exports, `./${name}`) || entries.filter((other) => other.name === name).length > 1) {
      throw new Error(`There already is a flatphone/${name}. Rename ${folder}.`);
    }
  }
  const lost = readComponents().find(({ tag }) => !entries.some(({ tags }) => tags.includes(tag)));
  if (lost) throw new Error(`<${lost.tag}> is in no entry. Move ${lost.filePath} into a folder of src/components.`);
}

/** dist/define: a module for each entry, which registers its tags, and one for them all. */
export async function writeEntries(entries) {
  await checkEntries(entries);
  await Promise.all(entries.map(writeEntry));
  await writeLines(
    'dist/define/index.js',
    entries.map(({ name }) => `export * from './${name}.js';`),
  );
  await writeLines('dist/define/index.d.ts', ["export * from '../types/index.js';"]);
}
