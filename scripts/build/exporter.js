// flatphone/export, the command, and the config file's JSON Schema.
import { chmod } from 'node:fs/promises';
import { build } from 'esbuild';
import { write } from './write.js';

async function writeSchema(shared) {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ['src/export/config/schema.ts'],
    bundle: true,
    write: false,
  });
  const { configSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  await write('dist/export/config.schema.json', `${JSON.stringify(configSchema, null, 2)}\n`);
}

export async function buildExporter(shared) {
  // Splitting shares the code of the two entries, and keeps SVGO out until a file needs it.
  await build({
    ...shared,
    entryPoints: ['src/export/index.ts', 'src/export/cli.ts'],
    outdir: 'dist/export',
    platform: 'node',
    bundle: true,
    splitting: true,
    packages: 'external',
  });
  await chmod('dist/export/cli.js', 0o755);
  await writeSchema(shared);
}
