import type { Signal } from '#detection';
import type { AccountKey } from '#events';
import { copyRows, packed, unpacked } from './copy.js';
import type { Queryable, Transaction } from './database.js';

export const addEarlySignals = (
  tx: Transaction,
  entries: { id: string; account: AccountKey | undefined; signal: Signal }[],
): Promise<void> =>
  copyRows(
    tx,
    'porchlight.early_signals (app, id, account, signal)',
    entries.map(({ id, account, signal }) => [signal.app, id, account, JSON.stringify(signal)]),
  );

/** Deletes and returns the signals that are kept for these events, by event id. */
export async function takeEarlySignals(
  tx: Queryable,
  app: string,
  ids: string[],
): Promise<Map<string, Signal>> {
  const { rows } = await tx.query<{ id: string; signal: string }>(
    `delete from porchlight.early_signals where app = $1 and id = any(${unpacked('$2')}) returning id, signal`,
    [app, packed(ids)],
  );
  return new Map(rows.map(({ id, signal }) => [id, JSON.parse(signal) as Signal]));
}
