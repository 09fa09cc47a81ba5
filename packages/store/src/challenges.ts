import type { Queryable } from './database.js';

/** True for the first caller only, on whichever replica. */
export async function spendChallenge(db: Queryable, nonce: string, keepUntil: Date): Promise<boolean> {
  const { rowCount } = await db.query(
    'insert into porchlight.spent_challenges (nonce, expires_at) values ($1, $2) on conflict do nothing',
    [nonce, keepUntil],
  );
  return rowCount === 1;
}
