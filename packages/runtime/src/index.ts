export * from './collections.js';
export * from './errors.js';
export * from './logger.js';
export * from './oauth.js';
export * from './repeat.js';
export * from './settings/index.js';
export * from './version.js';
export * from './pem.js';
