import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import { eraseUsersFromLists } from './rules/versions.js';

/** Deletes the rows of these accounts from every table that has an `account` column, and their users from alerts and lists. */
export async function deleteAccountRows(
  tx: Queryable,
  app: string,
  accounts: AccountKey[],
  users: string[],
): Promise<void> {
  // Asking the catalogue means that a table added later cannot be forgotten.
  // `accounts` goes first: its lock holds back the batch that might add rows to the others.
  const { rows: tables } = await tx.query<{ name: string }>(
    `select format('porchlight.%I', relname) as name
     from pg_class join pg_attribute on attrelid = pg_class.oid and attname = 'account'
     where relnamespace = 'porchlight'::regnamespace and relkind in ('r', 'p') and not relispartition
     order by relname <> 'accounts', relname <> 'outbox', relname`,
  );
  for (const { name } of tables) {
    await tx.query(`delete from ${name} where app = $1 and account = any($2)`, [app, accounts]);
  }
  await eraseUsersFromLists(tx, app, users);
  for (const [table, column] of [
    ['outbox', 'message'],
    ['deliveries', 'payload'],
  ] as const) {
    for (const list of ['compromised', 'guessed']) {
      await tx.query(
        `update porchlight.${table} set ${column} = jsonb_set(${column}, '{${list}}', (${column}->'${list}') - $2::text[])
         where app = $1 and account is null and ${column}->'${list}' ?| $2`,
        [app, users],
      );
    }
  }
}
