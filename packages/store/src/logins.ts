import type { Action } from '#detection';
import { type AccountKey, idOfAccount, type Outcome } from '#events';
import type { NetworkKind } from '#fingerprint';
import { type Activity, ACTIVITY_COLUMNS, activityCursorOf, readActivityCursor } from './activity.js';
import type { Database, Queryable } from './database.js';
import { isCancelled } from './errors.js';
import { type Page, pageOf, type PageRequest } from './page.js';

const SEARCH_TIMEOUT_SECONDS = 10;

/** Every condition that is given must hold. */
export interface LoginFilter {
  /** A valid address or prefix. */
  ip?: string | undefined;
  asn?: number | undefined;
  /** Any of them. */
  accounts?: AccountKey[] | undefined;
  /** Logins with that device id, or with any of those cookies. */
  device?: { id: string; cookies: string[] } | undefined;
  action?: Action | undefined;
  outcome?: Outcome | undefined;
  rule?: string | undefined;
  from?: Date | undefined;
  to?: Date | undefined;
  /** Also what is no login, such as a change of password or an answer to a mail. */
  allEvents?: boolean | undefined;
  withoutFailures?: boolean | undefined;
}

export interface StoredLogin extends Omit<Activity, 'type'> {
  type: Activity['type'] | 'refusal';
  account: AccountKey | null;
  /** The account's id or folded name. Null for a name that nobody has signed in with. */
  user: string | null;
  asn: number | null;
  networkKind: NetworkKind | null;
  userAgent: string | null;
  cookie: string | null;
  deviceKnown: boolean | null;
  rules: string[] | null;
  decidingRule: string | null;
  actionBeforeRules: Action | null;
}

export class SearchTooSlow extends Error {
  readonly statusCode = 422;

  constructor() {
    super(`The search took more than ${SEARCH_TIMEOUT_SECONDS} seconds. Narrow it, for example by time.`);
  }
}

/** Leaves out the conditions that are not given, so that Postgres can choose the index that fits the rest. */
export function whereOf(app: string, filter: LoginFilter, after?: string): [string, unknown[]] {
  const values: unknown[] = [];
  const given = (value: unknown): string => `$${values.push(value)}`;
  const { ip, asn, accounts, device, action, outcome, rule, from, to, allEvents, withoutFailures } = filter;
  const cursor = after === undefined ? undefined : readActivityCursor(after).map(given);
  const conditions = [
    `app = ${given(app)}`,
    !allEvents && `type in ('login', 'refusal')`,
    withoutFailures && `(type = 'refusal' or outcome = 'success')`,
    ip !== undefined && `ip::inet ${ip.includes('/') ? '<<=' : '='} ${given(ip)}::inet`,
    asn !== undefined && `asn = ${given(asn)}`,
    accounts &&
      (accounts.length === 1 ? `account = ${given(accounts[0])}` : `account = any(${given(accounts)})`),
    device && `(device_id collate "C" = ${given(device.id)} or cookie = any(${given(device.cookies)}))`,
    action && `action = ${given(action)}`,
    outcome && `outcome = ${given(outcome)}`,
    rule !== undefined && `rules @> ${given([rule])}`,
    from && `time >= ${given(from)}`,
    to && `time <= ${given(to)}`,
    cursor && `time <= ${cursor[0] ?? ''} and (time, id) < (${cursor.join(', ')})`,
  ];
  return [conditions.filter(Boolean).join(' and '), values];
}

/** The key of an account that is known by name is a hash, so its name comes from its profile. */
export async function nameUsers(
  db: Queryable,
  app: string,
  logins: Pick<StoredLogin, 'account' | 'user'>[],
): Promise<void> {
  const named = new Set(logins.map(({ account }) => account).filter((key) => key?.startsWith('name:')));
  const { rows } = await db.query<{ account: AccountKey; user: string | null }>(
    `select account, profile::json ->> 'user' as user from porchlight.accounts
     where app = $1 and account = any($2)`,
    [app, [...named]],
  );
  const users = new Map(rows.map(({ account, user }) => [account, user]));
  for (const login of logins) {
    login.user = login.account && (idOfAccount(login.account) ?? users.get(login.account) ?? null);
  }
}

export async function searching<Result>(
  db: Database,
  work: (tx: Queryable) => Promise<Result>,
): Promise<Result> {
  try {
    return await db.transaction(async (tx) => {
      // Compiling a plan over every day's partition would take longer than running it.
      await tx.query(`set local jit = off; set local statement_timeout = '${SEARCH_TIMEOUT_SECONDS}s'`);
      return work(tx);
    });
  } catch (error) {
    throw isCancelled(error) ? new SearchTooSlow() : error;
  }
}

const MAX_SORTED = 30_000;

/**
 * Postgres misjudges how few logins a prefix holds, and would look for them by reading all logins in time order.
 * So they are counted first. If they are few, an expression that no index has makes it fetch and sort them.
 */
export async function timeOrderFor(tx: Queryable, { ip }: LoginFilter): Promise<string> {
  if (!ip?.includes('/')) return 'time desc';
  const { rowCount } = await tx.query(
    `select from porchlight.events where ip::inet <<= $1::inet order by ip::inet offset ${MAX_SORTED} limit 1`,
    [ip],
  );
  return rowCount === 0 ? `time + interval '0' desc` : 'time desc';
}

/** Newest first. */
export async function searchLogins(
  db: Database,
  app: string,
  filter: LoginFilter,
  { after, limit }: PageRequest,
): Promise<Page<StoredLogin>> {
  const [where, values] = whereOf(app, filter, after);
  return searching(db, async (tx) => {
    const { rows } = await tx.query<StoredLogin>(
      `select ${ACTIVITY_COLUMNS}, account, asn::float8, network_kind as "networkKind",
           user_agent as "userAgent", cookie, device_known as "deviceKnown", rules,
           deciding_rule as "decidingRule", action_before_rules as "actionBeforeRules"
         from porchlight.events where ${where} order by ${await timeOrderFor(tx, filter)}, id desc limit $${values.length + 1}`,
      [...values, limit + 1],
    );
    await nameUsers(tx, app, rows);
    return pageOf(rows, limit, activityCursorOf);
  });
}

const ROWS_A_QUERY = 2000;

/** All that match, newest first, a part at a time. */
export async function* scanLogins(
  db: Database,
  app: string,
  filter: LoginFilter,
): AsyncGenerator<StoredLogin[]> {
  let after: string | undefined;
  do {
    const { items, next } = await searchLogins(db, app, filter, { after, limit: ROWS_A_QUERY });
    yield items;
    after = next ?? undefined;
  } while (after !== undefined);
}
