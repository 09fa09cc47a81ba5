export * from './errors.js';
export * from './logger.js';
export * from './repeat.js';
export * from './settings/index.js';
export * from './version.js';
export * from './collections.js';
