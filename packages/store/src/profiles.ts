import { newProfile, type Profile } from '#detection';
import type { AccountKey } from '#events';
import { OperatorError } from '#runtime';
import { copyRows, packed, timestamp, unpacked } from './copy.js';
import type { Queryable, Transaction } from './database.js';

const KNOWN_FORMAT: number = newProfile().format;

/** Refuses a format that this release does not know: reading it could misjudge a login, and saving it lose data. */
export function parseProfile(text: string): Profile {
  const profile = JSON.parse(text) as Profile;
  if (profile.format <= KNOWN_FORMAT) return profile;
  throw new OperatorError(
    `a stored profile has format ${profile.format}, but this Porchlight knows only up to ${KNOWN_FORMAT}: run a newer release`,
  );
}

export async function readProfile(
  db: Queryable,
  app: string,
  account: AccountKey,
): Promise<Profile | undefined> {
  const { rows } = await db.query<{ profile: string }>(
    'select profile from porchlight.accounts where app = $1 and account = $2',
    [app, account],
  );
  return rows[0] && parseProfile(rows[0].profile);
}

const MAX_ACCOUNTS_AN_EMAIL = 100;

export async function findAccountsByEmail(db: Queryable, app: string, email: string): Promise<AccountKey[]> {
  const { rows } = await db.query<{ account: AccountKey }>(
    `select account from porchlight.accounts
     where app = $1 and email is not null and lower(email) = lower($2) limit $3`,
    [app, email, MAX_ACCOUNTS_AN_EMAIL],
  );
  return rows.map(({ account }) => account).sort();
}

export interface LockedProfiles {
  /** Change them or add to them, then `save`, once. */
  profiles: Map<AccountKey, Profile>;
  save(keepMs: (profile: Profile) => number): Promise<unknown>;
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
  // A locked row stays where it is, so its address finds it again without the index.
  const { rows } = await tx.query<{ account: AccountKey; profile: string; address: string }>(
    `select account, profile, ctid as address from porchlight.accounts
     where app = $1 and account = any(${unpacked('$2')}) order by account for update`,
    [app, packed(accounts)],
  );
  const stored = new Map(rows.map((row) => [row.account, row]));
  const profiles = new Map(rows.map(({ account, profile }) => [account, parseProfile(profile)]));

  async function update(keepMs: (profile: Profile) => number): Promise<void> {
    const [addresses, texts, emails, keepsMs]: [string[], string[], string[], number[]] = [[], [], [], []];
    for (const row of rows) {
      const profile = profiles.get(row.account);
      const text = JSON.stringify(profile);
      if (!profile || text === row.profile) continue;
      addresses.push(row.address);
      texts.push(text);
      emails.push(profile.contact?.email ?? '');
      keepsMs.push(keepMs(profile));
    }
    if (addresses.length === 0) return;
    await tx.query(
      `update porchlight.accounts
       set profile = given.profile, email = nullif(given.email, ''),
         expires_at = now() + given.keep_ms * interval '1 ms',
         check_at = least(check_at, now() + given.keep_ms * interval '1 ms')
       from unnest(${unpacked('$1', 'tid')}, ${unpacked('$2')}, ${unpacked('$3', 'float8')}, ${unpacked('$4')})
         as given(address, profile, keep_ms, email)
       where accounts.ctid = given.address`,
      [packed(addresses), packed(texts), packed(keepsMs), packed(emails)],
    );
  }

  const add = (keepMs: (profile: Profile) => number): Promise<void> =>
    copyRows(
      tx,
      'porchlight.accounts (app, account, profile, email, expires_at, check_at)',
      [...profiles]
        .filter(([account]) => !stored.has(account))
        .map(([account, profile]) => {
          const expiry = timestamp(Date.now() + keepMs(profile));
          return [app, account, JSON.stringify(profile), profile.contact?.email, expiry, expiry];
        }),
    );

  return { profiles, save: (keepMs) => Promise.all([update(keepMs), add(keepMs)]) };
}
