import type { Config } from '@stencil/core';
import { reactOutputTarget } from '@stencil/react-output-target';
import { keepEarlyProperties } from './scripts/build/compiled-output.cjs';
import { cssValues } from './scripts/build/css-values.cjs';
import { entryChunks } from './scripts/build/entry-chunks.cjs';
import { stopIfTagTypesChange } from './scripts/build/tag-types.cjs';

export const config: Config = {
  namespace: 'flatphone',
  sourceMap: false,
  // package.json points at the entries that scripts/build writes, not at Stencil's own.
  validatePrimaryPackageOutputTarget: false,
  // An attribute survives a framework rewriting `class`. theme.css holds each control's space until it appears.
  hydratedFlag: { selector: 'attribute', name: 'hydrated' },
  // Stencil's own hiding rule is an inline <style>, which a strict Content-Security-Policy refuses.
  invisiblePrehydration: false,
  globalScript: 'src/utils/elements/hold-space.ts',
  autoprefixCss: false,
  extras: { addGlobalStyleToComponents: false },
  plugins: [cssValues()],
  rollupPlugins: { after: [entryChunks, keepEarlyProperties, stopIfTagTypesChange()] },
  outputTargets: [
    { type: 'dist', collectionDir: null, empty: false },
    { type: 'dist-custom-elements', externalRuntime: false },
    { type: 'docs-json', file: '.build/docs.json' },
    { type: 'docs-custom-elements-manifest', file: 'dist/custom-elements.json' },
    { type: 'docs-vscode', file: 'dist/vscode.html-custom-data.json' },
    reactOutputTarget({ outDir: 'src/react/generated', esModules: true }),
  ],
};
