import type { Queryable } from '../database.js';
import type { Rejection } from '../rejections.js';

/** Newest first. */
export async function listRejections(
  db: Queryable,
  limit: number,
): Promise<(Rejection & { rejectedAt: Date })[]> {
  const { rows } = await db.query<Rejection & { rejectedAt: Date }>(
    `select origin, error, rejected_at as "rejectedAt" from porchlight.rejections
     order by rejected_at desc limit $1`,
    [limit],
  );
  return rows;
}

/** Stops counting at `most`: a broken producer can make millions. */
export async function countRejections(db: Queryable, since: Date, most: number): Promise<number> {
  const { rows } = await db.query<{ count: number }>(
    'select count(*)::int from (select from porchlight.rejections where rejected_at >= $1 limit $2) as recent',
    [since, most],
  );
  return rows[0]?.count ?? 0;
}
