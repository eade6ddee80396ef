import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/** Each control's public API with its JSDoc, as the last build recorded it. */
export const readComponents = () => JSON.parse(readFileSync(join(root, '.build/docs.json'), 'utf8')).components;
