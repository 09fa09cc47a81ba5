import type { Logger } from '#runtime';
import { Connector } from './connection/connector.js';
import { inspectLink, type LinkFacts } from './connection/inspect.js';
import { Listener } from './connection/listener.js';
import { createPool } from './connection/pool.js';
import { type Queryable, type Transaction, transactionOn } from './transaction.js';

export type { LinkFacts, Queryable, Transaction };

export interface Database extends Queryable {
  /** Commits if `work` resolves, and rolls back if it throws. */
  transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /**
   * Calls `wake` on each NOTIFY, and after each reconnection in case one was missed. Where a pooler drops
   * notifications, it is called five times a second, so it must be cheap. Returns its undoing.
   */
  listen(channel: string, wake: () => void): () => void;
  inspect(): Promise<LinkFacts>;
  close(): Promise<void>;
}

export interface DatabaseOptions {
  /** Used for LISTEN alone, to get past a pooler. */
  directUrl?: string;
  caFile?: string;
  poolSize?: number;
  /** How long a connection may be silent before it is checked. */
  timeoutMs?: number;
}

export const MAX_DEFAULT_POOL_SIZE = 10;

// A frozen process must not hold its locks for ever, or its successor could never write. The limit is set in
// each transaction, because a pooler shares sessions.
const BEGIN = `begin; set local idle_in_transaction_session_timeout = '15s'`;

export function connectDatabase(url: string, log: Logger, options: DatabaseOptions = {}): Database {
  const { directUrl, caFile, poolSize = MAX_DEFAULT_POOL_SIZE, timeoutMs = 10_000 } = options;
  const connector = new Connector(url, caFile);
  const listening = directUrl === undefined ? connector : new Connector(directUrl, caFile);
  const pool = createPool(connector, poolSize, timeoutMs, log);

  const db: Database = {
    async query(sql, values) {
      const connection = await pool.acquire();
      try {
        const result = await connection.query<never>(sql, values);
        connection.release();
        return result;
      } catch (error) {
        connection.release(error);
        throw error;
      }
    },
    async transaction(work) {
      const connection = await pool.acquire();
      const tx = transactionOn(connection);
      try {
        await tx.query(BEGIN);
        const result = await work(tx);
        // Postgres answers COMMIT with ROLLBACK, and no error, if `work` swallowed a failed statement.
        const { command } = await tx.query('commit');
        if (command !== 'COMMIT') throw new Error('the transaction was rolled back');
        connection.release();
        return result;
      } catch (error) {
        await tx.query('rollback').then(
          () => connection.release(),
          (failure: unknown) => connection.release(failure),
        );
        throw error;
      }
    },
    listen: (channel, wake) => listener.listen(channel, wake),
    inspect: () => inspectLink(connector, listening, db),
    async close() {
      await listener.close();
      await pool.close();
    },
  };
  const listener = new Listener(listening, db, timeoutMs);
  return db;
}
