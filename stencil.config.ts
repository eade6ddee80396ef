import type { Config } from '@stencil/core';
import { reactOutputTarget } from '@stencil/react-output-target';
import { cssValues } from './scripts/build/css-values.cjs';

/** Stencil gives each static JSX element a 40-digit hash for a key. Hashes do not compress; four digits tell siblings apart. */
const shortKeys = {
  name: 'short-keys',
  renderChunk: (code: string): string => code.replace(/(key: ['"][\da-f]{4})[\da-f]{36}(['"])/g, '$1$2'),
};

export const config: Config = {
  namespace: 'flatphone',
  sourceMap: false,
  // package.json points at the entries that scripts/build writes, not at Stencil's own.
  validatePrimaryPackageOutputTarget: false,
  // An attribute survives a framework rewriting `class`. theme.css holds each control's space until it appears.
  hydratedFlag: { selector: 'attribute', name: 'hydrated' },
  // Stencil's own hiding rule is an inline <style>, which a strict Content-Security-Policy refuses.
  invisiblePrehydration: false,
  autoprefixCss: false,
  extras: { addGlobalStyleToComponents: false },
  plugins: [cssValues()],
  rollupPlugins: { after: [shortKeys] },
  outputTargets: [
    { type: 'dist', collectionDir: null, empty: false },
    { type: 'dist-custom-elements', externalRuntime: false },
    { type: 'docs-json', file: '.build/docs.json' },
    { type: 'docs-custom-elements-manifest', file: 'dist/custom-elements.json' },
    { type: 'docs-vscode', file: 'dist/vscode.html-custom-data.json' },
    reactOutputTarget({ outDir: 'src/react/generated', esModules: true }),
  ],
};
