import {
  type AccountStageState,
  isPasswordResetRequired,
  namesOnlySession,
  type Profile,
  type Session,
  withSessionAccount,
} from '#detection';
import { type AccountKey, opensSession } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { distinct } from '#runtime';
import { addSessions, listUnrevokedSessions, readSessions, type Transaction, updateSessions } from '#store';

/** Gives the events that name only a session its account, from the batch itself or from the store. */
export async function withSessionAccounts(
  tx: Transaction,
  app: string,
  events: EnrichedEvent[],
): Promise<EnrichedEvent[]> {
  const ids = distinct(events, (event) => (namesOnlySession(event) ? event.sessionId : undefined));
  if (ids.length === 0) return events;

  const owners = new Map<string, Pick<Session, 'account'>>(await readSessions(tx, app, ids));
  return events.map((event) => {
    if (event.sessionId !== undefined && opensSession(event)) owners.set(event.sessionId, event);
    return withSessionAccount(event, owners);
  });
}

/** The accounts whose other sessions this batch may revoke. */
export const mayLeaveLockdown = (events: EnrichedEvent[], profiles: Map<AccountKey, Profile>): AccountKey[] =>
  distinct(events, ({ type, account }) =>
    type === 'password_changed' && account && isPasswordResetRequired(profiles.get(account))
      ? account
      : undefined,
  );

export type BatchSessions = AccountStageState['sessions'] & {
  /** Also reads all sessions of these accounts. */
  readAccounts(accounts: AccountKey[]): Promise<AccountStageState['sessionsOf']>;
  save(keepDays: number): Promise<unknown>;
};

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
    async readAccounts(accounts) {
      for (const account of accounts) {
        for (const session of await listUnrevokedSessions(tx, app, account)) stored.set(session.id, session);
      }
      return (account) =>
        [...new Map([...stored, ...changed]).values()].filter((session) => session.account === account);
    },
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
