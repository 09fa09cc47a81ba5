import type { Queryable } from '../database.js';

export interface TrafficBucket {
  startMs: number;
  successes: number;
  failures: number;
}

/** Buckets start at multiples of `stepMs`. Those without traffic are left out. */
export async function listTraffic(
  db: Queryable,
  app: string,
  { fromMs, untilMs, stepMs }: { fromMs: number; untilMs: number; stepMs: number },
): Promise<TrafficBucket[]> {
  const { rows } = await db.query<TrafficBucket>(
    `select floor(extract(epoch from minute)::float8 * 1000 / $4) * $4 as "startMs",
       sum(successes)::float8 as successes, sum(failures)::float8 as failures
     from porchlight.traffic_minutes where app = $1 and minute >= $2 and minute < $3 group by 1 order by 1`,
    [app, new Date(fromMs), new Date(untilMs), stepMs],
  );
  return rows;
}
