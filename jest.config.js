const shared = {
  roots: ['src', 'test'],
  modulePathIgnorePatterns: ['<rootDir>/test/package/apps'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/test/harness/transform-typescript.js' },
};

export default {
  testTimeout: 60_000,
  maxWorkers: 2,
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.test.js'] },
    { ...shared, displayName: 'browser', testMatch: ['**/*.e2e.js'] },
    {
      ...shared,
      displayName: 'package',
      testMatch: ['**/*.package.js'],
      globalSetup: '<rootDir>/test/package/pack.js',
    },
    { ...shared, displayName: 'engines', testMatch: ['**/*.engines.js'] },
  ],
};
