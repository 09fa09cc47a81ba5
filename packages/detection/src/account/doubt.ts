import { DOUBT_RANKS, FIRST_ADDRESS_RANK } from '../attacks/site/roaming.js';
import { DAY_MS } from '../time.js';
import { type Familiarity, isHandheld } from './familiarity.js';
import { isFixedLine } from './habits.js';
import type { Login } from './login.js';
import type { DeviceRecord } from './profile.js';
import { chanceOfMoving } from './steadiness.js';

const RANKS_A_DOUBLING = 3;
/** The most doubtful are a new network for a device with this little use, and a move that is due this seldom. */
const RAREST = { loginsADay: 0.05, movesADay: 0.004 };
/** A move is the likely story once it is due this often, or is this likely at the login. */
const ORDINARY = { movesADay: 0.05, chance: 0.25 };
/** How much more often owners do this than on a computer at a town's address. Many carriers pass for home lines. */
const ODDS = { handheld: 3, noTown: 8 };

const fixedLoginsADay = ({ steadiness, firstMs }: DeviceRecord, timeMs: number): number =>
  ((steadiness?.logins ?? 0) + 1.5) / (Math.max(0, timeMs - firstMs) / DAY_MS + 7);

/** How often the owner can be expected to turn up with this device on a new block of a provider that she uses. */
export const movesADay = (
  record: DeviceRecord,
  timeMs: number,
  chance = chanceOfMoving(record, timeMs),
): number => fixedLoginsADay(record, timeMs) * chance;

const rankOf = (timesRarest: number, first: number, end: number): number =>
  Math.min(end - 1, first + Math.max(0, Math.round(RANKS_A_DOUBLING * Math.log2(timesRarest))));

/**
 * Ranks the logins that are known only by their user agent and come from a new network, or from a new block
 * where the device's address holds still; others have no rank. Nothing tells such an owner from someone who copied
 * her browser, but an attacker picks his victim without regard to her habits. So the less often she would do this
 * herself, the likelier it is him, and the lower the rank. Rank 0 is always mailed.
 */
export function doubtOf(login: Login, seen: Familiarity): number | undefined {
  const { network, place, timeMs } = login;
  const record = seen.match?.record;
  if (!record || (seen.device !== 'alike' && seen.device !== 'doubtful')) return undefined;
  if (seen.fit === 'far' || seen.fit === 'strange') return 0;
  if (!isFixedLine(network)) return undefined;
  const odds = place && !place.city ? ODDS.noTown : 1;
  if (seen.where === 'new') {
    const use = fixedLoginsADay(record, timeMs) * odds * (isHandheld(login) ? ODDS.handheld : 1);
    return rankOf(use / RAREST.loginsADay, 1, FIRST_ADDRESS_RANK);
  }
  if (seen.where !== 'network') return undefined;
  const chance = chanceOfMoving(record, timeMs);
  const moves = movesADay(record, timeMs, chance) * odds;
  if (chance > ORDINARY.chance || moves > ORDINARY.movesADay) return undefined;
  return rankOf(moves / RAREST.movesADay, FIRST_ADDRESS_RANK, DOUBT_RANKS);
}
