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

export interface AddressedDelivery extends NewDelivery {
  channel: string;
  app: string;
  account?: AccountKey | null;
}

export interface Delivery<Payload = unknown> {
  id: string;
  app: string;
  account: AccountKey | null;
  payload: Payload;
  /** Including the one under way. */
  attempts: number;
  createdAt: Date;
}

export const DELIVERIES_CHANNEL = 'porchlight_deliveries';

export async function addDeliveries(tx: Queryable, deliveries: AddressedDelivery[]): Promise<void> {
  if (deliveries.length === 0) return;
  await tx.query(
    `with added as (
       insert into porchlight.deliveries (channel, app, account, summary, payload, order_key, due_at)
       select channel, app, account, summary, payload, "orderKey", coalesce("dueAt", now())
       from jsonb_to_recordset($1) as delivery(
         channel text, app text, account text, summary text, payload jsonb, "orderKey" text, "dueAt" timestamptz))
     select pg_notify($2, '')`,
    [JSON.stringify(deliveries), DELIVERIES_CHANNEL],
  );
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
     returning id, app, account, payload, attempts, created_at as "createdAt"`,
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
