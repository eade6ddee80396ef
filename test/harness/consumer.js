// A user's project: a folder outside the checkout, with flatphone installed by npm.
import { exec } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { root } from '../../scripts/run.js';

export const INSTALL_TIMEOUT = 420_000;

/** The environment of a new shell: `npm test` leaves its own project's settings in this one. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache)$)|NODE_ENV$|JEST_)/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

/**
 * Sets a project up before the tests around the call, and removes it after them.
 * @param options `app`, a folder of test/package/apps to start from; `packages` and `flags` for `npm install`;
 *   `source`, where flatphone comes from (default: the tarball).
 */
export function useConsumer({ app, packages = [], flags = '', source } = {}) {
  const folder = join(realpathSync(tmpdir()), `flatphone-${randomUUID()}`);
  const consumer = {
    folder,
    path: (name) => join(folder, name),
    write(name, content) {
      mkdirSync(dirname(consumer.path(name)), { recursive: true });
      writeFileSync(consumer.path(name), content);
    },
    /** Runs a command line there. It rejects, with all the output, if the command fails. */
    run: (command) =>
      promisify(exec)(command, { cwd: folder, env }).catch((error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      }),
    /** Bundles a module as the project's own bundler would, and returns the code. */
    async bundle(contents, options = {}) {
      const stdin = { contents, resolveDir: folder, loader: 'tsx' };
      const { outputFiles } = await build({
        stdin,
        bundle: true,
        format: 'esm',
        jsx: 'automatic',
        write: false,
        logLevel: 'silent',
        ...options,
      });
      return outputFiles[0].text;
    },
  };
  beforeAll(async () => {
    consumer.write('package.json', JSON.stringify({ name: 'consumer', private: true, type: 'module' }));
    if (app) cpSync(join(root, 'test/package/apps', app), folder, { recursive: true });
    const from = source ?? process.env.FLATPHONE_TARBALL;
    await consumer.run(`npm install --prefer-offline --no-audit --no-fund ${flags} "${from}" ${packages.join(' ')}`);
  }, INSTALL_TIMEOUT);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return consumer;
}

export const TSC = `node "${join(root, 'node_modules/typescript/bin/tsc')}"`;
