import { globSync } from 'tinyglobby';
import { root } from './scripts/run.js';
import { hasRepeats } from './test/harness/repeats.js';

const withRepeats = globSync('{src,test}/**/*.e2e.js', { cwd: root, ignore: ['**/node_modules'] }).filter((file) =>
  hasRepeats(root + file),
);

const shared = {
  roots: ['src', 'test'],
  // These are other projects, with modules and test runners of their own.
  modulePathIgnorePatterns: ['<rootDir>/test/package/apps/', '<rootDir>/test/frameworks/apps/'],
  // Hidden files, such as the `._name` that macOS leaves beside each file on some disks, are not tests.
  testPathIgnorePatterns: ['/node_modules/', '/\\.[^/]*$'],
  testEnvironment: '<rootDir>/test/harness/chrome-environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.[jt]s$': '<rootDir>/test/harness/transform.js' },
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  // What the transform does for our own files, for the PNG decoder.
  sandboxInjectedGlobals: ['Math'],
};

/** The files named `*.<suffix>.js`, anywhere in src/ and test/. */
const project = (displayName, suffix, settings) => ({
  ...shared,
  displayName,
  testMatch: [`**/*.${suffix}.js`],
  ...settings,
});

export default {
  testTimeout: 60_000,
  // A browser test spends much of its time waiting for frames, so two cores keep three busy.
  maxWorkers: 3,
  // A worker ends its Chrome and removes the profile as it exits.
  workerGracefulExitTimeout: 15_000,
  projects: [
    project('unit', 'test', { testEnvironment: 'node' }),
    project('built', 'built', { testEnvironment: 'node' }),
    project('browser', 'e2e'),
    project('slow', 'slow'),
    project('repeats', 'e2e', { testMatch: withRepeats.map((file) => `**/${file}`) }),
    project('demo', 'demo'),
    project('package', 'package', { globalSetup: '<rootDir>/test/package/pack.js' }),
    project('storybook', 'storybook'),
    project('engines', 'engines'),
    project('frameworks', 'frameworks'),
  ],
};
