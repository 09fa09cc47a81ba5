import type { Queryable } from '../database.js';

export async function addSignOut(db: Queryable, session: string, expiresAt: Date): Promise<void> {
  await db.query('delete from porchlight.console_sign_outs where expires_at < now()');
  await db.query(
    'insert into porchlight.console_sign_outs (session, expires_at) values ($1, $2) on conflict do nothing',
    [session, expiresAt],
  );
}

export async function isSignedOut(db: Queryable, session: string): Promise<boolean> {
  const { rowCount } = await db.query('select from porchlight.console_sign_outs where session = $1', [
    session,
  ]);
  return rowCount === 1;
}
