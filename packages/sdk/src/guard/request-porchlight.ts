import type { Assessment } from '../client.js';
import type { AccountEventType, EventFacts, Identity } from '../event.js';
import type { SessionStatus } from '../sessions.js';
import type { LoginMark } from './exchange.js';

/** Porchlight for one request. It fills in the address, the headers, the device and the session. Nothing here throws. */
export interface RequestPorchlight {
  /** `unknown` without a reported login. `revoked` on the one request that signs the session out. */
  readonly status: SessionStatus;
  /** Someone else knows the password of the account that is signed in. */
  readonly passwordResetRequired: boolean;
  /** The handle by which revocations name this session. */
  readonly sessionId: string | undefined;
  assess(attempt?: Identity & Pick<EventFacts, 'outcome'>): Promise<Assessment>;
  /** Call it for every way of signing in, before the response is sent. */
  success(user: Identity): LoginMark;
  /** In place of `success`, for an account that was just made. */
  signup(user: Identity): LoginMark;
  failure(attempt?: Identity & Pick<EventFacts, 'reason'>): void;
  /** The password was changed through a link in a mail, which proves the owner whatever session she has. */
  passwordReset(user: Identity): void;
  /** Anything else that happened to an account: by default, to the one that is signed in. */
  report(type: AccountEventType, user?: Identity): void;
}

export interface ResetOptions {
  /** The page where a password is changed or reset. While that is required, signed-in users are sent there. */
  resetPath?: string | undefined;
  /** The other paths that they can still reach: `/login` and `/logout` by default. */
  openPaths?: string[] | undefined;
}
