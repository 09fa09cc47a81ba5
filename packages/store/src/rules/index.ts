export * from './followed-lists.js';
export * from './matches.js';
export * from './versions.js';
