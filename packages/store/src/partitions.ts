import type { Database, Queryable } from './database.js';

const DAY_MS = 86_400_000;
const DAYS_AHEAD = 3;

const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);
const nameOf = (timeMs: number): string => `events_${dayOf(timeMs).replaceAll('-', '')}`;

async function listPartitions(db: Queryable): Promise<string[]> {
  const { rows } = await db.query<{ name: string }>(
    `select relname as name from pg_inherits join pg_class on oid = inhrelid
     where inhparent = 'porchlight.events'::regclass and relname ~ '^events_[0-9]{8}$'`,
  );
  return rows.map(({ name }) => name);
}

/** Makes the partitions from yesterday to a few days ahead, without blocking writers. */
export async function addEventPartitions(db: Database, nowMs: number): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.partitions'))`);
    const existing = await listPartitions(tx);
    for (let dayMs = nowMs - DAY_MS; dayMs <= nowMs + DAYS_AHEAD * DAY_MS; dayMs += DAY_MS) {
      if (existing.includes(nameOf(dayMs))) continue;
      const table = `porchlight.${nameOf(dayMs)}`;
      await tx.query(`
        create table ${table} (like porchlight.events including defaults);
        alter table porchlight.events attach partition ${table}
          for values from ('${dayOf(dayMs)} 00:00+00') to ('${dayOf(dayMs + DAY_MS)} 00:00+00')`);
    }
  });
}

/** Drops the partitions whose whole day lies before `beforeMs`. */
export async function dropEventPartitions(db: Database, beforeMs: number): Promise<void> {
  for (const name of await listPartitions(db)) {
    if (name >= nameOf(beforeMs)) continue;
    await db.transaction(async (tx) => {
      // Writers queue behind this lock while it waits, so give up soon and try at the next sweep.
      await tx.query(`set local lock_timeout = '500ms'; drop table if exists porchlight.${name}`);
    });
  }
}
