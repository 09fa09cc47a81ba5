export * from './account.js';
export * from './event.js';
