import { pushEvicting } from '../stats/capped.js';
import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';
import { releaseEmail } from './contact.js';
import { findDevice } from './devices.js';
import { learnHabits } from './habits.js';
import { isFrom, type Origin, type Profile, type Visit } from './profile.js';

const MOST_VISITS = 8;
const SETTLED_KEPT_MS = 14 * DAY_MS;

export const isDistrusted = (visit: Visit | undefined): boolean =>
  visit?.state === 'entered' || visit?.state === 'denied';

/** A device's visit on this block, or else the one that brought this network: addresses change within it. */
export const findVisit = (profile: Profile, origin: Origin, networkKey?: string): Visit | undefined =>
  profile.visits?.find(
    (visit) =>
      isFrom(visit, origin) || (visit.device === origin.device && visit.laterBlocks?.includes(origin.block)),
  ) ??
  (networkKey === undefined
    ? undefined
    : profile.visits?.find((visit) => visit.device === origin.device && visit.novel.includes(networkKey)));

export function addVisit(profile: Profile, visit: Visit): Visit {
  const worth = (old: Visit): number => old.timeMs + (isDistrusted(old) ? SETTLED_KEPT_MS : 0);
  pushEvicting((profile.visits ??= []), visit, MOST_VISITS, worth);
  return visit;
}

/** Learns what a visit was kept from teaching. */
export function trustVisit(profile: Profile, visit: Visit, timeMs: number): void {
  const record = findDevice(profile, visit.device);
  if (record) record.logins += 1;
  profile.logins += 1;
  learnHabits(profile, visit.novel, visit.device, visit.timeMs);
  releaseEmail(profile, visit, timeMs);
}

/** Silence is consent, but not while someone else is known to have the password, or the device is revoked. */
export const hasAged = (
  profile: Profile,
  visit: Visit,
  timeMs: number,
  settings: DetectionSettings,
): boolean =>
  visit.state === 'held' &&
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
    return timeMs - visit.timeMs < (settled ? SETTLED_KEPT_MS : settings.deviceRetentionMs);
  });
  if (profile.visits.length === 0) profile.visits = undefined;
}
