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

// Errors of cardinality, data and limits; a null or missing reference; and faulty SQL, except for missing rights or tables.
const LASTING = /^(21|22|54|2350[23]|42(?!501|P01))/;

/** Whether the same input will fail again until Porchlight is mended. Any other error may pass by itself. */
export function isBug(error: unknown): boolean {
  if (!(error instanceof pg.DatabaseError)) return !(error instanceof Error && isDatabaseUnavailable(error));
  // A check violation without a constraint is a missing partition, which upkeep will add.
  return error.code === '23514' ? error.constraint !== undefined : LASTING.test(error.code ?? '');
}

/** Whether another transaction got there first, so that trying again will work. */
export const isConflict = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && /^(40|23505)/.test(error.code ?? '');

/** Whether a statement was stopped, as by `statement_timeout`. */
export const isCancelled = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && error.code === '57014';
