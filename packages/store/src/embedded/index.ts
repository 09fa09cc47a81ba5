export { type EmbeddedPostgres, hasEmbeddedPostgres, startEmbeddedPostgres } from './start.js';
