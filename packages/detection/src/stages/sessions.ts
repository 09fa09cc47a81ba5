import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { Judgement } from '../judgement.js';
import type { LoginRef } from '../notice.js';
import type { SessionTrail } from '../risk/session-moved.js';
import type { SessionStatus } from '../verdict.js';
import type { Table } from './table.js';

/** One of the app's sessions. */
export interface Session {
  id: string;
  /** Absent, like `login`, while only the session's `verified` event has arrived. */
  account?: AccountKey | undefined;
  status: SessionStatus;
  login?: LoginRef | undefined;
  trail?: SessionTrail | undefined;
  /** The user logged out. */
  ended: boolean;
}

/** An event such as `verified` or `logout` may name only its session. A login's account is never guessed. */
export const namesOnlySession = (event: EnrichedEvent): event is EnrichedEvent & { sessionId: string } =>
  event.account === undefined && event.sessionId !== undefined && event.type !== 'login';

/** Gives such an event the account that its session belongs to. */
export const withSessionAccount = (
  event: EnrichedEvent,
  sessions: Pick<Table<string, Pick<Session, 'account'>>, 'get'>,
): EnrichedEvent =>
  namesOnlySession(event) ? { ...event, account: sessions.get(event.sessionId)?.account } : event;

/**
 * The stored session, if it is this event's. An app may keep a session id when another user signs in,
 * and one user's trust must not pass to the next. A revoked id stays revoked for everyone.
 */
export function ownSession(stored: Session | undefined, { account }: EnrichedEvent): Session | undefined {
  const isForeign = stored?.account !== undefined && stored.account !== account;
  return isForeign && stored.status !== 'revoked' ? undefined : stored;
}

/** What the session with this id becomes through an event. Undefined if it stays as it is. */
export function sessionAfter(
  id: string,
  stored: Session | undefined,
  event: EnrichedEvent,
  { session: status, login, trail }: Judgement,
): Session | undefined {
  if (login && status) return { id, account: event.account, status, login, trail, ended: false };
  const before = ownSession(stored, event);
  if (before && trail) return { ...before, trail };
  if (before && event.type === 'logout') return { ...before, ended: true };
  if (before) return status === undefined || status === before.status ? undefined : { ...before, status };
  // A `verified` event may overtake its login. It is kept, so that the login finds it.
  return event.type === 'verified' && !stored ? { id, status: 'active', ended: false } : undefined;
}
