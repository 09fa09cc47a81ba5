import type { AccountKey } from '#events';
import type { Queryable } from './database.js';

export type Answer = 'confirmed' | 'denied';

export async function readAnswer(
  db: Queryable,
  app: string,
  account: AccountKey,
  eventId: string,
): Promise<Answer | undefined> {
  const { rows } = await db.query<{ answer: Answer }>(
    'select answer from porchlight.login_answers where app = $1 and account = $2 and event_id = $3',
    [app, account, eventId],
  );
  return rows[0]?.answer;
}

export async function saveAnswer(
  tx: Queryable,
  app: string,
  account: AccountKey,
  eventId: string,
  answer: Answer,
): Promise<void> {
  await tx.query(
    `insert into porchlight.login_answers (app, account, event_id, answer) values ($1, $2, $3, $4)
     on conflict (app, account, event_id) do update set answer = excluded.answer, answered_at = now()`,
    [app, account, eventId, answer],
  );
}
