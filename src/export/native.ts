// The native packages are optional dependencies, so they load on first use.
import type { Resvg } from '@resvg/resvg-js';
import type sharp from 'sharp';
import { ExportError, messageOf } from './problems';

function optional<T>(name: string, purpose: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      throw new ExportError(
        `${purpose} needs the package ${name}, which did not load. Run "npm install --include=optional ${name}". (${messageOf(cause).split('\n')[0]})`,
        { cause },
      );
    }));
}

export const loadSharp: () => Promise<typeof sharp> = optional(
  'sharp',
  'Exporting tiles',
  async () => (await import('sharp')).default,
);

export const loadResvg: () => Promise<typeof Resvg> = optional(
  '@resvg/resvg-js',
  'Drawing <text> in an SVG',
  async () => (await import('@resvg/resvg-js')).Resvg,
);
