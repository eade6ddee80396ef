import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/run.js';

const here = join(root, 'test/frameworks');

/** Serves this folder's packages at /libraries: give it to `useBrowser`. */
export const LIBRARIES = { '/libraries': 'test/frameworks/node_modules' };

/** One copy of each library for the app and the wrappers, which would otherwise find the repository's own. */
const SHARED = /^(react|react-dom|react-router|vue|vue-router)(\/|$)/;

/** A plugin that looks for some packages from a folder, whoever imports them. */
const resolveFrom = (resolveDir, filter) => ({
  name: resolveDir,
  setup: (builder) =>
    builder.onResolve({ filter }, ({ path, kind, pluginData }) =>
      pluginData?.isMoved ? undefined : builder.resolve(path, { kind, resolveDir, pluginData: { isMoved: true } }),
    ),
});

/** The first code block in a language, from a page of the manual. */
export const example = (page, language) =>
  new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(readFileSync(join(root, page), 'utf8'))[1];

/** A plugin for `appScript`, by which the app imports `code` as "example". */
export const asExample = (code, loader = 'js') => ({
  name: 'example',
  setup(builder) {
    builder.onResolve({ filter: /^example$/ }, ({ path }) => ({ path, namespace: 'example' }));
    builder.onLoad({ filter: /./, namespace: 'example' }, () => ({ contents: code, loader, resolveDir: here }));
  },
});

/** Bundles an app of ./apps, serves it, and returns its script tag. It imports `flatphone/…` as a user would. */
export async function appScript(site, name, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [join(here, 'apps', name)],
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    logLevel: 'error',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    ...options,
    plugins: [resolveFrom(root, /^flatphone/), resolveFrom(here, SHARED), ...(options.plugins ?? [])],
  });
  return `<script type="module" src="${site.add(`/apps/${name}.js`, outputFiles[0].text, 'text/javascript')}"></script>`;
}
