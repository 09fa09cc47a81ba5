import { DEVICES } from '../parameters/profile.js';
import type { DetectionSettings } from '../settings.js';
import { lacks, type Login } from './login.js';
import type { DeviceRecord, Profile } from './profile.js';

/**
 * How a login resembles a stored device.
 * - `cookie`: it showed the record's cookie.
 * - `user_agent`: it has the record's user agent, which anyone can copy.
 * - `odd_version`: the same, but its browser has gone back a version or leapt ahead.
 * - `missing_cookie`: the same user agent, without the cookie that the record always shows.
 */
export type Likeness = 'cookie' | 'user_agent' | 'odd_version' | 'missing_cookie';

export interface DeviceMatch {
  record: DeviceRecord;
  likeness: Likeness;
}

const RANKS: Record<Likeness, number> = { cookie: 3, user_agent: 2, odd_version: 1, missing_cookie: 0 };

export const keepsCookie = ({ cookies, churn = 0 }: DeviceRecord): boolean =>
  cookies !== undefined && churn < DEVICES.forgetfulAfterCookies;

function likenessOf(record: DeviceRecord, login: Login): Likeness | undefined {
  const { cookie, device, timeMs } = login;
  if (cookie !== undefined && record.cookies?.includes(cookie)) return 'cookie';
  // Without a user agent that can be believed, it may be any of the account's devices.
  if (record.family !== device.family && !lacks(login, 'userAgent')) return undefined;
  if (record.model !== undefined && device.model !== undefined && record.model !== device.model)
    return undefined;
  if (keepsCookie(record) && !lacks(login, 'deviceId')) return 'missing_cookie';
  if (record.version === undefined || device.browserVersion === undefined || timeMs < record.lastMs)
    return 'user_agent';
  const step = device.browserVersion - record.version;
  const maxStep = DEVICES.maxVersionStep + (timeMs - record.lastMs) / DEVICES.releaseIntervalMs;
  return step < 0 || step > maxStep ? 'odd_version' : 'user_agent';
}

export const isTrusted = (record: DeviceRecord): boolean =>
  record.logins > 0 && record.revokedAtMs === undefined;

/** The record that a login most likely belongs to. */
export function matchDevice(
  profile: Profile,
  login: Login,
  settings: DetectionSettings,
): DeviceMatch | undefined {
  let best: DeviceMatch | undefined;
  let bestRank = -1;
  for (const record of profile.devices) {
    if (login.timeMs - record.lastMs > settings.deviceRetentionMs) continue;
    const likeness = likenessOf(record, login);
    if (likeness === undefined) continue;
    if (likeness === 'cookie') return { record, likeness };
    const samePlace =
      !lacks(login, 'ip') &&
      (record.lastIp === login.network.ip || record.firstBlock === login.network.block);
    const trusted = isTrusted(record);
    // The same user agent as an intruder's, but somewhere else, may be the owner's next device.
    if (!trusted && !samePlace && (record.denied === true || likeness === 'missing_cookie')) continue;
    // The place counts most, then trust, then the likeness.
    const rank = RANKS[likeness] + (samePlace ? 8 : 0) + (trusted ? 4 : 0);
    if (rank >= bestRank) [best, bestRank] = [{ record, likeness }, rank];
  }
  return best;
}
