import type { AccountKey, NameKind } from '#events';
import { packed, unpacked } from './copy.js';
import type { Queryable } from './database.js';
import { parseProfile } from './profiles.js';

export async function readNames(
  db: Queryable,
  app: string,
  names: AccountKey[],
): Promise<Map<AccountKey, AccountKey>> {
  if (names.length === 0) return new Map();
  const { rows } = await db.query<{ name: AccountKey; account: AccountKey }>(
    `select name, account from porchlight.names where app = $1 and name = any(${unpacked('$2')}) and not retired`,
    [app, packed(names)],
  );
  return new Map(rows.map(({ name, account }) => [name, account]));
}

export async function listNamesOf(db: Queryable, app: string, account: AccountKey): Promise<AccountKey[]> {
  const { rows } = await db.query<{ name: AccountKey }>(
    'select name from porchlight.names where app = $1 and account = $2',
    [app, account],
  );
  return rows.map(({ name }) => name);
}

/** The accounts that these keys are or have been names of, with all the names of those accounts. */
export async function listRelatedKeys(db: Queryable, app: string, keys: AccountKey[]): Promise<AccountKey[]> {
  const { rows } = await db.query<{ name: AccountKey; account: AccountKey }>(
    `select name, account from porchlight.names where app = $1 and account = any(${unpacked('$2')} || array(
       select account from porchlight.names where app = $1 and name = any(${unpacked('$2')})))`,
    [app, packed(keys)],
  );
  return rows.flatMap(({ name, account }) => [name, account]);
}

export interface NameEntry {
  account: AccountKey;
  kind: NameKind | undefined;
  retired: boolean;
}

/** Saves names, and retires the other names that their accounts have of the same kind. */
export async function saveNames(
  tx: Queryable,
  app: string,
  names: Map<AccountKey, NameEntry>,
): Promise<void> {
  if (names.size === 0) return;
  // In order, so that two enrichers do not deadlock. A name from before schema 6 has no kind, and may be of any.
  await tx.query(
    `with given as (
       select * from json_to_recordset($2) as given(name text, account text, kind text, retired boolean)),
     saved as (
       insert into porchlight.names (app, name, account, kind, retired)
       select $1, * from given order by name collate "C"
       on conflict (app, name) do update set account = excluded.account, kind = excluded.kind, retired = excluded.retired)
     update porchlight.names set retired = true from given
     where app = $1 and names.account = given.account and coalesce(names.kind, given.kind) = given.kind
       and not names.retired and not given.retired and names.name not in (select name from given)`,
    [app, JSON.stringify([...names].map(([name, entry]) => ({ name, ...entry })))],
  );
}

/** Whether any row is filed under the hash of a name. */
export async function hasHashedNames(db: Queryable): Promise<boolean> {
  const { rows } = await db.query<{ found: boolean }>(
    `select exists (select from porchlight.names) or exists (select from porchlight.accounts where account like 'name:%') as found`,
  );
  return rows[0]?.found === true;
}

/** The accounts without an id that have signed in under this name, whatever secret their keys were hashed with. */
export async function findNamedAccounts(
  db: Queryable,
  app: string,
  foldedName: string,
): Promise<AccountKey[]> {
  const { rows } = await db.query<{ account: AccountKey; profile: string }>(
    `select account, profile from porchlight.accounts where app = $1 and account like 'name:%' and strpos(profile, $2) > 0`,
    [app, `"user":${JSON.stringify(foldedName)}`],
  );
  return rows
    .filter(({ profile }) => parseProfile(profile).user === foldedName)
    .map(({ account }) => account);
}
