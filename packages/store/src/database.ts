import pg from 'pg';
import type { Logger } from '#runtime';

export interface Queryable {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows its rows
  query<Row extends object = object>(
    sql: string,
    values?: unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }>;
}

export interface Transaction extends Queryable {
  /** The connection itself, for COPY. */
  readonly client: pg.PoolClient;
}

export interface Database extends Queryable {
  /** Commits if `work` resolves, and rolls back if it throws. */
  transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Calls `wake` on each NOTIFY, and after each reconnection in case one was missed. Returns its undoing. */
  listen(channel: string, wake: () => void): () => void;
  close(): Promise<void>;
}

const RECONNECT_MS = 1000;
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
  // The client's own listener has reported it; without one here the process would end.
  pool.on('error', () => undefined);
  const listener = createListener(options);

  return {
    query: (sql, values) => pool.query(sql, values),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('begin');
        const result = await work({ client, query: (sql, values) => client.query(sql, values) });
        // Postgres answers COMMIT with ROLLBACK, and no error, if `work` swallowed a failed statement.
        const { command } = await client.query('commit');
        if (command !== 'COMMIT') throw new Error('the transaction was rolled back');
        client.release();
        return result;
      } catch (error) {
        const broken = await client.query('rollback').then(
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

/** One connection for all of a process's LISTENs, opened on first use and reopened when it is lost. */
function createListener(options: pg.ClientConfig): Pick<Database, 'listen' | 'close'> {
  const subscribers = new Set<{ channel: string; wake: () => void }>();
  let current: { client: pg.Client; ready: Promise<unknown> } | undefined;
  let retry: NodeJS.Timeout | undefined;
  let closed = false;

  function drop(client: pg.Client): void {
    if (current?.client !== client) return;
    current = undefined;
    client.end().catch(() => undefined);
    if (!closed) retry = setTimeout(() => subscribers.forEach(subscribe), RECONNECT_MS);
  }

  function open(): NonNullable<typeof current> {
    const client = new pg.Client(options);
    client.on('error', () => drop(client));
    client.on('notification', ({ channel }) => {
      for (const subscriber of subscribers) if (subscriber.channel === channel) subscriber.wake();
    });
    return { client, ready: client.connect() };
  }

  function subscribe({ channel, wake }: { channel: string; wake: () => void }): void {
    current ??= open();
    const { client } = current;
    current.ready = current.ready.then(() => client.query(`listen ${client.escapeIdentifier(channel)}`));
    current.ready.then(wake, () => drop(client));
  }

  return {
    listen: (channel, wake) => {
      const subscriber = { channel, wake };
      subscribers.add(subscriber);
      subscribe(subscriber);
      return () => subscribers.delete(subscriber);
    },
    close: async () => {
      closed = true;
      clearTimeout(retry);
      await current?.client.end().catch(() => undefined);
    },
  };
}
