// Without a cookie, the owner on a new network looks just like someone who copied her user agent. Such a login is
// ambiguous. An attacker picks his victim without regard to her habits, so the less often she would do the same
// herself, the likelier it is him. That gives the ranks by which the mail budget is spent.
import { AMBIGUITY } from '../parameters/risk.js';
import { chanceOfMoving } from '../profile/address-stability.js';
import type { Comparison } from '../profile/compare.js';
import { isHandheld, type Login } from '../profile/login.js';
import { isFixedLine } from '../profile/network-kinds.js';
import type { DeviceRecord } from '../profile/profile.js';
import { DAY_MS } from '../time.js';

/** New networks have the ranks below this one, and new prefixes of a known network the rest. Counts are stored by rank. */
export const FIRST_PREFIX_RANK = 24;
export const RANKS = 40;

const fixedLineLoginsPerDay = ({ steadiness, firstMs }: DeviceRecord, timeMs: number): number =>
  ((steadiness?.logins ?? 0) + AMBIGUITY.priorLogins) /
  (Math.max(0, timeMs - firstMs) / DAY_MS + AMBIGUITY.priorDays);

/** How often the owner can be expected to turn up with this device on a new prefix of a provider that she uses. */
export const movesPerDay = (
  record: DeviceRecord,
  timeMs: number,
  chance = chanceOfMoving(record, timeMs),
): number => fixedLineLoginsPerDay(record, timeMs) * chance;

const rankOf = (timesRarest: number, first: number, end: number): number =>
  Math.min(end - 1, first + Math.max(0, Math.round(AMBIGUITY.ranksPerDoubling * Math.log2(timesRarest))));

/** The lower the rank, the more suspicious. Rank 0 is always mailed. A login that is not ambiguous has none. */
export function ambiguityRank(
  login: Login,
  { match, device, familiarity, where }: Comparison,
): number | undefined {
  const { network, place, timeMs } = login;
  if (!match || (device !== 'user_agent' && device !== 'odd_version')) return undefined;
  if (familiarity === 'far' || familiarity === 'strange') return 0;
  if (!isFixedLine(network)) return undefined;
  const odds = place && !place.city ? AMBIGUITY.noTownOdds : 1;
  if (where === 'new') {
    const use =
      fixedLineLoginsPerDay(match.record, timeMs) * odds * (isHandheld(login) ? AMBIGUITY.handheldOdds : 1);
    return rankOf(use / AMBIGUITY.rarestLoginsPerDay, 1, FIRST_PREFIX_RANK);
  }
  // A browser that keeps no cookies is an exception on a site that sends them, and must not get the whole budget.
  if (where !== 'network' || login.cookie !== undefined) return undefined;
  const chance = chanceOfMoving(match.record, timeMs);
  const moves = movesPerDay(match.record, timeMs, chance) * odds;
  if (chance > AMBIGUITY.ordinaryMoveChance || moves > AMBIGUITY.ordinaryMovesPerDay) return undefined;
  return rankOf(moves / AMBIGUITY.rarestMovesPerDay, FIRST_PREFIX_RANK, RANKS);
}
