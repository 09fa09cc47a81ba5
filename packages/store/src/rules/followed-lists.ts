import type { Queryable } from '../database.js';

export interface FollowedListState {
  name: string;
  entries: number;
  /** When its source was last read without a fault. Null if it never was. */
  readAt: Date | null;
  /** Why the last try failed, if it did. */
  lastError: string | null;
}

/** Gives true to one replica only, once the list is due or its source has changed. */
export async function claimFollowedList(
  db: Queryable,
  name: string,
  source: string,
  { everyMs, retryMs }: { everyMs: number; retryMs: number },
): Promise<boolean> {
  const { rowCount } = await db.query(
    `insert into porchlight.followed_lists as lists (name, source) values ($1, $2)
     on conflict (name) do update set source = excluded.source, tried_at = now()
     where lists.source <> excluded.source or lists.tried_at < now() -
       case when lists.read_at >= lists.tried_at then $3::float8 else $4::float8 end * interval '1 ms'`,
    [name, source, everyMs, retryMs],
  );
  return rowCount === 1;
}

export async function saveFollowedList(db: Queryable, name: string, entries: string[]): Promise<void> {
  await db.query(
    `update porchlight.followed_lists
     set changed_at = case when entries = $2 then changed_at else now() end,
         entries = case when entries = $2 then entries else $2 end, read_at = now(), last_error = null
     where name = $1`,
    [name, entries],
  );
}

export async function saveFollowedListError(db: Queryable, name: string, error: string): Promise<void> {
  await db.query('update porchlight.followed_lists set last_error = $2 where name = $1', [name, error]);
}

export async function readFollowedEntries(db: Queryable, names: string[]): Promise<Map<string, string[]>> {
  const { rows } = await db.query<{ name: string; entries: string[] }>(
    'select name, to_json(entries) as entries from porchlight.followed_lists where name = any($1)',
    [names],
  );
  return new Map(rows.map(({ name, entries }) => [name, entries]));
}

export async function listFollowedLists(db: Queryable, names: string[]): Promise<FollowedListState[]> {
  const { rows } = await db.query<FollowedListState>(
    `select name, coalesce(cardinality(entries), 0) as entries, read_at as "readAt", last_error as "lastError"
     from unnest($1::text[]) as given(name) left join porchlight.followed_lists using (name) order by name`,
    [names],
  );
  return rows;
}
