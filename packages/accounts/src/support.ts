// What support staff do for an owner who cannot sign in. Each gives false if there is nothing to do it to.
import * as detection from '#detection';
import type { AccountKey } from '#events';
import { sourceOf } from '#fingerprint';
import type { Installation } from '#host';
import { readAttempt, type Transaction } from '#store';
import { type AccountChange, changeAccount } from './account-change.js';

async function change(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  work: (change: AccountChange, tx: Transaction) => Promise<boolean>,
): Promise<boolean> {
  const done = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, (each) => work(each, tx)),
  );
  return done ?? false;
}

async function trustStored(account: AccountChange, deviceId: string): Promise<boolean> {
  const { profile, sessions } = account;
  if (!detection.trustDevice(profile, deviceId, Date.now())) return false;
  // Someone elsewhere who has the same user agent may be filed under this device too.
  const ip = detection.listDevices(profile).find(({ id }) => id === deviceId)?.lastIp;
  const waiting = sessions.filter(
    ({ status, login }) => status === 'unverified' && login?.deviceId === deviceId && login.ip === ip,
  );
  await account.setStatus(waiting, 'active');
  return true;
}

/** Trusts one of the account's devices, and releases the sessions that wait for its owner's "Yes". */
export const trustDevice = (
  installation: Installation,
  app: string,
  account: AccountKey,
  deviceId: string,
): Promise<boolean> => change(installation, app, account, (each) => trustStored(each, deviceId));

/** Trusts the client of a refusal, which has no device on the account yet. */
export const trustRefusedClient = (
  installation: Installation,
  app: string,
  account: AccountKey,
  refusalId: string,
): Promise<boolean> =>
  change(installation, app, account, async ({ profile }, tx) => {
    const client = (await readAttempt(tx, app, account, refusalId))?.client;
    if (!client?.network) return false;
    const login = { ...client, network: client.network, id: refusalId, app, type: 'login' as const };
    const settings = detection.detectionSettingsOf(installation.settings);
    detection.trustClient(profile, { ...login, account, user: profile.user, timeMs: Date.now() }, settings);
    return true;
  });

/** For a day, allows the client of that attempt into this one account, whatever its risk and the rules say. */
export const liftBlock = (
  installation: Installation,
  app: string,
  account: AccountKey,
  attemptId: string,
): Promise<boolean> =>
  change(installation, app, account, async ({ profile }, tx) => {
    const attempt = await readAttempt(tx, app, account, attemptId);
    if (!attempt) return false;
    const device = attempt.client?.device ?? profile.devices.find(({ id }) => id === attempt.deviceId);
    if (!device) return false;
    const cookie = attempt.cookie ?? undefined;
    profile.lift = { atMs: Date.now(), cookie, source: sourceOf(attempt.ip), family: device.family };
    return true;
  });

export const clearPasswordExposed = (
  installation: Installation,
  app: string,
  account: AccountKey,
): Promise<boolean> =>
  change(installation, app, account, ({ profile }) => {
    detection.clearPasswordExposed(profile);
    return Promise.resolve(true);
  });
