import type { AccountKey } from '#events';
import type { Database } from './database.js';
import { type LoginFilter, nameUsers, searching, timeOrderFor, whereOf } from './logins.js';

export const MAX_LOGINS_SUMMARISED = 10_000;
const ACCOUNTS_LISTED = 50;

interface Counts {
  successes: number;
  failures: number;
  refusals: number;
  firstAt: Date | null;
  lastAt: Date | null;
}

export interface AccountCounts extends Counts {
  account: AccountKey | null;
  user: string | null;
}

export interface LoginSummary extends Counts {
  /** If it is `MAX_LOGINS_SUMMARISED`, older logins were left out. */
  logins: number;
  /** With the names that match no account. */
  accountsTried: number;
  accountsSignedIn: number;
  /** Real accounts, those that were signed in to first. */
  accounts: AccountCounts[];
}

const COUNTS = `count(*) filter (where outcome = 'success' and type <> 'refusal')::int as successes,
  count(*) filter (where outcome = 'failure' and type <> 'refusal')::int as failures,
  count(*) filter (where type = 'refusal')::int as refusals, min(time) as "firstAt", max(time) as "lastAt"`;

/** What an address, a network or a device has done. */
export function summariseLogins(db: Database, app: string, filter: LoginFilter): Promise<LoginSummary> {
  const [where, values] = whereOf(app, filter);
  return searching(db, async (tx) => {
    const { rows } = await tx.query<Omit<LoginSummary, 'accounts'> & AccountCounts & { isTotal: boolean }>(
      `with recent as (
         select account, type, outcome, time from porchlight.events where ${where}
         order by ${await timeOrderFor(tx, filter)} limit ${MAX_LOGINS_SUMMARISED}
       ), counted as (
         select account, count(*)::int as logins, ${COUNTS} from recent group by account
       )
       select true as "isTotal", null as account, coalesce(sum(logins), 0)::int as logins,
         coalesce(sum(successes), 0)::int as successes, coalesce(sum(failures), 0)::int as failures,
         coalesce(sum(refusals), 0)::int as refusals, min("firstAt") as "firstAt", max("lastAt") as "lastAt",
         count(account)::int as "accountsTried", count(account) filter (where successes > 0)::int as "accountsSignedIn"
       from counted
       union all
       (select false, *, 0, 0 from counted where account like 'id:%' or (account is not null and successes > 0)
        order by successes > 0 desc, logins desc, account limit ${ACCOUNTS_LISTED})`,
      values,
    );
    const accounts = rows.filter(({ isTotal }) => !isTotal);
    const total = rows.find(({ isTotal }) => isTotal);
    if (!total) throw new Error('an aggregate gave no row');
    await nameUsers(tx, app, accounts);
    return { ...total, accounts };
  });
}
