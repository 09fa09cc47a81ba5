import { setTimeout as delay } from 'node:timers/promises';
import { type Database, isConflict, type Transaction } from '#store';

const MAX_TRIES = 5;

/** Runs a transaction, and again if a running server was changing the same accounts. */
export async function retryOnConflict<Result>(
  db: Database,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction(work);
    } catch (error) {
      if (!isConflict(error) || tries === MAX_TRIES) throw error;
      await delay(100 * tries);
    }
  }
}
