// What support staff can do for an owner who cannot sign in, once they have made sure who is asking.
import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';
import { compare } from './compare.js';
import { findDevice, touchDevice } from './devices.js';
import { fileUnderDevice, learn } from './learn.js';
import type { Login } from './login.js';
import type { DeviceRecord, Profile } from './profile.js';
import { trustVisit } from './visits.js';

/** Long enough for an owner who was answered by mail to try again. */
export const LIFT_MS = DAY_MS;

/** One client that is allowed for a while, whatever its risk and the operator's rules say. */
export interface Lift {
  atMs: number;
  cookie?: string | undefined;
  /** These tell the client if it has no cookie. */
  source: string;
  family: string;
}

/** A later "No", compromise or sign-out ends a lift. */
export function standingLift(
  { lift, exposed }: Profile,
  timeMs: number,
  record?: DeviceRecord,
): Lift | undefined {
  if (!lift || timeMs >= lift.atMs + LIFT_MS) return undefined;
  return Math.max(exposed?.timeMs ?? 0, record?.revokedAtMs ?? 0) > lift.atMs ? undefined : lift;
}

export function isLifted(profile: Profile, login: Login, record: DeviceRecord | undefined): boolean {
  const lift = standingLift(profile, login.timeMs, record);
  if (!lift) return false;
  if (lift.cookie !== undefined) return lift.cookie === login.cookie;
  return lift.source === login.network.source && lift.family === login.device.family;
}

/** Makes a stored device one of the owner's, even after a "No". Returns false if the account has no such device. */
export function trustDevice(profile: Profile, deviceId: string, nowMs: number): boolean {
  const record = findDevice(profile, deviceId);
  if (!record) return false;
  // A device that has trusted logins may also hold the visits of an intruder who copied its user agent.
  const isShared = record.logins > 0;
  delete record.revokedAtMs;
  delete record.denied;
  for (const visit of profile.visits ?? []) {
    if (visit.device !== deviceId || visit.state === 'confirmed') continue;
    if (isShared && visit.state !== 'held') continue;
    trustVisit(profile, visit, nowMs);
    visit.state = 'confirmed';
  }
  record.logins ||= 1;
  profile.logins ||= 1;
  return true;
}

/** Trusts a client that was refused before it could sign in, as if it had. Returns its device's id. */
export function trustClient(profile: Profile, login: Login, settings: DetectionSettings): string {
  const comparison = compare(profile, login, settings);
  const record = fileUnderDevice(profile, login, comparison, true);
  trustDevice(profile, record.id, login.timeMs);
  if (comparison.visit?.device === record.id) comparison.visit.state = 'confirmed';
  touchDevice(record, login);
  learn(profile, login, comparison, record);
  return record.id;
}

/** Devices that were revoked, or that an attack used, stay distrusted. */
export function clearPasswordExposed(profile: Profile): void {
  delete profile.exposed;
  delete profile.secondFactor;
}
