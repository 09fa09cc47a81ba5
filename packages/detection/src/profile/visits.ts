import type { LoginRef } from '../notice.js';
import { PROFILE_LIMITS, UNDO } from '../parameters/profile.js';
import { pushCapped, pushEvicting } from '../stats/capped.js';
import type { DetectionSettings } from '../settings.js';
import type { Comparison } from './compare.js';
import { releaseEmail } from './contact.js';
import { findDevice } from './devices.js';
import { habitStrength, learnHabits, listKeys } from './habits.js';
import { isFrom, type Origin, type Profile, type Visit } from './profile.js';

export const isDistrusted = (visit: Visit | undefined): boolean =>
  visit?.state === 'entered' || visit?.state === 'denied';

/** A device's visit on this prefix, or else its first on this network, since addresses change within a network. */
export const findVisit = (profile: Profile, origin: Origin, networkKey?: string): Visit | undefined =>
  profile.visits?.find(
    (visit) =>
      isFrom(visit, origin) || (visit.device === origin.device && visit.laterBlocks?.includes(origin.block)),
  ) ??
  (networkKey === undefined
    ? undefined
    : profile.visits?.find((visit) => visit.device === origin.device && visit.novel.includes(networkKey)));

export function addVisit(profile: Profile, visit: Visit): Visit {
  const worth = (old: Visit): number => old.timeMs + (isDistrusted(old) ? UNDO.settledVisitMs : 0);
  pushEvicting((profile.visits ??= []), visit, PROFILE_LIMITS.visits, worth);
  return visit;
}

/** Files an unusual login under its client's visit, or starts one. Call it before the login is learned. */
export function joinVisit(
  profile: Profile,
  { visit, keys }: Comparison,
  login: LoginRef,
  state: Visit['state'],
): Visit {
  const { timeMs, block } = login;
  if (visit?.device !== login.deviceId) {
    const novel = listKeys(keys).filter((key) => habitStrength(profile, key, timeMs) === 0);
    return addVisit(profile, {
      device: login.deviceId,
      block,
      novel,
      timeMs,
      state,
      toldAtMs: undefined,
      laterBlocks: undefined,
    });
  }
  if (visit.block !== block && !visit.laterBlocks?.includes(block))
    pushCapped((visit.laterBlocks ??= []), block, PROFILE_LIMITS.prefixesPerVisit);
  // It is now more serious than the last mail said, so the owner is told again.
  if (state !== 'passed' && visit.state !== state && !isDistrusted(visit))
    Object.assign(visit, { state, timeMs, toldAtMs: undefined });
  return visit;
}

/** Once the rule no longer blocks a visit, it starts afresh: the owner is asked, and time counts from now. */
export function noteRuleBlock(visit: Visit, isBlocked: boolean, timeMs: number): void {
  if (isBlocked) visit.blockedByRule = true;
  else if (visit.blockedByRule)
    Object.assign(visit, { blockedByRule: undefined, timeMs, toldAtMs: undefined });
}

/** Learns the device and places of a held visit, now that it is trusted. */
export function trustVisit(profile: Profile, visit: Visit, timeMs: number): void {
  const record = findDevice(profile, visit.device);
  if (record) record.logins += 1;
  profile.logins += 1;
  learnHabits(profile, visit.novel, visit.device, visit.timeMs);
  releaseEmail(profile, visit, timeMs);
}

/** A held visit that nobody denies is trusted in time, unless the password is exposed or the device revoked. */
export const hasAged = (
  profile: Profile,
  visit: Visit,
  timeMs: number,
  settings: DetectionSettings,
): boolean =>
  visit.state === 'held' &&
  !visit.blockedByRule &&
  timeMs - visit.timeMs >= settings.trustAfterMs &&
  !profile.exposed &&
  findDevice(profile, visit.device)?.revokedAtMs === undefined;

/** Trusts the held visits that have aged, and forgets what is too old to matter. */
export function ageProfile(profile: Profile, timeMs: number, settings: DetectionSettings): void {
  const isExpired = ({ lastMs }: { lastMs: number }): boolean => timeMs - lastMs > settings.deviceRetentionMs;
  if (profile.devices.some(isExpired))
    profile.devices = profile.devices.filter((record) => !isExpired(record));
  if (!profile.visits) return;
  for (const visit of profile.visits) {
    if (!hasAged(profile, visit, timeMs, settings)) continue;
    visit.state = 'passed';
    trustVisit(profile, visit, timeMs);
  }
  profile.visits = profile.visits.filter((visit) => {
    const settled = visit.state === 'passed' || visit.state === 'confirmed';
    return timeMs - visit.timeMs < (settled ? UNDO.settledVisitMs : settings.deviceRetentionMs);
  });
  if (profile.visits.length === 0) profile.visits = undefined;
}
