import type { Queryable } from '../database.js';

/** Counts a guess before it is judged, so that parallel ones cannot slip through. Returns the count. */
export async function countGuess(db: Queryable, source: string, windowMs: number): Promise<number> {
  await db.query('delete from porchlight.console_guesses where expires_at < now()');
  const { rows } = await db.query<{ guesses: number }>(
    `insert into porchlight.console_guesses as kept (source, guesses, expires_at)
     values ($1, 1, now() + $2 * interval '1 ms')
     on conflict (source) do update set guesses = kept.guesses + 1 returning guesses`,
    [source, windowMs],
  );
  return rows[0]?.guesses ?? 1;
}

export async function forgetGuesses(db: Queryable, source: string): Promise<void> {
  await db.query('delete from porchlight.console_guesses where source = $1', [source]);
}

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
