import { randomUUID } from 'node:crypto';
import type { Profile, Session, SessionStatus } from '#detection';
import type { AccountKey } from '#events';
import type { Settings } from '#runtime';
import {
  addActivity,
  addRevocation,
  listUnrevokedSessions,
  lockProfiles,
  type NewActivity,
  type NewRevocation,
  type Transaction,
  updateSessions,
} from '#store';
import { profileKeepMs } from './profiles.js';

// A script can open any number of sessions, and a revocation must still fit a Kafka record.
const MAX_SESSIONS_PER_REVOCATION = 1000;

export interface AccountChange {
  tx: Transaction;
  app: string;
  account: AccountKey;
  profile: Profile;
  /** The account's sessions that are not revoked. */
  sessions: Session[];
  setStatus(sessions: Session[], status: SessionStatus): Promise<void>;
  /** Revokes the sessions and tells the app. */
  revoke(
    sessions: Session[],
    why: Pick<NewRevocation, 'deviceId' | 'revokedBy' | 'passwordResetRequired' | 'changes'>,
  ): Promise<void>;
  /** Adds to the security log. */
  log(entry: Omit<NewActivity, 'id' | 'timeMs' | 'account'>): Promise<void>;
}

/** Runs `work` on an account under its lock, and stores its profile. Gives undefined if there is no such account. */
export async function changeAccount<Result>(
  tx: Transaction,
  settings: Settings,
  app: string,
  account: AccountKey,
  work: (change: AccountChange) => Promise<Result>,
): Promise<Result | undefined> {
  const locked = await lockProfiles(tx, app, [account]);
  const profile = locked.profiles.get(account);
  const userId = profile?.user;
  if (!profile || userId === undefined) return undefined;

  const setStatus = (sessions: Session[], status: SessionStatus): Promise<void> =>
    updateSessions(
      tx,
      app,
      sessions.map((session) => ({ ...session, status })),
      settings.PORCHLIGHT_DEVICE_RETENTION_DAYS,
    );
  const result = await work({
    tx,
    app,
    account,
    profile,
    sessions: await listUnrevokedSessions(tx, app, account),
    setStatus,
    async revoke(sessions, why) {
      await setStatus(sessions, 'revoked');
      const ids = sessions.filter(({ ended }) => !ended).map(({ id }) => id);
      let { changes } = why;
      do {
        const sessionIds = ids.splice(0, MAX_SESSIONS_PER_REVOCATION);
        await addRevocation(tx, { app, account, userId, sessionIds, ...why, changes });
        changes = [];
      } while (ids.length > 0);
    },
    log: (entry) => addActivity(tx, app, [{ ...entry, id: randomUUID(), timeMs: Date.now(), account }]),
  });
  await locked.save(profileKeepMs(settings));
  return result;
}
