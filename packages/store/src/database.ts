import pg from 'pg';
import type { Logger } from '#runtime';
import { endsConnection } from './errors.js';
import { createListener } from './listener.js';
import { type Queryable, type Transaction, transactionOn } from './transaction.js';

export type { Queryable, Transaction };

export interface Database extends Queryable {
  /** Commits if `work` resolves, and rolls back if it throws. */
  transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Calls `wake` on each NOTIFY, and after each reconnection in case one was missed. Returns its undoing. */
  listen(channel: string, wake: () => void): () => void;
  close(): Promise<void>;
}

// A frozen process must not hold its locks for ever, or its successor could never write.
const IDLE_IN_TRANSACTION_MS = 15_000;

export function connectDatabase(url: string, log: Logger): Database {
  const options = {
    connectionString: url,
    application_name: 'porchlight',
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
  };
  const pool = new pg.Pool({ ...options, max: 10, idleTimeoutMillis: 60_000 });
  const noteLoss = (error: Error): void => log.warn({ cause: error.message }, 'lost a database connection');
  pool.on('connect', (client) => client.on('error', noteLoss));
  // After a failed single statement the pool closes the client itself, which then reports nothing.
  pool.on('release', (error) => {
    if (endsConnection(error)) noteLoss(error);
  });
  // The client's own listener has reported it; without one here the process would end.
  pool.on('error', () => undefined);
  const listener = createListener(options);

  return {
    query: (sql, values) => pool.query(sql, values),
    async transaction(work) {
      const client = await pool.connect();
      const tx = transactionOn(client);
      try {
        await tx.query('begin');
        const result = await work(tx);
        // Postgres answers COMMIT with ROLLBACK, and no error, if `work` swallowed a failed statement.
        const { command } = await tx.query('commit');
        if (command !== 'COMMIT') throw new Error('the transaction was rolled back');
        client.release();
        return result;
      } catch (error) {
        const broken = await tx.query('rollback').then(
          () => false,
          () => true,
        );
        client.release(broken);
        throw error;
      }
    },
    listen: listener.listen,
    async close() {
      await listener.close();
      await pool.end();
    },
  };
}
