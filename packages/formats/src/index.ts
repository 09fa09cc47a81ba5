export { isEncoding } from './decode.js';
export { isOktaHook } from './providers/okta.js';
export { readLogins } from './files/read-logins.js';
export type { FileOptions, LoginBatch, ReadHooks, Progress, Rejection } from './files/read-logins.js';
export { FORMATS, inputOptionsOf, type DateOrder, type Format, type InputOptions } from './options.js';
export { MAX_PAYLOAD_BYTES, MAX_PAYLOAD_EVENTS, readPayload, type PayloadOptions } from './payload.js';
