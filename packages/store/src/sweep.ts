import type { Database } from './database.js';
import { dropEventPartitions } from './partitions.js';

export interface Retention {
  loginDays: number;
  revocationDays: number;
}

const DAY_MS = 86_400_000;
const ROWS_A_STATEMENT = 10_000;

/** Deletes rows whose `column`, which must be indexed, lies more than `days` back. */
const deleteOld = (table: string, column = 'expires_at', days = 0, condition = 'true'): string =>
  `with gone as (
     delete from porchlight.${table} where ctid = any(array(
       select ctid from porchlight.${table} where ${column} < now() - interval '${days} days' and ${condition}
       order by ${column} limit $1 for update skip locked))
     returning 1)
   select count(*)::int from gone`;

/** Looks at the rows whose `check_at` has come. Those that have not expired meanwhile get their expiry as the next. */
const recheck = (table: string, expiry = 'expires_at', alsoWithGone = ''): string =>
  `with due as materialized (
     select ctid as address, ${expiry} as expiry from porchlight.${table} where check_at < now()
     order by check_at limit $1 for update skip locked),
   kept as (
     update porchlight.${table} set check_at = expiry from due
     where ctid = address and ctid = any(array(select address from due where expiry >= now()))),
   gone as (
     delete from porchlight.${table} where ctid = any(array(select address from due where expiry < now())) returning *)
   ${alsoWithGone}
   select count(*)::int from due`;

// A name lasts as long as its account. It is stored a moment before that, so it also gets a week of its own.
const NAME_EXPIRY = `greatest(saved_at + interval '7 days',
  (select expires_at from porchlight.accounts where accounts.app = names.app and accounts.account = names.account))`;
const CHECK_THEIR_NAMES = `, orphans as (
  update porchlight.names set check_at = now() from gone where names.app = gone.app and names.account = gone.account)`;

/** Each handles up to `$1` rows, and says how many it did. */
const statements = ({ loginDays, revocationDays }: Retention): string[] => [
  recheck('accounts', 'expires_at', CHECK_THEIR_NAMES),
  recheck('names', NAME_EXPIRY),
  recheck('sources'),
  deleteOld('event_ids'),
  deleteOld('sessions'),
  deleteOld('mail_notices'),
  deleteOld('portal_links'),
  deleteOld('denials'),
  deleteOld('spent_challenges'),
  deleteOld('audit_log', 'at', revocationDays),
  deleteOld('device_revocations', 'revoked_at', revocationDays),
  deleteOld('login_answers', 'answered_at', revocationDays),
  deleteOld('early_signals', 'created_at', loginDays),
  deleteOld('dead_letters', 'created_at', loginDays),
  deleteOld('deliveries', 'created_at', loginDays),
  deleteOld('rejections', 'rejected_at', loginDays),
  deleteOld('mail_minutes', 'minute', loginDays),
  deleteOld('rule_matches', 'day', loginDays),
  deleteOld('traffic_minutes', 'minute', loginDays),
  deleteOld('incidents', 'received_at', loginDays, 'closed_at is not null'),
];

/** Deletes what has outlived its retention, in small steps that skip whatever is in use. It reads no other rows. */
export async function sweep(db: Database, retention: Retention, signal?: AbortSignal): Promise<void> {
  for (const statement of statements(retention)) {
    for (let full = true; full && !signal?.aborted;) {
      const { rows } = await db.query<{ count: number }>(statement, [ROWS_A_STATEMENT]);
      full = rows[0]?.count === ROWS_A_STATEMENT;
    }
  }
  await dropEventPartitions(db, Date.now() - retention.loginDays * DAY_MS);
}
