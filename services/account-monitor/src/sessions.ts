import type { JudgeContext, Judgement } from '#detection';
import type { EnrichedEvent } from '#fingerprint';
import { distinct } from '#runtime';
import { addSessions, readSessions, type Session, type Transaction, updateSessions } from '#store';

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

export interface SessionBook {
  /** The session that an event names, as detection should see it. */
  contextOf(event: EnrichedEvent): JudgeContext['session'];
  record(event: EnrichedEvent, judgement: Judgement): void;
  save(keepDays: number): Promise<void>;
}

/** The sessions that a batch names. Open it after their accounts are locked. */
export async function openSessionBook(
  tx: Transaction,
  app: string,
  events: EnrichedEvent[],
): Promise<SessionBook> {
  const stored = await readSessions(
    tx,
    app,
    distinct(events, ({ sessionId }) => sessionId),
  );
  const changed = new Map<string, Session>();

  function find({ sessionId, account }: EnrichedEvent): Session | undefined {
    if (sessionId === undefined) return undefined;
    const session = changed.get(sessionId) ?? stored.get(sessionId);
    // An app may keep its handle when another user signs in: one user's trust must not pass to the next.
    const foreign = session?.account !== undefined && session.account !== account;
    return foreign && session.status !== 'revoked' ? undefined : session;
  }

  function after(
    event: EnrichedEvent,
    id: string,
    { session: status, login }: Judgement,
  ): Session | undefined {
    const before = find(event);
    if (login && status) return { id, account: event.account, status, login, ended: false };
    if (before && event.type === 'logout') return { ...before, ended: true };
    if (before) return status === undefined || status === before.status ? undefined : { ...before, status };
    // It overtook its login, which must find it when it comes.
    const early = event.type === 'verified' && !stored.has(id) && !changed.has(id);
    return early ? { id, status: 'active', ended: false } : undefined;
  }

  return {
    contextOf: find,
    record(event, judgement) {
      const session = event.sessionId === undefined ? undefined : after(event, event.sessionId, judgement);
      if (session) changed.set(session.id, session);
    },
    async save(keepDays) {
      const sessions = [...changed.values()];
      await Promise.all([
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
