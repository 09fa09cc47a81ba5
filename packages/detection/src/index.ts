export * from './incident.js';
export * from './notice.js';
export * from './verdict.js';
