import {
  detectionSettingsOf,
  listDevices,
  type LoginRef,
  markPasswordExposed,
  recoverAccount,
  type Session,
  signOutDevice,
} from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import type { Settings } from '#runtime';
import {
  type AccountChangeEntry,
  addDenial,
  listAccountChanges,
  readAnswer,
  saveAnswer,
  type StoredDenial,
} from '#store';
import { type AccountChange, changeAccount } from './account-change.js';
import { countDenial } from './incidents/denials.js';
import { deviceSighting } from './profiles.js';

const MAX_CHANGES_PER_TYPE = 25;

/** The changes since a time that none of the sessions which stay can account for. */
async function changesByOthers(
  { tx, app, account, sessions }: AccountChange,
  revoked: Session[],
  sinceMs: number,
): Promise<AccountChangeEntry[]> {
  const gone = new Set(revoked);
  const kept = sessions.filter((session) => !gone.has(session));
  const isOwnersIp = (ip: string | null): boolean =>
    kept.some(({ login }) => login?.ip === ip) && !revoked.some(({ login }) => login?.ip === ip);
  return (await listAccountChanges(tx, app, account, sinceMs, MAX_CHANGES_PER_TYPE)).filter(
    ({ sessionId, ip }) => (sessionId === null ? !isOwnersIp(ip) : !kept.some(({ id }) => id === sessionId)),
  );
}

async function recordDenial({ tx, app, account }: AccountChange, denial: StoredDenial): Promise<void> {
  await saveAnswer(tx, app, account, denial.eventId, 'denied');
  await addDenial(tx, app, account, {
    ...denial,
    sessions: denial.sessions.map(({ id, status }) => ({ id, status })),
  });
}

/** Who denies a login: the owner, from the email that she was asked at, or an operator, for an incident. */
type Denier = { answeredAt: string | undefined } | { incidentId: string };

/** Revokes all sessions but those of the owner's established devices, and starts a lockdown. */
export async function throwOut(
  change: AccountChange,
  settings: Settings,
  login: LoginRef,
  by: Denier,
): Promise<void> {
  const { profile } = change;
  const [before, deniedAt] = [structuredClone(profile), new Date()];
  const [answeredAt, incidentId] = 'incidentId' in by ? [undefined, by.incidentId] : [by.answeredAt, null];
  const denial = { login, answeredAt, nowMs: deniedAt.getTime() };
  const detection = detectionSettingsOf(settings);
  const { sessions, devices } = recoverAccount(profile, change.sessions, denial, detection);
  await recordDenial(change, {
    eventId: login.eventId,
    incidentId,
    deniedAt,
    login,
    profile: before,
    sessions,
  });

  if (incidentId === null) await change.log({ ...login, type: 'login_denied' });
  await change.log({ ...login, type: 'device_revoked' });
  for (const device of listDevices(profile)) {
    if (device.id !== login.deviceId && devices.some(({ id }) => id === device.id))
      await change.log({ ...deviceSighting(device), deviceId: device.id, type: 'device_revoked' });
  }

  // He may have come earlier with another browser, but an old session of the owner's is no sign of that.
  const firstMs = sessions.reduce(
    (first, { login: other }) => Math.min(first, other?.timeMs ?? first),
    login.timeMs,
  );
  const sinceMs = Math.max(firstMs, login.timeMs - detection.trustAfterMs);
  const changes = await changesByOthers(change, sessions, sinceMs);
  const deviceOf = (session: Session): string => session.login?.deviceId ?? login.deviceId;
  for (const deviceId of new Set([login.deviceId, ...sessions.map(deviceOf)])) {
    await change.revoke(
      sessions.filter((session) => deviceOf(session) === deviceId),
      {
        deviceId,
        revokedBy: incidentId === null ? 'user' : 'operator',
        passwordResetRequired: true,
        changes: deviceId === login.deviceId ? changes : [],
      },
    );
  }
}

/** "No, it wasn't me" to a login, or to a change that a login made. */
export async function denyLogin(
  installation: Installation,
  app: string,
  account: AccountKey,
  login: LoginRef,
  answeredAt?: string,
): Promise<'denied' | 'gone'> {
  const { db, settings } = installation;
  const result = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      const isNew = (await readAnswer(tx, app, account, login.eventId)) !== 'denied';
      if (isNew) await throwOut(change, settings, login, { answeredAt });
      return { isNew };
    }),
  );
  if (result?.isNew) await countDenial(installation, app, account, login);
  return result ? 'denied' : 'gone';
}

/** "No" to a change that names no login, so any device may be the intruder's. It is answered under its notice's id. */
export async function denyChange(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  notice: { id: string; timeMs: number; answeredAt: string },
): Promise<'denied' | 'gone'> {
  const result = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      if ((await readAnswer(tx, app, account, notice.id)) === 'denied') return 'denied' as const;
      const { profile, sessions } = change;
      const deniedAt = new Date();
      await recordDenial(change, {
        eventId: notice.id,
        incidentId: null,
        deniedAt,
        login: null,
        profile,
        sessions,
      });
      for (const { id } of listDevices(profile)) signOutDevice(profile, id, deniedAt.getTime());
      markPasswordExposed(profile, deniedAt.getTime(), notice.answeredAt);
      await change.log({ type: 'all_devices_revoked' });
      const changes = await changesByOthers(change, sessions, notice.timeMs);
      await change.revoke(sessions, {
        deviceId: null,
        revokedBy: 'user',
        passwordResetRequired: true,
        changes,
      });
      return 'denied' as const;
    }),
  );
  return result ?? 'gone';
}
