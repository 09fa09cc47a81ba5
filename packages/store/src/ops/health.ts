import type { HealthProblem } from '#detection';
import type { Queryable } from '../database.js';
import { ALL_APPS } from './ops-notices.js';

export interface Refusal {
  app: string;
  events: number;
  /** The latest cause. */
  error: string;
}

export interface RecentRefusals extends Refusal {
  since: Date;
  /** The logins that arrived in the same time. */
  logins: number;
}

const MAX_ROWS = 1000;
/** A broken producer can make millions. */
const MAX_REJECTIONS_COUNTED = 100_000;

/** The fields that cannot be believed just now, for one app or all. */
export async function listHealthProblems(
  db: Queryable,
  app?: string,
): Promise<{ app: string; problem: HealthProblem }[]> {
  const { rows } = await db.query<{ app: string; problem: HealthProblem }>(
    `select app, problem from porchlight.sites, json_array_elements(view::json->'health'->'problems') as problem
     where $1::text is null or app = $1 order by app limit $2`,
    [app ?? null, MAX_ROWS],
  );
  return rows;
}

/** Each app may be named once. */
export async function addRefusals(db: Queryable, refusals: Refusal[]): Promise<void> {
  await db.query(
    `insert into porchlight.refusals (minute, app, events, error)
     select date_trunc('minute', now()), * from jsonb_to_recordset($1) as refusal(app text, events int, error text)
     order by app
     on conflict (minute, app) do update set events = refusals.events + excluded.events, error = excluded.error`,
    [JSON.stringify(refusals)],
  );
}

export async function forgetRefusals(db: Queryable, before: Date): Promise<void> {
  await db.query('delete from porchlight.refusals where minute < $1', [before]);
}

/** What each app had refused over HTTP. Queued records that could not be read have no app, and come under `ALL_APPS`. */
export async function listRecentRefusals(db: Queryable, since: Date): Promise<RecentRefusals[]> {
  const { rows } = await db.query<RecentRefusals>(
    `with refused as (
       select app, minute as at, events, error from porchlight.refusals where minute >= $1
       union all
       (select $2, rejected_at, 1, error from porchlight.rejections where rejected_at >= $1 order by rejected_at desc limit $3))
     select app, sum(events)::int as events, min(at) as since, (array_agg(error order by at desc))[1] as error,
       (select coalesce(sum(successes + failures), 0)::float8 from porchlight.traffic_minutes traffic
        where minute >= $1 and refused.app in (traffic.app, $2)) as logins
     from refused group by app order by app limit $4`,
    [since, ALL_APPS, MAX_REJECTIONS_COUNTED, MAX_ROWS],
  );
  return rows;
}
