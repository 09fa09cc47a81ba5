export * from './api-keys.js';
export * from './context.js';
export * from './installation.js';
export { addPolledGauge } from './metrics.js';
export * from './node.js';
export { Problem } from './problem.js';
export * from './signals.js';
export { urlOf } from './http.js';
