import type { Database, Queryable } from '../database.js';
import { toBlob } from './blob.js';

export interface QueueRow {
  id: string;
  queuedAtMs: number;
  value: Buffer;
}

// A channel's name may have only 63 bytes.
const channelOf = (topic: string): string => `porchlight.queue.${topic}`.slice(0, 63);

export const watchQueue = (db: Database, topic: string, wake: () => void): (() => void) =>
  db.listen(channelOf(topic), wake);

export async function addToQueue(db: Queryable, topic: string, values: string[]): Promise<void> {
  if (values.length === 0) return;
  await db.query(
    `with added as (
       insert into porchlight.queue (topic, value)
       select $1, substring($3::bytea from start for length)
       from unnest($4::int[], $5::int[]) as given(start, length))
     select pg_notify($2, '')`,
    [topic, channelOf(topic), ...toBlob(values)],
  );
}

/** Only one transaction at a time may consume a topic. */
export async function lockQueue(tx: Queryable, topic: string): Promise<void> {
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.queue'), hashtext($1))`, [topic]);
}

/** The oldest rows. A consumer gives no `afterId`, so that it still finds a row that commits after a later one. */
export async function readQueue(
  db: Queryable,
  topic: string,
  max: { rows: number; bytes: number },
  afterId = '0',
): Promise<QueueRow[]> {
  const { rows } = await db.query<QueueRow>(
    `select id, floor(extract(epoch from queued_at) * 1000)::float8 as "queuedAtMs", value
     from (select *, sum(length(value)) over (order by id rows unbounded preceding) - length(value) as bytes_before
           from (select id, queued_at, value from porchlight.queue where topic = $1 and id > $4
                 order by id limit $2) as oldest
          ) as counted
     where bytes_before < $3 order by id`,
    [topic, max.rows, max.bytes, afterId],
  );
  return rows;
}

export async function removeFromQueue(tx: Queryable, topic: string, ids: string[]): Promise<void> {
  await tx.query('delete from porchlight.queue where topic = $1 and id = any($2::bigint[])', [topic, ids]);
}

export async function measureQueue(
  db: Queryable,
  only?: string,
): Promise<{ topic: string; records: number; bytes: number }[]> {
  const { rows } = await db.query<{ topic: string; records: number; bytes: number }>(
    `select topic, count(*)::float8 as records, sum(length(value))::float8 as bytes
     from porchlight.queue where $1::text is null or topic = $1 group by topic`,
    [only],
  );
  return rows;
}
