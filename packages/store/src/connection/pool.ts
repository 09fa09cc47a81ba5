import { once } from 'node:events';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Logger } from '#runtime';
import { endsConnection } from '../errors.js';
import type { Connection } from '../transaction.js';
import { CONNECT_WITHIN_MS, type Connector, disconnect, isPooled } from './connector.js';
import { Watchdog } from './watchdog.js';

export interface PooledConnection extends Connection {
  /** With the error that makes it unfit for more work, if there is one. */
  release(error?: unknown): void;
}

export interface Pool {
  acquire(): Promise<PooledConnection>;
  close(): Promise<void>;
}

const CLOSE_IDLE_AFTER_MS = 60_000;

export function createPool(connector: Connector, size: number, timeoutMs: number, log: Logger): Pool {
  const pool = new pg.Pool({
    max: size,
    connectionTimeoutMillis: CONNECT_WITHIN_MS,
    idleTimeoutMillis: CLOSE_IDLE_AFTER_MS,
    Client: class extends pg.Client {
      constructor() {
        super(connector.config());
      }
    },
  });
  const noteLoss = (error: Error): void => log.warn({ cause: error.message }, 'lost a database connection');
  const idle = new Set<pg.Client>();
  pool.on('connect', (client) => client.on('error', noteLoss));
  pool.on('acquire', (client) => idle.delete(client));
  pool.on('remove', (client) => idle.delete(client));
  pool.on('release', (error, client) => {
    idle.add(client);
    // After a failed single statement the pool closes the client itself, which then reports nothing.
    if (endsConnection(error)) noteLoss(error);
  });
  // The client's own listener has reported it; without one here the process would end.
  pool.on('error', () => undefined);

  // What silences one connection, such as a failover, silences all. Each would cost a time-out of its own.
  const watchdog = new Watchdog(connector, timeoutMs, (error) => {
    for (const client of idle) client.connection.stream.destroy(error);
  });

  const behindPooler = new WeakMap<pg.Client, boolean>();
  /** A prepared statement lives in one server process, and a pooler may send the next call to another. */
  async function runPrepared(client: pg.Client, statement: pg.QueryConfig, values?: unknown[]) {
    if (!behindPooler.has(client)) behindPooler.set(client, await isPooled(client));
    return client.query(behindPooler.get(client) ? { ...statement, name: undefined } : statement, values);
  }

  return {
    async acquire() {
      const client = await connector.negotiate(() => pool.connect());
      return {
        query: (sql, values) =>
          typeof sql === 'string'
            ? watchdog.watch(client, sql, client.query(sql, values))
            : watchdog.watch(client, sql.text, runPrepared(client, sql, values)),
        copy(tableAndColumns, text) {
          const sql = `copy ${tableAndColumns} from stdin`;
          return watchdog.watch(client, sql, once(client.query(copyFrom(sql)).end(text), 'finish'));
        },
        release: (error) => client.release(error as Error | undefined),
      };
    },
    async close() {
      await pool.end();
      watchdog.stop();
      await Promise.all([...idle].map(disconnect));
    },
  };
}
