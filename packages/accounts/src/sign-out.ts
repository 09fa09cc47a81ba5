import { listDevices, markPasswordExposed, signOutDevice as markSignedOut } from '#detection';
import type { AccountKey } from '#events';
import { placeLabel } from '#fingerprint';
import type { Installation } from '#host';
import { addToOutbox } from '#store';
import { changeAccount } from './account-change.js';
import { noticeEntries } from './profiles.js';

export type SignedOutBy = 'user' | 'app' | 'operator';

/**
 * Signs out one device, or all with null. Gives false if there is no such account or device.
 * `deniedAt` is the address from which the user answered "No", if that is the cause.
 */
async function signOut(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  deviceId: string | null,
  by: SignedOutBy,
  deniedAt?: string,
): Promise<boolean> {
  const passwordExposed = deniedAt !== undefined;
  const found = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      const { profile } = change;
      const named = listDevices(profile).filter(({ id }) => deviceId === null || id === deviceId);
      if (deviceId !== null && named.length === 0) return false;
      const devices = named.filter(({ revokedAtMs }) => revokedAtMs === null);
      const sessions = change.sessions.filter(
        ({ login }) => deviceId === null || login?.deviceId === deviceId,
      );
      if (devices.length === 0 && sessions.length === 0 && !passwordExposed) return true;

      const timeMs = Date.now();
      for (const { id } of devices) markSignedOut(profile, id, timeMs);
      if (passwordExposed) markPasswordExposed(profile, timeMs, deniedAt);
      const [latest] = named.toSorted((a, b) => b.lastSeenMs - a.lastSeenMs);
      const place = latest?.lastPlace && { ...latest.lastPlace, label: placeLabel(latest.lastPlace, 'en') };
      const sighting = { timeMs, deviceLabel: latest?.label ?? '', ip: latest?.lastIp, place };
      await change.log(
        deviceId === null
          ? { type: 'all_devices_revoked' }
          : { ...sighting, deviceId, type: 'device_revoked' },
      );
      await change.revoke(sessions, { deviceId, revokedBy: by, passwordResetRequired: passwordExposed });
      // After a "No" the page says it all, and the address on file may be the intruder's.
      if (!settings.PORCHLIGHT_REPORT_ONLY && !passwordExposed) {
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
  { deniedAt }: { deniedAt?: string } = {},
): Promise<boolean> => signOut(installation, app, account, null, by, deniedAt);
