export * from './digests.js';
export * from './links.js';
export * from './notices.js';
