import { DOUBT_RANKS } from '../attack/roaming.js';
import { DAY_MS } from '../time.js';
import type { Familiarity } from './familiarity.js';
import { isRoaming, isTunnel } from './habits.js';
import type { Login } from './login.js';
import type { DeviceRecord } from './profile.js';

const RANKS_A_DOUBLING = 3;
/** The use of a device whose new network is the most doubtful. */
const RARE_LOGINS_A_DAY = 0.05;

const loginsADay = (record: DeviceRecord, timeMs: number): number =>
  (record.logins + 0.5) / (Math.max(0, timeMs - record.firstMs) / DAY_MS + 7);

export const isUsedDaily = ({ timeMs }: Login, { match, device }: Familiarity): boolean =>
  match !== undefined && device !== 'new' && loginsADay(match.record, timeMs) >= 1;

/**
 * Ranks the logins that are known only by their user agent and come from a new network; others have no rank.
 * Nothing tells such an owner from someone who copied his browser, but a device that signs in often meets
 * new networks often, and an attacker picks his victim without regard to that. Rank 0 is always mailed.
 */
export function doubtOf({ network, place, timeMs }: Login, seen: Familiarity): number | undefined {
  const record = seen.match?.record;
  if (!record || (seen.device !== 'alike' && seen.device !== 'doubtful')) return undefined;
  if (seen.fit === 'far' || seen.fit === 'strange') return 0;
  if (seen.where !== 'new' || isRoaming(network) || isTunnel(network)) return undefined;
  // An address that has no town is usually a carrier's, whoever owns the network.
  const doublings =
    Math.log2(loginsADay(record, timeMs) / RARE_LOGINS_A_DAY) + (place && !place.city ? 3 : 0);
  return Math.min(DOUBT_RANKS - 1, Math.max(1, 1 + Math.round(RANKS_A_DOUBLING * doublings)));
}
