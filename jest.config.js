const shared = {
  roots: ['src', 'test'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/test/harness/transform-typescript.js' },
};

export default {
  testTimeout: 60_000,
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.test.js'] },
    { ...shared, displayName: 'browser', testMatch: ['**/*.e2e.js'] },
  ],
};
