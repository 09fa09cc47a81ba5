import type { Database, Queryable } from '../database.js';
import { addHeldNotice, type Mailbox, type MailNotice, type NewMailNotice } from './notices.js';

const HELD = 'app = $1 and account = $2 and address = $3 and held';
// The notices of digest $4 if it has any, or else those of no digest.
const IN_DIGEST = `digest_id is not distinct from
  (select digest_id from porchlight.mail_notices where ${HELD} and digest_id = $4 limit 1)`;
const keyOf = ({ app, account, address }: Mailbox): string[] => [app, account, address];

/** Without it, a notice could count on a digest that is leaving at that moment. */
async function lockDigest(tx: Queryable, { app, account }: Mailbox): Promise<void> {
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.digest'), hashtext($1))`, [
    `${app} ${account}`,
  ]);
}

/** Keeps a notice for a digest. Says whether one is already waiting, left within the hour, or neither. */
export async function holdNotice(
  tx: Queryable,
  notice: NewMailNotice,
): Promise<'waiting' | 'recent' | 'none'> {
  await lockDigest(tx, notice);
  const { rows } = await tx.query<{ digest: 'waiting' | 'recent' | 'none' }>(
    `select case when digest_id is null then 'waiting'
                 when created_at > now() - interval '1 hour' then 'recent' else 'none' end as digest
     from porchlight.mail_notices where ${HELD} order by created_at desc limit 1`,
    keyOf(notice),
  );
  await addHeldNotice(tx, notice);
  return rows[0]?.digest ?? 'none';
}

/** Gives a digest the waiting notices, and says whether it has any. A retry adds none, so it stays the same mail. */
export const closeDigest = (
  db: Database,
  mailbox: Mailbox,
  digestId: string,
  days: number,
): Promise<boolean> =>
  db.transaction(async (tx) => {
    await lockDigest(tx, mailbox);
    const { rowCount } = await tx.query(
      `update porchlight.mail_notices set digest_id = $4, expires_at = now() + $5 * interval '1 day'
       where ${HELD} and ${IN_DIGEST}`,
      [...keyOf(mailbox), digestId, days],
    );
    return rowCount !== 0;
  });

export interface Digest {
  /** High-risk ones first, then the newest. */
  notices: MailNotice[];
  total: number;
}

/** What a digest holds or, until it is closed, would hold. */
export async function readDigest(
  db: Queryable,
  mailbox: Mailbox,
  digestId: string,
  limit: number,
): Promise<Digest> {
  const { rows } = await db.query<MailNotice & { total: number }>(
    `select id, message, count(*) over ()::integer as total from porchlight.mail_notices
     where ${HELD} and ${IN_DIGEST} order by alarm is null, created_at desc limit $5`,
    [...keyOf(mailbox), digestId, limit],
  );
  return { notices: rows, total: rows[0]?.total ?? 0 };
}
