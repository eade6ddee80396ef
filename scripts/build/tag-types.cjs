// Stencil checks the source against src/components.d.ts, and then writes that file again. So the last one is kept, and
// Stencil is started again only if it proves stale.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const FILE = join(__dirname, '../../src/components.d.ts');

const tagTypesNow = () => (existsSync(FILE) ? readFileSync(FILE, 'utf8') : '');

const tagTypesChanged = (before) => before !== tagTypesNow();

/** A Rollup plugin that spares a build the bundling, if it will have to start again. */
function stopIfTagTypesChange() {
  const before = tagTypesNow();
  return {
    name: 'stop-if-tag-types-change',
    buildStart() {
      if (tagTypesChanged(before)) this.error('src/components.d.ts was stale. Build again.');
    },
  };
}

module.exports = { stopIfTagTypesChange, tagTypesChanged, tagTypesNow };
