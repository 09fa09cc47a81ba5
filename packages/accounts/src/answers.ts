import { confirmLogin as trust, denyLogin as distrust, type LoginRef, sameClient } from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import { readAnswer, type RevokedBy, saveAnswer, takeUnrevokedAccounts, type Transaction } from '#store';
import { type AccountChange, changeAccount } from './account-change.js';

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

async function throwOut(
  tx: Transaction,
  change: AccountChange,
  { app, account, login }: { app: string; account: AccountKey; login: LoginRef },
  revokedBy: RevokedBy,
): Promise<'denied'> {
  if ((await readAnswer(tx, app, account, login.eventId)) === 'denied') return 'denied';
  const { onlyBlock } = distrust(change.profile, login, Date.now());
  const intruders = change.sessions.filter(
    (session) =>
      session.id === login.sessionId ||
      (session.login?.deviceId === login.deviceId &&
        (onlyBlock === undefined || session.login.block === onlyBlock)),
  );
  await saveAnswer(tx, app, account, login.eventId, 'denied');
  if (revokedBy === 'user') await change.log({ ...login, type: 'login_denied' });
  await change.log({ ...login, type: 'device_revoked' });
  await change.revoke(intruders, { deviceId: login.deviceId, revokedBy, passwordResetRequired: true });
  return 'denied';
}

/** "No, it wasn't me": revokes that device's sessions, unlearns it and asks for a new password. */
export async function denyLogin(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  login: LoginRef,
): Promise<'denied' | 'gone'> {
  const result = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, (change) =>
      throwOut(tx, change, { app, account, login }, 'user'),
    ),
  );
  return result ?? 'gone';
}

/** Throws the intruder out of each account that an incident lists, unless its owner has said it was them. */
export async function revokeCompromised(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<number> {
  let revoked = 0;
  // One account a transaction, so that a long list never holds up the pipeline.
  for (let more = true; more;) {
    more = await db.transaction(async (tx) => {
      const [compromised] = await takeUnrevokedAccounts(tx, app, incidentId, 1);
      if (!compromised) return false;
      const done = await changeAccount(tx, settings, app, compromised.account, async (change) => {
        const answer = await readAnswer(tx, app, compromised.account, compromised.login.eventId);
        return answer === 'confirmed' ? undefined : throwOut(tx, change, { app, ...compromised }, 'operator');
      });
      if (done) revoked++;
      return true;
    });
  }
  return revoked;
}
