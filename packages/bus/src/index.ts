export type * from './bus.js';
export { createBus } from './create-bus.js';
export { GROUPS, type Topics, topicsOf } from './topics.js';
