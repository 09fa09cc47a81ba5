import type { Queryable } from '../database.js';

export async function saveEnforcement(
  db: Queryable,
  app: string,
  enforces: readonly string[],
): Promise<void> {
  await db.query(
    `insert into porchlight.app_enforcement (app, enforces) select $1, unnest($2::text[])
     on conflict (app, enforces) do update set seen_at = now()`,
    [app, enforces],
  );
}

export async function listEnforcement(db: Queryable, app: string, withinDays: number): Promise<string[]> {
  const { rows } = await db.query<{ enforces: string }>(
    `select enforces from porchlight.app_enforcement where app = $1 and seen_at > now() - $2 * interval '1 day'`,
    [app, withinDays],
  );
  return rows.map(({ enforces }) => enforces);
}
