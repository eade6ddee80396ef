// The parts that are plain modules: flatphone/theme and the exporter.
import { build } from 'esbuild';
import { buildExporter } from './exporter.js';

const shared = { format: 'esm', target: 'es2022', logLevel: 'warning' };

/** A file each, so that a bundle that takes `accents` leaves the colour parser out. */
const buildTheme = () =>
  build({
    ...shared,
    entryPoints: ['index', 'accents', 'contrast', 'parse-color'].map((name) => `src/themes/${name}.ts`),
    outdir: 'dist/themes',
    bundle: true,
    packages: 'external',
    plugins: [
      {
        name: 'siblings',
        setup: (b) => b.onResolve({ filter: /^\.\/[\w-]+$/ }, ({ path }) => ({ path: `${path}.js`, external: true })),
      },
    ],
  });

export async function buildModules() {
  await Promise.all([buildTheme(), buildExporter(shared)]);
}
