import type { AddressedNotice, CredentialChange, Incident, IncidentStage, Severity } from '#detection';
import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import type { OpsNoticeMessage } from './ops/ops-notices.js';

export type RevokedBy = 'user' | 'app' | 'operator' | 'porchlight';

/** A change to the way an account signs in. */
export interface AccountChangeEntry {
  type: CredentialChange;
  eventId: string;
  time: string;
  sessionId: string | null;
  ip: string | null;
}

/** As apps get it from the feed, the topic and the webhook. */
export interface Revocation {
  id: string;
  app: string;
  userId: string;
  /** Null if all the user's devices were signed out. */
  deviceId: string | null;
  sessionIds: string[];
  revokedAt: string;
  revokedBy: RevokedBy;
  passwordResetRequired: boolean;
  /** What the intruder may have changed, oldest first. Absent from what was queued under schema 5. */
  changes?: AccountChangeEntry[];
}

export type OutboxMessage =
  | ({ kind: 'notice'; /** What the user calls the account. */ accountName: string } & AddressedNotice)
  | {
      kind: 'incident';
      stage: IncidentStage;
      /** On `worsened`: what it was before. */ earlierSeverity?: Severity;
      incident: Incident;
      /** The first 100. */ compromised: string[];
      /** Absent from what was queued under schema 4. */ guessed?: string[];
    }
  | { kind: 'acknowledgement'; incidentId: string }
  | { kind: 'revocation'; revocation: Revocation }
  | OpsNoticeMessage
  | { kind: 'proxy_suspected'; ip: string; share: number };

export interface OutboxEntry {
  app: string;
  /** Set on whatever is about one user, so that erasing them finds it. */
  account?: AccountKey | null;
  message: OutboxMessage;
}

export const OUTBOX_CHANNEL = 'porchlight_outbox';

export async function addToOutbox(tx: Queryable, entries: OutboxEntry[]): Promise<void> {
  if (entries.length === 0) return;
  await tx.query(
    `with added as (
       insert into porchlight.outbox (app, account, message)
       select * from jsonb_to_recordset($1) as entry(app text, account text, message jsonb))
     select pg_notify($2, '')`,
    [JSON.stringify(entries), OUTBOX_CHANNEL],
  );
}

/** One notifier plans at a time, which keeps the entries in order. */
export async function lockOutbox(tx: Queryable): Promise<void> {
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.outbox'))`);
}

/** Removes and returns the oldest entries. */
export async function takeFromOutbox(tx: Queryable, limit: number): Promise<OutboxEntry[]> {
  await lockOutbox(tx);
  const { rows } = await tx.query<OutboxEntry>(
    `with taken as (
       delete from porchlight.outbox
       where id in (select id from porchlight.outbox order by id limit $1)
       returning *)
     select app, account, message from taken order by id`,
    [limit],
  );
  return rows;
}
