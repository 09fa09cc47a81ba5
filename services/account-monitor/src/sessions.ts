import type { AccountStageState, Session } from '#detection';
import type { EnrichedEvent } from '#fingerprint';
import { distinct } from '#runtime';
import { addSessions, readSessions, type Transaction, updateSessions } from '#store';

/** Gives the events that name only a session its account, from the batch itself or from the store. */
export async function withSessionAccounts(
  tx: Transaction,
  app: string,
  events: EnrichedEvent[],
): Promise<EnrichedEvent[]> {
  const lacksAccount = (event: EnrichedEvent): boolean =>
    event.account === undefined && event.type !== 'login';
  const ids = distinct(events, (event) => (lacksAccount(event) ? event.sessionId : undefined));
  if (ids.length === 0) return events;

  const owners = new Map([...(await readSessions(tx, app, ids))].map(([id, { account }]) => [id, account]));
  return events.map((event) => {
    if (event.sessionId === undefined) return event;
    if (event.type === 'login' && event.outcome === 'success') owners.set(event.sessionId, event.account);
    return lacksAccount(event) ? { ...event, account: owners.get(event.sessionId) } : event;
  });
}

export type BatchSessions = AccountStageState['sessions'] & { save(keepDays: number): Promise<unknown> };

/** Reads the sessions that a batch names. Call it after their accounts are locked. */
export async function readBatchSessions(
  tx: Transaction,
  app: string,
  events: EnrichedEvent[],
): Promise<BatchSessions> {
  const stored = await readSessions(
    tx,
    app,
    distinct(events, ({ sessionId }) => sessionId),
  );
  const changed = new Map<string, Session>();
  return {
    get: (id) => changed.get(id) ?? stored.get(id),
    set: (id, session) => changed.set(id, session),
    save(keepDays) {
      const sessions = [...changed.values()];
      return Promise.all([
        addSessions(
          tx,
          app,
          sessions.filter(({ id }) => !stored.has(id)),
          keepDays,
        ),
        updateSessions(
          tx,
          app,
          sessions.filter(({ id }) => stored.has(id)),
          keepDays,
        ),
      ]);
    },
  };
}
