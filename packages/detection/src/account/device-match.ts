import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';
import type { Login } from './login.js';
import type { DeviceRecord, Profile } from './profile.js';

/**
 * - `cookie`: it showed the record's cookie.
 * - `alike`: it has the record's user agent, which anyone can copy.
 * - `doubtful`: the same, but its browser has gone back a version or leapt ahead.
 * - `cookieless`: the same user agent, without the cookie that the record always shows.
 */
export type Likeness = 'cookie' | 'alike' | 'doubtful' | 'cookieless';

export interface DeviceMatch {
  record: DeviceRecord;
  likeness: Likeness;
}

/** A client that has come with a fresh cookie this often in a row is one that forgets them. */
const FORGETFUL_CHURN = 2;
const RANKS: Record<Likeness, number> = { cookie: 3, alike: 2, doubtful: 1, cookieless: 0 };

function likenessOf(record: DeviceRecord, { cookie, device, timeMs }: Login): Likeness | undefined {
  if (cookie !== undefined && record.cookies?.includes(cookie)) return 'cookie';
  if (record.family !== device.family) return undefined;
  if (record.model !== undefined && device.model !== undefined && record.model !== device.model)
    return undefined;
  if (record.cookies && (record.churn ?? 0) < FORGETFUL_CHURN) return 'cookieless';
  if (record.version === undefined || device.browserVersion === undefined || timeMs < record.lastMs)
    return 'alike';
  const step = device.browserVersion - record.version;
  return step < 0 || step > 3 + (timeMs - record.lastMs) / (14 * DAY_MS) ? 'doubtful' : 'alike';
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
    const samePlace = record.lastIp === login.network.ip || record.firstBlock === login.network.block;
    const trusted = isTrusted(record);
    // An intruder's user agent is not his alone: elsewhere it may be the owner's next device.
    if (!trusted && !samePlace && (record.denied === true || likeness === 'cookieless')) continue;
    const rank = RANKS[likeness] + (samePlace ? 8 : 0) + (trusted ? 4 : 0);
    if (rank >= bestRank) [best, bestRank] = [{ record, likeness }, rank];
  }
  return best;
}
