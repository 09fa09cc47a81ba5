import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/integrations'],
  testPathIgnorePatterns: [],
  testTimeout: 120_000,
  // Several suites run at once.
  maxWorkers: 2,
};
