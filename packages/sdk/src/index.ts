export type { Assessment, Client, ClientOptions } from './client.js';
export { PorchlightError, type PorchlightErrorCode } from './errors.js';
export type { EventFacts, Identity } from './event.js';
export type { RequestPorchlight } from './middleware/request-porchlight.js';
export { checkPassword, type PasswordCheck, type PasswordOptions } from './password/check-password.js';
export { createPorchlight, type Porchlight } from './porchlight.js';
export type { SessionStatus } from './sessions.js';
export type { KafkaProducer } from './transports.js';
export { type Revocation, type RevocationWebhook, verifyWebhook } from './webhook.js';
