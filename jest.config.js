export default {
  roots: ['<rootDir>/packages', '<rootDir>/services', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/(faults|integrations|install)/'],
  modulePathIgnorePatterns: ['/dist/', '/target/', '/\\.venv/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  moduleNameMapper: {
    '^#([a-z-]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
  globalSetup: '<rootDir>/test/support/servers/global-setup.js',
  globalTeardown: '<rootDir>/test/support/servers/global-teardown.js',
  testTimeout: 60_000,
  // The files that start servers spend much of their time waiting, so two cores carry three.
  maxWorkers: 3,
};
