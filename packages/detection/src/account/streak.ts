import { pushCapped } from '../stats/capped.js';
import { hashOf } from '../stats/hash.js';
import { fade, rounded } from '../stats/decay.js';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../time.js';
import { type Familiarity, isFamiliarPlace, isHandheld } from './familiarity.js';
import { isRoaming } from './habits.js';
import type { Login } from './login.js';
import type { Profile, Streak } from './profile.js';

const PAUSE_MS = 6 * HOUR_MS;
const RECENT_MS = HOUR_MS;
const MOST_RECENT = 10;
const MOST_BLOCKS = 4;
const MOST_NETWORKS = 4;
const FREE_TYPOS = 3;
const WEIGHT_HALF_LIFE_MS = 6 * HOUR_MS;
const PACE_HALF_LIFE_MS = 20 * SECOND_MS;
/** Reached by ten failures at once, or by one every three seconds for a minute and more. */
const MACHINE_PACE = 9.5;
/** A device that retries a stale password does so no more often than about every 20 seconds. */
const RETRY_PACE = 3.5;
const BRUTE_FORCE_WEIGHT = 19;
const DIGEST_FAILURES = 10;

function runningStreak({ streak }: Profile, timeMs: number): Streak | undefined {
  return streak && timeMs - streak.lastMs < PAUSE_MS ? streak : undefined;
}

export function isAtMachineSpeed(profile: Profile, timeMs: number): boolean {
  const streak = runningStreak(profile, timeMs);
  return (
    streak !== undefined && streak.pace * fade(timeMs - streak.lastMs, PACE_HALF_LIFE_MS) >= MACHINE_PACE
  );
}

/** Failures from unfamiliar places in the hour before. */
export function recentFailures({ streak }: Profile, timeMs: number): number {
  return streak?.recentMs.filter((atMs) => Math.abs(timeMs - atMs) < RECENT_MS).length ?? 0;
}

export const hasFailedFrom = ({ streak }: Profile, { network }: Login): boolean =>
  streak?.blocks.includes(hashOf(network.block)) === true;

/** The owner's phone keeps retrying wherever it is carried, and may never have signed in since we began. */
function mayBeStaleDevice(login: Login, seen: Familiarity, streak: Streak): boolean {
  if (seen.fit === 'far' || streak.pace > RETRY_PACE || login.reason === 'unknown_user') return false;
  if (streak.networks.length >= MOST_NETWORKS) return false;
  if (seen.device === 'alike') return login.device.kind !== 'desktop';
  // An address that has no town is usually a carrier's.
  const isWherePhonesAre =
    seen.where !== 'new' || isRoaming(login.network) || login.place?.city === undefined;
  return isHandheld(login) && (!seen.hasHistory || isWherePhonesAre);
}

function isOwners(login: Login, seen: Familiarity, streak: Streak, isNewBlock: boolean): boolean {
  if (seen.fit !== 'own') return mayBeStaleDevice(login, seen, streak);
  // A computer does not hop about within its provider's network.
  const isHopping = isNewBlock && streak.blocks.length >= MOST_BLOCKS && seen.where === 'network';
  return (
    !isHopping || seen.device === 'cookie' || login.device.kind !== 'desktop' || isRoaming(login.network)
  );
}

/** Adds a failure to the account's streak. */
export function noteFailure(profile: Profile, login: Login, seen: Familiarity): Streak {
  const { timeMs } = login;
  const streak = (profile.streak = runningStreak(profile, timeMs) ?? {
    sinceMs: timeMs,
    lastMs: timeMs,
    total: 0,
    count: 0,
    burst: 0,
    weight: 0,
    pace: 0,
    recentMs: [],
    blocks: [],
    networks: [],
  });
  // A backlog of old failures arrives all at once, but did not happen at once.
  if (streak.lastMs - timeMs > PAUSE_MS) return streak;
  streak.burst = Math.abs(timeMs - streak.lastMs) < PACE_HALF_LIFE_MS ? streak.burst + 1 : 1;
  streak.pace = rounded(streak.pace * fade(Math.abs(timeMs - streak.lastMs), PACE_HALF_LIFE_MS) + 1);
  streak.weight = rounded(streak.weight * fade(timeMs - streak.lastMs, WEIGHT_HALF_LIFE_MS));
  streak.lastMs = Math.max(streak.lastMs, timeMs);
  streak.total += 1;

  const isNewBlock = !hasFailedFrom(profile, login);
  if (seen.device !== 'cookie' && (seen.fit !== 'own' || !isFamiliarPlace(seen.where))) {
    // A look-alike on the owner's network is probably the owner, and gets a few typos free.
    if (seen.fit !== 'own' || streak.total > FREE_TYPOS) pushCapped(streak.recentMs, timeMs, MOST_RECENT);
    if (isNewBlock) pushCapped(streak.blocks, hashOf(login.network.block), MOST_BLOCKS);
    const { asn = hashOf(login.network.block) } = login.network;
    if (streak.networks.length < MOST_NETWORKS && !streak.networks.includes(asn)) streak.networks.push(asn);
  }
  if (streak.pace >= MACHINE_PACE) {
    streak.count = Math.max(streak.count + 1, streak.burst);
    streak.weight = Math.max(streak.weight + 2, BRUTE_FORCE_WEIGHT);
  } else if (!isOwners(login, seen, streak, isNewBlock)) {
    if (streak.count === 0) streak.sinceMs = timeMs;
    streak.count += 1;
    // A forgetful owner stays in one place, and rarely a far one.
    const isMachine = login.device.kind === 'script' || (isNewBlock && streak.blocks.length > 2);
    streak.weight += isMachine ? 2 : seen.fit === 'far' ? 1.3 : 1;
  }
  return streak;
}

export const guessingOf = (streak: Streak): number => rounded(streak.weight / BRUTE_FORCE_WEIGHT);

/** Whether the owner should now hear of a streak: once, and not again within a day. */
export function takeDigest(profile: Profile, streak: Streak): boolean {
  if (streak.told || streak.count < DIGEST_FAILURES || profile.user === undefined) return false;
  if (streak.lastMs - (profile.digestAtMs ?? -Infinity) < DAY_MS) return false;
  streak.told = true;
  profile.digestAtMs = streak.lastMs;
  return true;
}

/** A trusted success explains the failures before it, if they all came from its own block. */
export function forgiveStreak(profile: Profile, login: Login): void {
  const { streak } = profile;
  if (!streak || login.timeMs < streak.lastMs) return;
  const here = hashOf(login.network.block);
  if (!runningStreak(profile, login.timeMs) || streak.blocks.every((block) => block === here))
    profile.streak = undefined;
}
