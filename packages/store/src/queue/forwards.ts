import type { Queryable } from '../database.js';
import { toBlob } from './blob.js';

export interface Forward {
  id: string;
  topic: string;
  partition?: number | null;
  key?: string | null;
  value: string;
}

export async function addForwards(tx: Queryable, forwards: Forward[]): Promise<void> {
  await tx.query(
    `insert into porchlight.kafka_forwards (id, topic, partition, key, value)
     select id, topic, partition, key, substring($5::bytea from start for length)
     from unnest($1::uuid[], $2::text[], $3::int[], $4::text[], $6::int[], $7::int[])
       as given(id, topic, partition, key, start, length)`,
    [
      ...(['id', 'topic', 'partition', 'key'] as const).map((field) => forwards.map((row) => row[field])),
      ...toBlob(forwards.map(({ value }) => value)),
    ],
  );
}

/** A locked row is being deleted by its consumer. Waiting for it could deadlock, and at worst it is sent once more. */
export async function keepAsDedupeKeys(db: Queryable, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await db.query(
    `update porchlight.kafka_forwards set value = null, key = null
     where id in (select id from porchlight.kafka_forwards where id = any($1::uuid[]) for update skip locked)`,
    [ids],
  );
}

/** Returns those of the ids that were still there. */
export async function removeForwards(db: Queryable, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const { rows } = await db.query<{ id: string }>(
    'delete from porchlight.kafka_forwards where id = any($1::uuid[]) returning id',
    [ids],
  );
  return new Set(rows.map(({ id }) => id));
}

/** The oldest messages that nobody has tried to send for `idleMs`. Others will leave them alone as long again. */
export async function takeUnsentForwards(db: Queryable, idleMs: number, limit: number): Promise<Forward[]> {
  const { rows } = await db.query<Forward>(
    `with taken as (
       update porchlight.kafka_forwards set tried_at = now()
       where id in (select id from porchlight.kafka_forwards
                    where value is not null and tried_at < now() - $1 * interval '1 ms'
                    order by seq limit $2 for update skip locked)
       returning *)
     select id, topic, partition, key, convert_from(value, 'UTF8') as value from taken order by seq`,
    [idleMs, limit],
  );
  return rows;
}

/** Dedupe keys whose record Kafka lost or let expire. */
export async function removeOldDedupeKeys(db: Queryable, ageMs: number): Promise<void> {
  await db.query(
    `delete from porchlight.kafka_forwards where value is null and tried_at < now() - $1 * interval '1 ms'`,
    [ageMs],
  );
}
