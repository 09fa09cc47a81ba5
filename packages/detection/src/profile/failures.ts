// An account's streak: its failed logins with no long pause between them.
import { FAILURES, PROFILE_LIMITS } from '../parameters/profile.js';
import { pushCapped } from '../stats/capped.js';
import { fade, rounded } from '../stats/decay.js';
import { hashOf } from '../stats/hash.js';
import { type Comparison, isFamiliarPlace } from './compare.js';
import { isHandheld, type Login } from './login.js';
import { isRoaming } from './network-kinds.js';
import type { Profile, Streak } from './profile.js';

function runningStreak({ streak }: Profile, timeMs: number): Streak | undefined {
  return streak && timeMs - streak.lastMs < FAILURES.pauseMs ? streak : undefined;
}

export function isAtMachineSpeed(profile: Profile, timeMs: number): boolean {
  const streak = runningStreak(profile, timeMs);
  return (
    streak !== undefined &&
    streak.pace * fade(timeMs - streak.lastMs, FAILURES.paceHalfLifeMs) >= FAILURES.machinePace
  );
}

/** Failures from unfamiliar places in the hour before. */
export function recentFailures({ streak }: Profile, timeMs: number): number {
  return streak?.recentMs.filter((atMs) => Math.abs(timeMs - atMs) < FAILURES.recentMs).length ?? 0;
}

export const hasFailedFrom = ({ streak }: Profile, { network }: Login): boolean =>
  streak?.blocks.includes(hashOf(network.block)) === true;

/** A phone with an old password keeps retrying wherever it is carried, and Porchlight may never have seen it succeed. */
function mayBeStaleDevice(login: Login, comparison: Comparison, streak: Streak): boolean {
  const { familiarity, device, where, hasHistory } = comparison;
  if (familiarity === 'far' || streak.pace > FAILURES.retryPace || login.reason === 'unknown_user')
    return false;
  if (streak.networks.length >= PROFILE_LIMITS.failureNetworks) return false;
  if (device === 'user_agent') return login.device.kind !== 'desktop';
  // An address that has no town is usually a carrier's.
  const isWherePhonesAre = where !== 'new' || isRoaming(login.network) || login.place?.city === undefined;
  return isHandheld(login) && (!hasHistory || isWherePhonesAre);
}

function isOwnersFailure(
  login: Login,
  comparison: Comparison,
  streak: Streak,
  isNewPrefix: boolean,
): boolean {
  if (comparison.familiarity !== 'own') return mayBeStaleDevice(login, comparison, streak);
  // A computer does not keep changing its prefix within one provider. A botnet there does.
  const isHopping =
    isNewPrefix && streak.blocks.length >= PROFILE_LIMITS.failurePrefixes && comparison.where === 'network';
  return (
    !isHopping ||
    comparison.device === 'cookie' ||
    login.device.kind !== 'desktop' ||
    isRoaming(login.network)
  );
}

const newStreak = (timeMs: number): Streak => ({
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
  told: undefined,
});

function noteOrigin(
  streak: Streak,
  { timeMs, network }: Login,
  comparison: Comparison,
  isNewPrefix: boolean,
): void {
  if (comparison.familiarity !== 'own' || streak.total > FAILURES.freeTypos)
    pushCapped(streak.recentMs, timeMs, PROFILE_LIMITS.recentFailures);
  if (isNewPrefix) pushCapped(streak.blocks, hashOf(network.block), PROFILE_LIMITS.failurePrefixes);
  const { asn = hashOf(network.block) } = network;
  if (streak.networks.length < PROFILE_LIMITS.failureNetworks && !streak.networks.includes(asn))
    streak.networks.push(asn);
}

/**
 * The owner's own client that fails at machine speed is retrying, not guessing. Its cookie shows that it is hers.
 * Its user agent does so only while the site's clients are known to retry.
 */
const isRetrying = ({ device, familiarity, where }: Comparison, clientsRetry: boolean): boolean =>
  clientsRetry ? familiarity === 'own' : device === 'cookie' && where !== 'new';

/** Adds a failure to the account's streak. */
export function noteFailure(
  profile: Profile,
  login: Login,
  comparison: Comparison,
  clientsRetry: boolean,
): Streak {
  const { timeMs } = login;
  const { device, familiarity, where } = comparison;
  const streak = (profile.streak = runningStreak(profile, timeMs) ?? newStreak(timeMs));
  // A backlog of old failures arrives all at once, but did not happen at once.
  if (streak.lastMs - timeMs > FAILURES.pauseMs) return streak;
  const gapMs = Math.abs(timeMs - streak.lastMs);
  streak.burst = gapMs < FAILURES.paceHalfLifeMs ? streak.burst + 1 : 1;
  streak.pace = rounded(streak.pace * fade(gapMs, FAILURES.paceHalfLifeMs) + 1);
  streak.weight = rounded(streak.weight * fade(timeMs - streak.lastMs, FAILURES.weightHalfLifeMs));
  streak.lastMs = Math.max(streak.lastMs, timeMs);
  streak.total += 1;

  const isNewPrefix = !hasFailedFrom(profile, login);
  if (device !== 'cookie' && (familiarity !== 'own' || !isFamiliarPlace(where)))
    noteOrigin(streak, login, comparison, isNewPrefix);
  if (streak.pace >= FAILURES.machinePace) {
    if (isRetrying(comparison, clientsRetry)) return streak;
    streak.count = Math.max(streak.count + 1, streak.burst);
    streak.weight = Math.max(streak.weight + FAILURES.machineWeight, FAILURES.bruteForceWeight);
  } else if (!isOwnersFailure(login, comparison, streak, isNewPrefix)) {
    if (streak.count === 0) streak.sinceMs = timeMs;
    streak.count += 1;
    // A forgetful owner stays in one place, and rarely a far one.
    const isMachine = login.device.kind === 'script' || (isNewPrefix && streak.blocks.length > 2);
    streak.weight += isMachine ? FAILURES.machineWeight : familiarity === 'far' ? FAILURES.farWeight : 1;
  }
  return streak;
}

/** How far a streak looks like guessing. 1 is brute force. */
export const guessingOf = (streak: Streak): number => rounded(streak.weight / FAILURES.bruteForceWeight);

/** A trusted success explains the failures before it as typos, if they all came from its own prefix. */
export function forgiveStreak(profile: Profile, login: Login): void {
  const { streak } = profile;
  if (!streak || login.timeMs < streak.lastMs) return;
  const here = hashOf(login.network.block);
  if (!runningStreak(profile, login.timeMs) || streak.blocks.every((prefix) => prefix === here))
    profile.streak = undefined;
}
