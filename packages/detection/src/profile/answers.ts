import type { AddressedNotice, LoginRef } from '../notice.js';
import type { DetectionSettings } from '../settings.js';
import { contactOf } from './contact.js';
import { findDevice } from './devices.js';
import { findFormerEmail, restoreEmail } from './email-history.js';
import { findHabit, unlearnHabits } from './habits.js';
import { originOf } from './login.js';
import { type DeviceRecord, type Profile, type Visit } from './profile.js';
import { clientOf } from './second-factor.js';
import { addVisit, findVisit, trustVisit } from './visits.js';

/** The login's visit. One that was not unusual, or whose visit is forgotten, gets one now. */
function visitOf(profile: Profile, login: LoginRef, state: Visit['state']): Visit {
  const origin = originOf(login);
  const isNewPrefix = (findHabit(profile, login.block)?.[1] ?? 0) <= 1;
  return (
    findVisit(profile, origin) ??
    addVisit(profile, { ...origin, novel: isNewPrefix ? [login.block] : [], timeMs: login.timeMs, state })
  );
}

/** Whether the login was filed under a device of the owner's, which it only resembled. */
function isShared(record: DeviceRecord, login: LoginRef): boolean {
  if (record.logins === 0) return false;
  if (login.copiedCookie) return true;
  if (login.cookie !== undefined)
    return (record.cookies?.indexOf(login.cookie) ?? -1) !== 0 && record.logins > 1;
  return record.firstBlock !== login.block || record.mingles === true;
}

/** Unlearns all that a login taught. Returns whether it was filed under a device of the owner's. */
function distrust(profile: Profile, login: LoginRef, visit: Visit): boolean {
  const record = findDevice(profile, login.deviceId);
  const shared = record !== undefined && isShared(record, login);
  unlearnHabits(profile, ([key, , , onlyDevice]) =>
    onlyDevice === login.deviceId ? !shared || visit.novel.includes(key) : false,
  );
  if (record && !shared) record.logins = 0;
  if (record?.cookies && shared) record.cookies = record.cookies.filter((cookie) => cookie !== login.cookie);
  if (profile.fix && profile.fix[0] >= login.timeMs) profile.fix = undefined;
  restoreEmail(
    profile,
    profile.formerEmails?.find(
      ({ device, block }) => device === login.deviceId && (!shared || block === login.block),
    ),
  );
  return shared;
}

function expose(profile: Profile, login: LoginRef, denied: boolean): void {
  const timeMs = Math.max(login.timeMs, profile.exposed?.timeMs ?? -Infinity);
  profile.exposed = denied || profile.exposed?.denied ? { timeMs, denied: true } : { timeMs };
}

/** "Yes, it was me", or the app's own second check. An answer about an earlier login undoes no revocation. */
export function confirmLogin(profile: Profile, login: LoginRef, nowMs: number): void {
  const record = findDevice(profile, login.deviceId);
  const earlier = findVisit(profile, originOf(login));
  // Signing out drops a device's visits, so one that exists began afterwards.
  const isRevokedSince = earlier
    ? earlier.state === 'denied' && login.timeMs <= earlier.timeMs
    : record?.revokedAtMs !== undefined;
  if (isRevokedSince) return;
  if (record) {
    delete record.revokedAtMs;
    delete record.denied;
  }
  const visit = visitOf(profile, login, 'passed');
  if (visit.state !== 'passed' && visit.state !== 'confirmed') trustVisit(profile, visit, nowMs);
  visit.state = 'confirmed';
  const { denied, client = clientOf(login) } = profile.exposed ?? {};
  // Her word for one login says nothing about another client that had the password.
  const isExplained = client === clientOf(login) && !profile.visits?.some(({ state }) => state === 'entered');
  if (isExplained && !denied) delete profile.exposed;
}

/**
 * "No, it wasn't me". `onlyBlock` is set when the login was filed under a device of the owner's that it resembled:
 * only that device's sessions from this prefix are the intruder's.
 */
export function denyLogin(profile: Profile, login: LoginRef, nowMs: number): { onlyBlock?: string } {
  const visit = visitOf(profile, login, 'denied');
  const shared = distrust(profile, login, visit);
  const record = findDevice(profile, login.deviceId);
  for (const other of profile.visits ?? []) {
    if (other !== visit && (shared || other.device !== login.deviceId)) continue;
    other.state = 'denied';
    other.timeMs = Math.max(other.timeMs, login.timeMs, shared ? 0 : (record?.lastMs ?? 0));
    // If the intruder comes back, the owner is mailed again.
    delete other.toldAtMs;
  }
  expose(profile, login, true);
  if (shared) return { onlyBlock: login.block };
  if (record) Object.assign(record, { revokedAtMs: record.revokedAtMs ?? nowMs, denied: true });
  return {};
}

/** The device's next login must be confirmed. Returns false if the account has no such device. */
export function signOutDevice(profile: Profile, deviceId: string, nowMs: number): boolean {
  const record = findDevice(profile, deviceId);
  if (!record) return false;
  record.revokedAtMs ??= nowMs;
  profile.visits &&= profile.visits.filter((visit) => visit.device !== deviceId || visit.state === 'denied');
  return true;
}

/** Whether an answer about one login also holds for another: the same device, not just the same user agent. */
export function sameClient(profile: Profile, one: LoginRef, other: LoginRef): boolean {
  if (one.deviceId !== other.deviceId) return false;
  if (one.cookie !== undefined && one.cookie === other.cookie) return true;
  // A "Yes" must not release an intruder who shares only the user agent, even on a record that is new.
  return (
    one.block === other.block ||
    findVisit(profile, originOf(one))?.laterBlocks?.includes(other.block) === true
  );
}

/** The owner denied a change that no known login made. If she answers from a former email, that is restored. */
export function markPasswordExposed(profile: Profile, nowMs: number, answeredAt: string): void {
  const afterLastChangeMs = Math.min(nowMs, (profile.passwordChangedAtMs ?? 0) + 1);
  profile.exposed = { timeMs: Math.max(afterLastChangeMs, profile.exposed?.timeMs ?? 0), denied: true };
  restoreEmail(profile, findFormerEmail(profile, answeredAt, nowMs));
}

/** Distrusts a login that turned out to be part of an attack. Returns nothing if the owner has vouched for it. */
export function markCompromised(
  profile: Profile,
  login: LoginRef,
  nowMs: number,
  settings: DetectionSettings,
  incidentId: string,
): AddressedNotice[] | undefined {
  const visit = visitOf(profile, login, 'entered');
  if (visit.state === 'confirmed') return undefined;
  if (visit.state === 'denied') return [];
  visit.state = 'entered';
  distrust(profile, login, visit);
  if (login.timeMs > (profile.passwordChangedAtMs ?? -Infinity)) expose(profile, login, false);
  if (visit.toldOfAttack === true || settings.reportOnly) return [];
  Object.assign(visit, { toldAtMs: nowMs, toldOfAttack: true });
  return [{ to: contactOf(profile), notice: { kind: 'account_entered', login, incidentId } }];
}
