import type { AccountKey } from '#events';
import type { Queryable } from './database.js';

export interface NewDelivery<Payload = unknown> {
  /** One line for the console. */
  summary: string;
  /** Plain JSON. */
  payload: Payload;
  /** Deliveries of one channel that share this key go out in order. */
  orderKey?: string;
  /** Holds it back until then. */
  dueAt?: Date;
}

export interface AddressedDelivery<Payload = unknown> extends NewDelivery<Payload> {
  channel: string;
  app: string;
  account?: AccountKey | null;
  /** Waits until an operator releases or drops it. */
  held?: boolean;
  /** The channel could not plan it, so the payload is still the outbox entry. */
  unplanned?: boolean;
}

export interface Delivery<Payload = unknown> {
  id: string;
  app: string;
  account: AccountKey | null;
  payload: Payload;
  /** Including the one under way. */
  attempts: number;
  createdAt: Date;
  unplanned?: boolean;
}

export const DELIVERIES_CHANNEL = 'porchlight_deliveries';

/** They go to the end of the order, unless `seq` names their place. */
export async function addDeliveries(
  tx: Queryable,
  deliveries: AddressedDelivery[],
  seq?: string,
): Promise<void> {
  if (deliveries.length === 0) return;
  await tx.query(
    `with added as (
       insert into porchlight.deliveries (channel, app, account, summary, payload, order_key, due_at, status, unplanned, seq)
       overriding system value
       select channel, app, account, summary, payload, "orderKey", coalesce("dueAt", now()),
         case when held then 'held' else 'queued' end, unplanned is true,
         coalesce($3, nextval('porchlight.deliveries_seq_seq'))
       from jsonb_to_recordset($1) as delivery(
         channel text, app text, account text, summary text, payload jsonb, "orderKey" text, "dueAt" timestamptz,
         held boolean, unplanned boolean))
     select pg_notify($2, '')`,
    [JSON.stringify(deliveries), DELIVERIES_CHANNEL, seq],
  );
}

/** Replaces an unplanned delivery with what its channel has now planned, in the same place in the order. */
export async function replaceUnplanned(
  tx: Queryable,
  id: string,
  planned: AddressedDelivery[],
): Promise<void> {
  const { rows } = await tx.query<{ seq: string }>(
    'delete from porchlight.deliveries where id = $1 and unplanned returning seq',
    [id],
  );
  if (!rows[0]) throw new Error('another replica has planned it');
  await addDeliveries(tx, planned, rows[0].seq);
}

/** Takes due deliveries for `leaseMs`. If their sender dies, they fall due again when that has passed. */
export async function claimDeliveries(
  db: Queryable,
  channel: string,
  limit: number,
  leaseMs: number,
): Promise<Delivery[]> {
  const { rows } = await db.query<Delivery>(
    `with due as materialized (
       select id from porchlight.deliveries candidate
       where channel = $1 and status = 'queued' and due_at <= now()
         and not exists (
           select from porchlight.deliveries earlier
           where earlier.channel = $1 and earlier.status = 'queued'
             and earlier.order_key = candidate.order_key and earlier.seq < candidate.seq)
       order by due_at limit $2 for update skip locked)
     update porchlight.deliveries
     set attempts = attempts + 1, due_at = now() + $3 * interval '1 ms'
     where id in (select id from due)
     returning id, app, account, payload, attempts, created_at as "createdAt", unplanned`,
    [channel, limit, leaseMs],
  );
  return rows;
}

export async function postponeDeliveries(
  db: Queryable,
  ids: string[],
  delayMs: number,
  error?: string,
): Promise<void> {
  await db.query(
    `update porchlight.deliveries
     set due_at = now() + $2 * interval '1 ms', last_error = coalesce($3, last_error)
     where id = any($1) and status = 'queued'`,
    [ids, delayMs, error],
  );
}

/** With a `refusal`, it stays in the console until an operator retries it. */
export async function finishDelivery(db: Queryable, id: string, refusal?: string): Promise<void> {
  await db.query(
    'update porchlight.deliveries set status = $2, last_error = $3, finished_at = now() where id = $1',
    [id, refusal === undefined ? 'sent' : 'refused', refusal],
  );
}

export async function hasFailingDeliveries(db: Queryable, channel: string): Promise<boolean> {
  const { rowCount } = await db.query(
    `select from porchlight.deliveries where channel = $1 and status = 'queued' and last_error is not null limit 1`,
    [channel],
  );
  return rowCount === 1;
}

export interface Backlog {
  channel: string;
  queued: number;
  oldestSeconds: number;
}

/** What waits for each channel, and under `unplanned` what is still in the outbox. Held digests do not count. */
export async function measureBacklog(db: Queryable, channels: string[]): Promise<Backlog[]> {
  const { rows } = await db.query<Backlog>(
    `with waiting as (
       select channel, case when attempts = 0 then due_at else created_at end as since
       from porchlight.deliveries where status = 'queued' and (attempts > 0 or due_at <= now())
       union all select 'unplanned', created_at from porchlight.outbox)
     select channel, count(since)::int as queued,
       coalesce(extract(epoch from now() - min(since)), 0)::float8 as "oldestSeconds"
     from unnest($1::text[] || 'unplanned'::text) as channel left join waiting using (channel) group by channel`,
    [channels],
  );
  return rows;
}
