// npm runs this after installing here, before packing, and when it installs the package from a git URL.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installMissing } from './install.js';
import { node, root } from './run.js';

// `npm pack` does not install anything first.
if (!existsSync(join(root, 'node_modules/@stencil/core'))) installMissing();
node(['scripts/build.js']);
