import {
  confirmLogin as trust,
  isPasswordResetRequired,
  type LoginRef,
  notePasswordChange,
  sameClient,
  unconfirmedSessions,
} from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import { readAnswer, saveAnswer } from '#store';
import { changeAccount } from './account-change.js';

/** "Yes, it was me": trusts the device and releases its sessions. It never undoes a "No". */
export async function confirmLogin(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  login: LoginRef,
): Promise<'confirmed' | 'denied_before' | 'gone'> {
  const result = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      const before = await readAnswer(tx, app, account, login.eventId);
      if (before !== undefined) return before === 'denied' ? 'denied_before' : 'confirmed';
      const { profile, sessions } = change;
      const waiting = sessions.filter(
        (session) =>
          session.status === 'unverified' && session.login && sameClient(profile, session.login, login),
      );
      trust(profile, login, Date.now());
      await change.setStatus(waiting, 'active');
      await saveAnswer(tx, app, account, login.eventId, 'confirmed');
      await change.log({ ...login, type: 'login_confirmed' });
      return 'confirmed';
    }),
  );
  return result ?? 'gone';
}

/**
 * "Yes" to a new password. It ends a lockdown that the change itself could not, because it came from an unconfirmed
 * session or from the denied client. That is the way back in for an owner who denied her own device.
 */
export async function confirmPasswordChange(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  changedAtMs: number,
): Promise<void> {
  await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      if (!isPasswordResetRequired(change.profile)) return;
      notePasswordChange(change.profile, changedAtMs);
      if (isPasswordResetRequired(change.profile)) return;
      for (const session of unconfirmedSessions(change.sessions, changedAtMs)) {
        const deviceId = session.login?.deviceId ?? null;
        await change.revoke([session], { deviceId, revokedBy: 'porchlight', passwordResetRequired: false });
      }
    }),
  );
}
