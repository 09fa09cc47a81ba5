import type { Queryable } from '../database.js';

/** When an app's first event arrived. `arrivedAtMs` counts only if there was none before. */
export async function keepAppStart(db: Queryable, app: string, arrivedAtMs: number): Promise<number> {
  const { rows } = await db.query<{ startedAt: Date }>(
    `insert into porchlight.app_starts values ($1, $2)
     on conflict (app) do update set app = excluded.app returning started_at as "startedAt"`,
    [app, new Date(arrivedAtMs)],
  );
  return rows[0]?.startedAt.getTime() ?? arrivedAtMs;
}
