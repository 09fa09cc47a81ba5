import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/faults/*.test.ts'],
  testPathIgnorePatterns: [],
  testTimeout: 300_000,
  // Each file runs a whole installation, and a starved one would be a different fault.
  maxWorkers: 1,
  verbose: true,
};
