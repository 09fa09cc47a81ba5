import type { Queryable } from '../database.js';
import type { Rejection } from '../rejections.js';

/** Newest first. What was refused over HTTP has one row for each app and minute. */
export async function listRejections(
  db: Queryable,
  limit: number,
): Promise<(Rejection & { rejectedAt: Date })[]> {
  const { rows } = await db.query<Rejection & { rejectedAt: Date }>(
    `select origin, error, rejected_at as "rejectedAt" from (
       (select origin, error, rejected_at from porchlight.rejections order by rejected_at desc limit $1)
       union all
       (select format('HTTP, app %s, %s in a minute', app, events), error, minute
        from porchlight.refusals order by minute desc limit $1)) as both_kinds
     order by rejected_at desc limit $1`,
    [limit],
  );
  return rows;
}

/** Stops counting at `most`: a broken producer can make millions. */
export async function countRejections(db: Queryable, since: Date, most: number): Promise<number> {
  const { rows } = await db.query<{ count: number }>(
    `select least($2, count(*) + (select coalesce(sum(events), 0) from porchlight.refusals where minute >= $1))::int as count
     from (select from porchlight.rejections where rejected_at >= $1 limit $2) as recent`,
    [since, most],
  );
  return rows[0]?.count ?? 0;
}
