import type { Queryable } from '../database.js';
import { DELIVERIES_CHANNEL } from '../deliveries.js';
import { lockOutbox } from '../outbox.js';

export type MailHolder = 'operator' | 'brake';

export interface MailHold {
  /** An operator holds all of an app's mail to users, and the brake only the low-risk part. */
  heldBy: MailHolder | null;
  countFromMs: number;
}

const OF_APP = `channel = 'mail' and app = $1`;

export async function readMailHold(db: Queryable, app: string): Promise<MailHold> {
  const { rows } = await db.query<MailHold>(
    `select held_by as "heldBy", (extract(epoch from count_from) * 1000)::float8 as "countFromMs"
     from porchlight.mail_holds where app = $1`,
    [app],
  );
  return rows[0] ?? { heldBy: null, countFromMs: -Infinity };
}

/** Takes the planner's lock, so that no mail is planned under the old state once this commits. */
export async function saveMailHold(tx: Queryable, app: string, hold: MailHold): Promise<void> {
  await lockOutbox(tx);
  await tx.query(
    `insert into porchlight.mail_holds values ($1, $2, to_timestamp($3::float8 / 1000))
     on conflict (app) do update set held_by = excluded.held_by, count_from = excluded.count_from`,
    [app, hold.heldBy, hold.countFromMs],
  );
}

export async function countHeldMail(db: Queryable, app: string): Promise<number> {
  const { rows } = await db.query<{ count: number }>(
    `select count(*)::int from porchlight.deliveries where ${OF_APP} and status = 'held'`,
    [app],
  );
  return rows[0]?.count ?? 0;
}

export async function holdQueuedMail(tx: Queryable, app: string): Promise<void> {
  await tx.query(
    `update porchlight.deliveries set status = 'held' where ${OF_APP} and status = 'queued' and not unplanned`,
    [app],
  );
}

export async function releaseHeldMail(tx: Queryable, app: string): Promise<number> {
  const { rowCount } = await tx.query(
    `update porchlight.deliveries set status = 'queued' where ${OF_APP} and status = 'held'`,
    [app],
  );
  await tx.query(`select pg_notify($1, '')`, [DELIVERIES_CHANNEL]);
  return rowCount ?? 0;
}

/** Their notices go too. Otherwise they would count as told, and later ones would wait for a dropped digest. */
export async function dropHeldMail(tx: Queryable, app: string): Promise<number> {
  await lockOutbox(tx);
  const { rows } = await tx.query<{ count: number }>(
    `with dropped as (
       delete from porchlight.deliveries where ${OF_APP} and status = 'held' returning id, account, payload),
     notices as (
       delete from porchlight.mail_notices notice using dropped
       where notice.app = $1 and notice.account = dropped.account
         and (notice.id::text = payload ->> 'id' or (notice.held and notice.address = payload #>> '{mailbox,address}'
           and coalesce(notice.digest_id, dropped.id) = dropped.id)))
     select count(*)::int from dropped`,
    [app],
  );
  return rows[0]?.count ?? 0;
}
