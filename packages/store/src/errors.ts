import pg from 'pg';

const LOST = /^(08|53|57P|25P03|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH)/;

/** Whether an error means "try later" and not "this is a bug". pg gives its own errors no code. */
export function isDatabaseUnavailable(error: Error & { code?: string }): boolean {
  return (
    LOST.test(error.code ?? '') ||
    /^Connection terminated|^timeout exceeded|not queryable/.test(error.message)
  );
}

/** Whether Postgres has closed the connection with this error, as it does when it shuts down. */
export const endsConnection = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && /^57P/.test(error.code ?? '');

/** Whether the same input would fail again: Postgres's data and limit errors, or a slip in our own code. */
export function isCausedByData(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof RangeError) return true;
  return error instanceof pg.DatabaseError && /^(22|54)/.test(error.code ?? '');
}

/** Whether another transaction got there first, so that trying again will work. */
export const isConflict = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && /^(40|23505)/.test(error.code ?? '');

/** Whether a statement was stopped, as by `statement_timeout`. */
export const isCancelled = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && error.code === '57014';
