import type { AccountKey } from '#events';
import { packed, unpacked } from './copy.js';
import type { Queryable } from './database.js';

export async function readNames(
  db: Queryable,
  app: string,
  names: AccountKey[],
): Promise<Map<AccountKey, AccountKey>> {
  if (names.length === 0) return new Map();
  const { rows } = await db.query<{ name: AccountKey; account: AccountKey }>(
    `select name, account from porchlight.names where app = $1 and name = any(${unpacked('$2')})`,
    [app, packed(names)],
  );
  return new Map(rows.map(({ name, account }) => [name, account]));
}

export async function saveNames(
  tx: Queryable,
  app: string,
  names: Map<AccountKey, AccountKey>,
): Promise<void> {
  if (names.size === 0) return;
  // In order, so that two enrichers never deadlock.
  await tx.query(
    `insert into porchlight.names (app, name, account)
     select $1, * from unnest(${unpacked('$2')}, ${unpacked('$3')}) as given(name, account)
     order by name collate "C"
     on conflict (app, name) do update set account = excluded.account`,
    [app, packed([...names.keys()]), packed([...names.values()])],
  );
}

export async function listNamesOf(db: Queryable, app: string, account: AccountKey): Promise<AccountKey[]> {
  const { rows } = await db.query<{ name: AccountKey }>(
    'select name from porchlight.names where app = $1 and account = $2',
    [app, account],
  );
  return rows.map(({ name }) => name);
}
