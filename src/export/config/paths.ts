import type { ExportConfig } from '../types';
import { CONFIG_FIELDS, NAMED_TILE_FIELDS, type Fields } from './fields';

function mapFields<T extends object>(settings: T, fields: Fields, change: (path: string) => string): T {
  const entries = Object.entries(settings).map(([key, value]: [string, unknown]) => {
    const { kind } = fields[key];
    const mapItem = (item: unknown): unknown => {
      if (kind === 'tile') return mapFields(item as object, NAMED_TILE_FIELDS, change);
      return (kind === 'path' || kind === 'art') && typeof item === 'string' ? change(item) : item;
    };
    return [key, Array.isArray(value) ? value.map(mapItem) : mapItem(value)];
  });
  return Object.fromEntries(entries) as T;
}

/** A checked config with `change` applied to each path in it. */
export const mapPaths = (config: ExportConfig, change: (path: string) => string): ExportConfig =>
  mapFields(config, CONFIG_FIELDS, change);

/** The files that a checked config names. */
export function inputPaths(config: ExportConfig): string[] {
  const paths = new Set<string>();
  mapFields({ tiles: config.tiles, fonts: config.fonts }, CONFIG_FIELDS, (path) => (paths.add(path), path));
  return [...paths];
}
