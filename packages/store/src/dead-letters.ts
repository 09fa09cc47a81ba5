import type { AccountKey } from '#events';
import type { Queryable } from './database.js';

export interface NewDeadLetter {
  step: string;
  app: string | undefined;
  account: AccountKey | undefined;
  payload: Buffer;
  error: string;
}

export type DeadLetter = Pick<NewDeadLetter, 'step' | 'payload'> & { id: string };

export async function addDeadLetters(tx: Queryable, letters: NewDeadLetter[]): Promise<void> {
  await tx.query(
    `insert into porchlight.dead_letters (step, app, account, payload, error)
     select * from unnest($1::text[], $2::text[], $3::text[], $4::bytea[], $5::text[])`,
    (['step', 'app', 'account', 'payload', 'error'] as const).map((column) =>
      letters.map((letter) => letter[column]),
    ),
  );
}

/** Locks and returns the oldest ones within a range of ids. */
export async function lockDeadLetters(
  tx: Queryable,
  afterId: string,
  lastId: string,
  limit: number,
): Promise<DeadLetter[]> {
  const { rows } = await tx.query<DeadLetter>(
    `select id, step, payload from porchlight.dead_letters
     where id > $1 and id <= $2 order by id limit $3 for update skip locked`,
    [afterId, lastId, limit],
  );
  return rows;
}

/** Deletes those with these ids, or all. Returns how many there were. */
export async function deleteDeadLetters(tx: Queryable, ids: string[] | 'all'): Promise<number> {
  const { rowCount } = await tx.query(
    'delete from porchlight.dead_letters where $1::bigint[] is null or id = any($1)',
    [ids === 'all' ? null : ids],
  );
  return rowCount ?? 0;
}

export async function countDeadLetters(db: Queryable): Promise<{ count: number; lastId: string }> {
  const { rows } = await db.query<{ count: number; lastId: string }>(
    'select count(*)::int, coalesce(max(id), 0) as "lastId" from porchlight.dead_letters',
  );
  return rows[0] ?? { count: 0, lastId: '0' };
}

export interface DeadLetterCause {
  step: string;
  error: string;
  count: number;
  firstAt: Date;
}

/** The commonest first. */
export async function listDeadLetterCauses(db: Queryable, limit: number): Promise<DeadLetterCause[]> {
  const { rows } = await db.query<DeadLetterCause>(
    `select step, error, count(*)::int, min(created_at) as "firstAt" from porchlight.dead_letters
     group by step, error order by count(*) desc, min(id) limit $1`,
    [limit],
  );
  return rows;
}
