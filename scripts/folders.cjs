// Finds the package's entries in the source. CommonJS, because that is how Stencil loads its config.
const { existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');

const foldersIn = (parent) =>
  (existsSync(join(root, parent)) ? readdirSync(join(root, parent), { withFileTypes: true }) : [])
    .filter((item) => item.isDirectory() && !item.name.startsWith('.'))
    .map(({ name }) => {
      const index = join(root, parent, name, 'index.ts');
      return { name, folder: `${parent}/${name}`, index: existsSync(index) ? index : undefined };
    });

/** A family's folder holds what its controls share, and a folder with an index.ts for each. */
function membersOf(entry) {
  const members = foldersIn(entry.folder).filter(({ index }) => index);
  return members.length ? members : [entry];
}

/** Each folder that may be an entry: its `name`, its path from the root, and the full path of its `index`, if any. */
const entryFolders = () =>
  ['src/components', 'src/modules']
    .flatMap(foldersIn)
    .flatMap(membersOf)
    .sort((a, b) => (a.name < b.name ? -1 : 1));

module.exports = { entryFolders };
