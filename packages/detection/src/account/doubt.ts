import { DOUBT_RANKS } from '../attack/population.js';
import { DAY_MS } from '../time.js';
import type { Familiarity } from './familiarity.js';
import { findHabit, isRoaming, isTunnel } from './habits.js';
import type { Login } from './login.js';
import type { Profile } from './profile.js';

const RANKS_A_DOUBLING = 3;
/** The use of a device whose new network is the most doubtful. */
const RARE_LOGINS_A_DAY = 0.05;
const FIXED_LINE_LOGINS = 5;

/** Whether all of the account's logins on this network have come from one block of the same address family. */
function hasFixedLine(profile: Profile, { network }: Login, { keys }: Familiarity): boolean {
  const [, logins = 0, lastHour] = findHabit(profile, keys.network) ?? [];
  const isV6 = network.block.includes(':');
  return (
    logins >= FIXED_LINE_LOGINS &&
    profile.habits.some(
      (habit) =>
        habit[1] === logins &&
        habit[2] === lastHour &&
        habit[0].includes('/') &&
        habit[0].includes(':') === isV6,
    )
  );
}

/**
 * Ranks the logins that are known only by their user agent and come from somewhere new; others have no rank.
 * Nothing tells such an owner from someone who copied his browser, but a device that signs in often meets
 * new networks often, and an attacker picks his victim without regard to that. Rank 0 is always mailed.
 */
export function doubtOf(profile: Profile, login: Login, seen: Familiarity): number | undefined {
  const { network, place, timeMs } = login;
  const record = seen.match?.record;
  if (!record || seen.device === 'new' || seen.device === 'cookie') return undefined;
  if (seen.fit === 'far' || seen.fit === 'strange') return 0;
  if (seen.device === 'cookieless' || isRoaming(network) || isTunnel(network)) return undefined;
  if (seen.where !== 'new' && (seen.where !== 'network' || !hasFixedLine(profile, login, seen)))
    return undefined;
  const loginsADay = (record.logins + 0.5) / (Math.max(0, timeMs - record.firstMs) / DAY_MS + 7);
  // An address that has no town is usually a carrier's, whoever owns the network.
  const discount = (place && place.city === undefined ? 3 : 0) + (seen.where === 'network' ? 1 : 0);
  const doublings = Math.log2(loginsADay / RARE_LOGINS_A_DAY) + discount;
  return Math.min(DOUBT_RANKS - 1, Math.max(1, 1 + Math.round(RANKS_A_DOUBLING * doublings)));
}
