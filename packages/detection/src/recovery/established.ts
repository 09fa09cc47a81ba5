import type { LoginRef } from '../notice.js';
import { RECOVERY } from '../parameters/recovery.js';
import { isTrusted } from '../profile/device-match.js';
import type { DeviceRecord, Profile } from '../profile/profile.js';

/**
 * The devices that were the owner's before the denied login. An intruder may have come with several browsers, and
 * some of them earlier, so a device must have been known by `sinceMs`, or have been confirmed, or be the first.
 */
export function establishedDevices(
  { devices, visits = [] }: Profile,
  login: LoginRef,
  sinceMs: number,
): DeviceRecord[] {
  const oldestMs = Math.min(...devices.map(({ firstMs }) => firstMs));
  return devices.filter((record) => {
    if (!isTrusted(record) || record.firstMs >= login.timeMs) return false;
    const cameFromThere = record.firstBlock === login.block;
    const arrival = visits.find(({ device, block }) => device === record.id && block === record.firstBlock);
    if (arrival?.state === 'confirmed') return record.firstMs <= sinceMs || !cameFromThere;
    if (arrival && (cameFromThere || record.logins < RECOVERY.loginsWithoutAnswer)) return false;
    return record.firstMs <= sinceMs || (record.firstMs === oldestMs && !cameFromThere);
  });
}
