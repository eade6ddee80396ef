// The build's steps, in order, with the globs that each `reads` and `writes`. No file is written by two of them.
// A step is loaded only if it runs.
import { node } from '../run.js';

const except = (globs) => globs.map((glob) => `!${glob}`);

/** The source is TypeScript. The scripts among it are its tests. */
const NO_TESTS = '!src/**/*.js';
const EXPORTER_SOURCE = ['src/{export,themes,utils}/**', '!src/**/*.css', NO_TESTS];
const DEMO_ICON = 'www/art/sample-icon.svg';

const FONTS = ['dist/fonts/**', 'dist/fonts.css'];
const MODULES = ['dist/export/**', 'dist/themes/**'];
const WRAPPERS = ['dist/{react,vue}/**', 'src/react/index.ts'];
const TYPES = ['dist/types/export/**'];
const TAG_TYPES = 'src/components.d.ts';

export const STEPS = {
  controls: {
    reads: ['src/**', ...except(['src/{export,react,vue}/**', 'src/index.ts', TAG_TYPES]), NO_TESTS],
    writes: [
      ...['dist/**', '.build/docs.json', 'src/index.ts', 'src/react/generated/**', TAG_TYPES],
      ...except([...FONTS, ...MODULES, ...WRAPPERS, ...TYPES]),
    ],
    keeps: [TAG_TYPES],
    run: async () => (await import('./controls.js')).buildControls(),
  },
  fonts: {
    reads: [],
    writes: FONTS,
    run: async () => (await import('./fonts.js')).buildFonts(),
  },
  modules: {
    reads: EXPORTER_SOURCE,
    writes: MODULES,
    run: async () => (await import('./modules.js')).buildModules(),
  },
  wrappers: {
    reads: [
      'src/{react,vue}/**',
      'dist/custom-elements.json',
      'dist/**/*.d.ts',
      ...except([...WRAPPERS, ...TYPES]),
      NO_TESTS,
    ],
    writes: WRAPPERS,
    run: async () => (await import('./wrappers.js')).buildWrappers(),
  },
  types: {
    reads: EXPORTER_SOURCE,
    writes: TYPES,
    run: async () => (await import('./types.js')).buildTypes(),
  },
};

/** What the demo app shows, which is no part of the package. */
export const DEMO_STEPS = {
  tiles: {
    reads: [...MODULES, ...FONTS, DEMO_ICON],
    writes: ['.build/tiles/**'],
    run: () => node(['dist/export/cli.js', 'export', DEMO_ICON, '--out', '.build/tiles', '--preset', 'phone,pwa']),
  },
};
