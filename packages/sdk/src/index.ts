// Its own `createPorchlight` and `ClientOptions` take the place of the core's.
export * from './core.js';
export type { KafkaProducer } from './kafka.js';
export * from './password/index.js';
export { type ClientOptions, createPorchlight, type Porchlight } from './porchlight.js';
