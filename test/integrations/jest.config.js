import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/integrations'],
  testPathIgnorePatterns: [],
  testTimeout: 120_000,
};
