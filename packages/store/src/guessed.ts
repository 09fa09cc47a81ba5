import type { AccountKey } from '#events';
import type { Queryable } from './database.js';

export interface GuessedAccount {
  account: AccountKey;
  /** Its id, or its folded name. */
  user: string;
}

export async function addGuessedAccount(
  tx: Queryable,
  app: string,
  incidentId: string,
  { account, user }: GuessedAccount,
): Promise<void> {
  await tx.query(
    `insert into porchlight.guessed_accounts (incident_id, app, account, user_id)
     select id, app, $3, $4 from porchlight.incidents where app = $1 and id = $2 on conflict do nothing`,
    [app, incidentId, account, user],
  );
}

export async function listGuessedAccounts(db: Queryable, incidentId: string): Promise<GuessedAccount[]> {
  const { rows } = await db.query<GuessedAccount>(
    'select account, user_id as "user" from porchlight.guessed_accounts where incident_id = $1 order by account',
    [incidentId],
  );
  return rows;
}

/** A column for a query on `incidents`. */
export const GUESSED_USERS = `array(select user_id from porchlight.guessed_accounts
  where incident_id = incidents.id order by account) as guessed`;
