export * from './app-starts.js';
export * from './digests.js';
export * from './enforcement.js';
export * from './holds.js';
export * from './links.js';
export * from './notices.js';
export * from './rates.js';
