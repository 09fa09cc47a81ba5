import type { Queryable } from '../database.js';

/** What happened on an app in a span of event time. */
export interface MailVolume {
  /** Low-risk mails that were let through. */
  sent: number;
  held: number;
  successes: number;
  /** The start of the first minute with a login. */
  firstMs: number | null;
}

export async function addMailMinutes(
  tx: Queryable,
  app: string,
  timesMs: number[],
  held: boolean,
): Promise<void> {
  await tx.query(
    `insert into porchlight.mail_minutes as kept (app, minute, sent, held)
     select $1, date_trunc('minute', to_timestamp(ms / 1000)), count(*) filter (where not $3), count(*) filter (where $3)
     from unnest($2::float8[]) as ms group by 2
     on conflict (app, minute) do update set sent = kept.sent + excluded.sent, held = kept.held + excluded.held`,
    [app, timesMs, held],
  );
}

/** Counts the whole minutes that the span touches. Imported history caused no mail, so it is left out. */
export async function readMailVolume(
  db: Queryable,
  app: string,
  fromMs: number,
  toMs: number,
): Promise<MailVolume> {
  const span = `app = $1 and minute > to_timestamp($2::float8 / 1000 - 60) and minute <= to_timestamp($3::float8 / 1000)
    and minute > coalesce((select started_at - interval '1 hour' from porchlight.app_starts where app = $1), '-infinity')`;
  const { rows } = await db.query<MailVolume>(
    `select * from
       (select coalesce(sum(sent), 0)::float8 as sent, coalesce(sum(held), 0)::float8 as held
        from porchlight.mail_minutes where ${span}) mails,
       (select coalesce(sum(successes), 0)::float8 as successes,
          (extract(epoch from min(minute)) * 1000)::float8 as "firstMs"
        from porchlight.traffic_minutes where ${span}) logins`,
    [app, fromMs, toMs],
  );
  return rows[0] ?? { sent: 0, held: 0, successes: 0, firstMs: null };
}

/** How many accounts were tried by the real attacks that lasted past a time. Background scans do not count. */
export async function countAttackedAccounts(db: Queryable, app: string, sinceMs: number): Promise<number> {
  const { rows } = await db.query<{ accounts: number }>(
    `select coalesce(sum((detail ->> 'accounts')::float8), 0) as accounts from porchlight.incidents
     where app = $1 and coalesce(closed_at, 'infinity') > to_timestamp($2::float8 / 1000)
       and marked_false_at is null and detail ->> 'severity' is distinct from 'info'`,
    [app, sinceMs],
  );
  return rows[0]?.accounts ?? 0;
}
