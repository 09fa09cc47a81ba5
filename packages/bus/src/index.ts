export type * from './bus.js';
export { createBus } from './create-bus.js';
export { GROUPS, type Topics, topicsOf } from './topics.js';
export * from './isolate.js';
export { pause } from './waiting.js';
export * from './schemas/schema-reader.js';
export * from './wire/batches.js';
export * from './wire/event-codec.js';
export * from './wire/signal-codec.js';
