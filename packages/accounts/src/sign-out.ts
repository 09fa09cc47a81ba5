import { listDevices, signOutDevice as markSignedOut } from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import { addToOutbox } from '#store';
import { changeAccount } from './account-change.js';
import { deviceSighting, noticeEntries } from './profiles.js';

export type SignedOutBy = 'user' | 'app' | 'operator';

/** Signs out one device, or all with null. Gives false if there is no such account or device. */
async function signOut(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  deviceId: string | null,
  by: SignedOutBy,
): Promise<boolean> {
  const found = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      const { profile } = change;
      const named = listDevices(profile).filter(({ id }) => deviceId === null || id === deviceId);
      if (deviceId !== null && named.length === 0) return false;
      const devices = named.filter(({ revokedAtMs }) => revokedAtMs === null);
      const sessions = change.sessions.filter(
        ({ login }) => deviceId === null || login?.deviceId === deviceId,
      );
      if (devices.length === 0 && sessions.length === 0) return true;

      const timeMs = Date.now();
      for (const { id } of devices) markSignedOut(profile, id, timeMs);
      const [latest] = named.toSorted((a, b) => b.lastSeenMs - a.lastSeenMs);
      const sighting = { ...deviceSighting(latest), timeMs };
      await change.log(
        deviceId === null
          ? { type: 'all_devices_revoked' }
          : { ...sighting, deviceId, type: 'device_revoked' },
      );
      await change.revoke(sessions, { deviceId, revokedBy: by, passwordResetRequired: false });
      if (!settings.PORCHLIGHT_REPORT_ONLY) {
        const notice = {
          kind: 'device_signed_out',
          sighting,
          devices: Math.max(devices.length, 1),
          by,
        } as const;
        await addToOutbox(tx, noticeEntries(app, account, profile, [{ to: profile.contact ?? {}, notice }]));
      }
      return true;
    }),
  );
  return found ?? false;
}

export const signOutDevice = (
  installation: Installation,
  app: string,
  account: AccountKey,
  deviceId: string,
  by: SignedOutBy,
): Promise<boolean> => signOut(installation, app, account, deviceId, by);

export const signOutEverywhere = (
  installation: Installation,
  app: string,
  account: AccountKey,
  by: SignedOutBy,
): Promise<boolean> => signOut(installation, app, account, null, by);
