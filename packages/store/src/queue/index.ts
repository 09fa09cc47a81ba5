export * from './forwards.js';
export * from './offsets.js';
export * from './queue.js';
