import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import { type AccountChangeEntry, addToOutbox, type Revocation } from './outbox.js';
import { numericCursor, type Page, pageOf, type PageRequest } from './page.js';

const COLUMNS = `id, app, user_id as "userId", device_id as "deviceId", session_ids as "sessionIds",
  to_char(revoked_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as "revokedAt",
  revoked_by as "revokedBy", password_reset_required as "passwordResetRequired", changes`;

export type NewRevocation = Omit<Revocation, 'id' | 'revokedAt'> & { account: AccountKey };

/** Records a revocation and queues its announcement. Call it after locking accounts, never before. */
export async function addRevocation(tx: Queryable, given: NewRevocation): Promise<void> {
  const { app, account } = given;
  // Ids must become visible in order, or a reader of the feed could step over one.
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.revocations'), hashtext($1))`, [app]);
  const { rows } = await tx.query<Revocation>(
    `insert into porchlight.device_revocations
       (app, account, user_id, device_id, session_ids, revoked_by, password_reset_required, changes)
     values ($1, $2, $3, $4, $5, $6, $7, $8) returning ${COLUMNS}`,
    [
      app,
      account,
      given.userId,
      given.deviceId,
      given.sessionIds,
      given.revokedBy,
      given.passwordResetRequired,
      JSON.stringify(given.changes ?? []),
    ],
  );
  await addToOutbox(
    tx,
    rows.map((revocation) => ({ app, account, message: { kind: 'revocation', revocation } })),
  );
}

/** Oldest first. Any item's id is a cursor, so a reader can carry on from the last one it handled. */
export async function listRevocations(
  db: Queryable,
  app: string,
  { after, limit }: PageRequest,
): Promise<Page<Revocation>> {
  const { rows } = await db.query<Revocation>(
    `select ${COLUMNS} from porchlight.device_revocations where app = $1 and id > $2 order by id limit $3`,
    [app, numericCursor(after) ?? 0, limit + 1],
  );
  return pageOf(rows, limit, ({ id }) => id);
}

/** The changes to an account's password, email, second factor and credentials since a time, oldest first. */
export async function listAccountChanges(
  db: Queryable,
  app: string,
  account: AccountKey,
  sinceMs: number,
  limit: number,
): Promise<AccountChangeEntry[]> {
  // The first few of each kind, so that a flood of one kind cannot hide another.
  const { rows } = await db.query<Omit<AccountChangeEntry, 'time'> & { time: Date }>(
    `select type, id as "eventId", time, session_id as "sessionId", ip from (
       select *, row_number() over (partition by type order by time, id) as place from porchlight.events
       where app = $1 and account = $2 and time >= $3 and outcome is distinct from 'failure'
         and type in ('password_changed', 'email_changed', 'mfa_changed', 'credential_added')) as changes
     where place <= $4 order by time, id`,
    [app, account, new Date(sinceMs), limit],
  );
  return rows.map((row) => ({ ...row, time: row.time.toISOString() }));
}

/** The changes that revocations have named since the user denied this login, oldest first. */
export async function listRevokedChanges(
  db: Queryable,
  app: string,
  account: AccountKey,
  eventId: string,
  limit: number,
): Promise<AccountChangeEntry[]> {
  const { rows } = await db.query<{ change: AccountChangeEntry }>(
    `select change from (
       select distinct change from porchlight.login_answers join porchlight.device_revocations using (app, account),
         jsonb_array_elements(changes) as change
       where app = $1 and account = $2 and event_id = $3 and revoked_at >= answered_at) as named
     order by change->>'time', change->>'eventId' limit $4`,
    [app, account, eventId, limit],
  );
  return rows.map(({ change }) => change);
}

/** Whether the user, the app or an operator has signed out a device since then, other than by a "No". */
export async function hasSignOutSince(
  db: Queryable,
  app: string,
  account: AccountKey,
  since: Date,
): Promise<boolean> {
  const { rowCount } = await db.query(
    `select from porchlight.device_revocations
     where app = $1 and account = $2 and revoked_at > $3 and revoked_by <> 'porchlight' and not password_reset_required limit 1`,
    [app, account, since],
  );
  return rowCount === 1;
}
