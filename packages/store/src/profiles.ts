import type { Profile } from '#detection';
import type { AccountKey } from '#events';
import { copyRows, packed, timestamp, unpacked } from './copy.js';
import type { Queryable, Transaction } from './database.js';

export async function readProfile(
  db: Queryable,
  app: string,
  account: AccountKey,
): Promise<Profile | undefined> {
  const { rows } = await db.query<{ profile: string }>(
    'select profile from porchlight.accounts where app = $1 and account = $2',
    [app, account],
  );
  return rows[0] && (JSON.parse(rows[0].profile) as Profile);
}

export interface LockedProfiles {
  /** Change them or add to them, then `save`. */
  profiles: Map<AccountKey, Profile>;
  save(keepMs: (profile: Profile) => number): Promise<void>;
}

/**
 * Whoever changes an account or its sessions holds this lock, taken in key order so that none deadlock.
 * Two transactions that add the same account conflict, and the loser's batch comes again.
 */
export async function lockProfiles(
  tx: Transaction,
  app: string,
  accounts: AccountKey[],
): Promise<LockedProfiles> {
  const { rows } = await tx.query<{ account: AccountKey; profile: string }>(
    `select account, profile from porchlight.accounts
     where app = $1 and account = any(${unpacked('$2')}) order by account for update`,
    [app, packed(accounts)],
  );
  const stored = new Map(rows.map(({ account, profile }) => [account, profile]));
  const profiles = new Map(rows.map(({ account, profile }) => [account, JSON.parse(profile) as Profile]));

  async function save(keepMs: (profile: Profile) => number): Promise<void> {
    const nowMs = Date.now();
    const changed = [...profiles]
      .map(([account, profile]) => ({ account, json: JSON.stringify(profile), keepMs: keepMs(profile) }))
      .filter(({ account, json }) => json !== stored.get(account));
    await copyRows(
      tx,
      'porchlight.accounts (app, account, profile, expires_at)',
      changed
        .filter(({ account }) => !stored.has(account))
        .map((row) => [app, row.account, row.json, timestamp(nowMs + row.keepMs)]),
    );
    const updated = changed.filter(({ account }) => stored.has(account));
    if (updated.length === 0) return;
    await tx.query(
      `update porchlight.accounts
       set profile = given.profile, expires_at = now() + given.keep_ms * interval '1 ms'
       from unnest(${unpacked('$2')}, ${unpacked('$3')}, ${unpacked('$4')}::float8[])
         as given(account, profile, keep_ms)
       where app = $1 and accounts.account = given.account`,
      [
        app,
        packed(updated.map((row) => row.account)),
        packed(updated.map((row) => row.json)),
        packed(updated.map((row) => row.keepMs)),
      ],
    );
  }

  return { profiles, save };
}
