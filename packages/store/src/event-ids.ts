import { packed, unpacked } from './copy.js';
import type { Queryable } from './database.js';

/** Remembers distinct ids for `days`, and returns those that were not remembered already. */
export async function claimEventIds(
  tx: Queryable,
  app: string,
  ids: string[],
  days: number,
): Promise<Set<string>> {
  const { rows } = await tx.query<{ ids: string[] | null; every: boolean }>(
    `with claimed as (
       insert into porchlight.event_ids (app, id, expires_at)
       select $1, unnest(${unpacked('$2')}), now() + $3 * interval '1 day'
       on conflict (app, id) do update set expires_at = excluded.expires_at where event_ids.expires_at < now()
       returning id)
     select count(*) = $4 as every, case when count(*) < $4 then array_agg(id) end as ids from claimed`,
    [app, packed(ids), days, ids.length],
  );
  return new Set(rows[0]?.every ? ids : rows[0]?.ids);
}
