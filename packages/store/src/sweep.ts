import type { Database } from './database.js';
import { dropEventPartitions } from './partitions.js';

export interface Retention {
  loginDays: number;
  revocationDays: number;
}

const DAY_MS = 86_400_000;
const ROWS_A_STATEMENT = 10_000;

function expiredRows({ loginDays, revocationDays }: Retention): Record<string, string> {
  const olderThan = (column: string, days: number): string => `${column} < now() - interval '${days} days'`;
  const expired = 'expires_at < now()';
  return {
    event_ids: expired,
    sources: expired,
    sessions: expired,
    accounts: expired,
    // A name is stored a moment before its account, so only one that has long had none is an orphan.
    names: `${olderThan('saved_at', 7)} and not exists (
      select from porchlight.accounts where accounts.app = names.app and accounts.account = names.account)`,
    mail_notices: expired,
    portal_links: expired,
    denials: expired,
    dead_letters: olderThan('created_at', loginDays),
    spent_challenges: expired,
    audit_log: olderThan('at', revocationDays),
    device_revocations: olderThan('revoked_at', revocationDays),
    login_answers: olderThan('answered_at', revocationDays),
    deliveries: olderThan('created_at', loginDays),
    rejections: olderThan('rejected_at', loginDays),
    mail_minutes: olderThan('minute', loginDays),
    traffic_minutes: olderThan('minute', loginDays),
    incidents: `closed_at is not null and ${olderThan('received_at', loginDays)}`,
  };
}

/** Deletes what has outlived its retention, in small steps that skip whatever is in use. */
export async function sweep(db: Database, retention: Retention, signal?: AbortSignal): Promise<void> {
  for (const [table, condition] of Object.entries(expiredRows(retention))) {
    for (let full = true; full && !signal?.aborted;) {
      const { rowCount } = await db.query(
        `delete from porchlight.${table} where ctid = any(array(
           select ctid from porchlight.${table} where ${condition} limit $1 for update skip locked))`,
        [ROWS_A_STATEMENT],
      );
      full = rowCount === ROWS_A_STATEMENT;
    }
  }
  await dropEventPartitions(db, Date.now() - retention.loginDays * DAY_MS);
}
