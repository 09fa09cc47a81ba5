import type pg from 'pg';

export interface Queryable {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows its rows
  query<Row extends object = object>(
    sql: string | pg.QueryConfig,
    values?: unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null; command: string }>;
}

export interface Connection extends Queryable {
  /** Runs `COPY … FROM STDIN` on rows in its text format. */
  copy(tableAndColumns: string, text: string): Promise<unknown>;
}

/**
 * Statements run in the order in which they were given. Giving several at once, under `Promise.all`, lets
 * Postgres work on one while the next is built or the last one's rows are parsed. Each function that is used
 * so must give all its statements before it first waits.
 */
export interface Transaction extends Connection {
  /** If `work` throws, its writes are undone and the transaction can go on. */
  attempt<Result>(work: () => Promise<Result>): Promise<Result>;
}

export function transactionOn(connection: Connection): Transaction {
  const waiting: (() => void)[] = [];
  let busy = false;

  function inTurn<Result>(run: () => Promise<Result>): Promise<Result> {
    const turn = busy ? new Promise<void>((start) => waiting.push(start)).then(run) : run();
    busy = true;
    return turn.finally(() => {
      const next = waiting.shift();
      busy = next !== undefined;
      next?.();
    });
  }

  const query: Queryable['query'] = (sql, values) => inTurn(() => connection.query(sql, values));
  return {
    query,
    copy: (tableAndColumns, text) => inTurn(() => connection.copy(tableAndColumns, text)),
    async attempt(work) {
      await query('savepoint attempt');
      try {
        return await work();
      } catch (error) {
        await query('rollback to savepoint attempt');
        throw error;
      }
    },
  };
}
