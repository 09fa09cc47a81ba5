export * from './database.js';
export * from './deliveries.js';
export * from './embedded/index.js';
export * from './mail/index.js';
export * from './migrate.js';
export * from './ops/index.js';
export * from './outbox.js';
export * from './queue/index.js';
