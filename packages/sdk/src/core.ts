import type { ClientOptions } from './client.js';
import { coreOf, createShared, type PorchlightCore } from './guard/shared.js';

export { type Challenge, solveChallenge } from './browser/solve.js';
export type { IssuedChallenge } from './challenges.js';
export type { Assessment, Client, ClientOptions } from './client.js';
export { PorchlightError, type PorchlightErrorCode } from './errors.js';
export type { EventFacts, Identity } from './event.js';
export type { LoginMark } from './guard/exchange.js';
export type { FetchGuard, GuardOptions } from './guard/fetch.js';
export type { RequestPorchlight, ResetOptions } from './guard/request-porchlight.js';
export type { PorchlightCore } from './guard/shared.js';
export type { WaitUntil } from './platform.js';
export type { SessionState, SessionStatus } from './sessions.js';
export type { Transport } from './transports.js';
export { type Revocation, type RevocationWebhook, verifyWebhook } from './webhook.js';

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export const createPorchlight = (options: ClientOptions = {}): PorchlightCore =>
  coreOf(createShared(options));
