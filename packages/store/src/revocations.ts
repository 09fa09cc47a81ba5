import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import { addToOutbox, type Revocation } from './outbox.js';
import { numericCursor, type Page, pageOf, type PageRequest } from './page.js';

const COLUMNS = `id, app, user_id as "userId", device_id as "deviceId", session_ids as "sessionIds",
  to_char(revoked_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as "revokedAt",
  revoked_by as "revokedBy", password_reset_required as "passwordResetRequired"`;

export type NewRevocation = Omit<Revocation, 'id' | 'revokedAt'> & { account: AccountKey };

/** Records a revocation and queues its announcement. Call it after locking accounts, never before. */
export async function addRevocation(tx: Queryable, given: NewRevocation): Promise<void> {
  const { app, account } = given;
  // Ids must become visible in order, or a reader of the feed could step over one.
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.revocations'), hashtext($1))`, [app]);
  const { rows } = await tx.query<Revocation>(
    `insert into porchlight.device_revocations
       (app, account, user_id, device_id, session_ids, revoked_by, password_reset_required)
     values ($1, $2, $3, $4, $5, $6, $7) returning ${COLUMNS}`,
    [
      app,
      account,
      given.userId,
      given.deviceId,
      given.sessionIds,
      given.revokedBy,
      given.passwordResetRequired,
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
