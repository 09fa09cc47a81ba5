import type { AddressedNotice, LoginRef } from '../notice.js';
import type { DetectionSettings } from '../settings.js';
import { contactOf, undoEmail } from './contact.js';
import { findDevice } from './devices.js';
import { findHabit, unlearnHabits } from './habits.js';
import { originOf } from './login.js';
import { type DeviceRecord, isFrom, type Profile, type Visit } from './profile.js';
import { addVisit, findVisit, trustVisit } from './visits.js';

/** The login's visit. One that did not stand out, or whose visit is forgotten, gets one now. */
function visitOf(profile: Profile, login: LoginRef, state: Visit['state']): Visit {
  const origin = originOf(login);
  const isNewBlock = (findHabit(profile, login.block)?.[1] ?? 0) <= 1;
  return (
    findVisit(profile, origin) ??
    addVisit(profile, { ...origin, novel: isNewBlock ? [login.block] : [], timeMs: login.timeMs, state })
  );
}

/** Whether the record also stands for a device of the owner's that this login only resembled. */
function isShared(record: DeviceRecord, login: LoginRef): boolean {
  if (record.logins === 0) return false;
  if (login.cookie !== undefined)
    return (record.cookies?.indexOf(login.cookie) ?? -1) !== 0 && record.logins > 1;
  return record.firstBlock !== login.block || record.mingles === true;
}

/** Takes back all that a login taught, and notes that its password is out. Returns whether its record is shared. */
function distrust(profile: Profile, login: LoginRef, visit: Visit): boolean {
  const record = findDevice(profile, login.deviceId);
  const shared = record !== undefined && isShared(record, login);
  unlearnHabits(profile, ([key, , , onlyDevice]) =>
    onlyDevice === login.deviceId ? !shared || visit.novel.includes(key) : false,
  );
  if (record && !shared) record.logins = 0;
  if (record?.cookies && shared) record.cookies = record.cookies.filter((cookie) => cookie !== login.cookie);
  if (profile.fix && profile.fix[0] >= login.timeMs) delete profile.fix;
  undoEmail(profile, originOf(login), !shared);
  return shared;
}

function expose(profile: Profile, login: LoginRef): void {
  if (login.timeMs >= (profile.exposed?.timeMs ?? -Infinity)) {
    profile.exposed = { ...originOf(login), timeMs: login.timeMs };
  }
}

/** "Yes, it was me", or the app's own second check. */
export function confirmLogin(profile: Profile, login: LoginRef, nowMs: number): void {
  const record = findDevice(profile, login.deviceId);
  // An old link must not undo a revocation that came after its login.
  const isRevokedSince = profile.visits?.some(
    (old) => old.state === 'denied' && isFrom(old, originOf(login)) && old.timeMs >= login.timeMs,
  );
  if (isRevokedSince) return;
  const visit = visitOf(profile, login, 'held');
  const wasEntered = visit.state === 'entered';
  if (record?.revokedAtMs !== undefined && record.lastMs <= Math.max(nowMs, login.timeMs)) {
    delete record.revokedAtMs;
    delete record.denied;
  }
  if (visit.state !== 'passed' && visit.state !== 'confirmed') trustVisit(profile, visit);
  visit.state = 'confirmed';
  const isStillOut = profile.visits?.some(({ state }) => state === 'entered' || state === 'denied');
  if (wasEntered && isFrom(profile.exposed, visit) && !isStillOut) delete profile.exposed;
}

/**
 * "No, it wasn't me". `onlyBlock` is set when the login was filed under a look-alike of the owner's:
 * only that device's sessions from this block are the intruder's.
 */
export function denyLogin(profile: Profile, login: LoginRef, nowMs: number): { onlyBlock?: string } {
  const visit = visitOf(profile, login, 'denied');
  Object.assign(visit, { state: 'denied', timeMs: Math.max(visit.timeMs, login.timeMs) });
  // Whatever he does next is news to the owner.
  delete visit.toldAtMs;
  expose(profile, login);
  if (distrust(profile, login, visit)) return { onlyBlock: login.block };
  const record = findDevice(profile, login.deviceId);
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

/** Whether an answer about one login also holds for another: the same device, and no mere look-alike. */
export function sameClient(profile: Profile, one: LoginRef, other: LoginRef): boolean {
  if (one.deviceId !== other.deviceId) return false;
  if (one.cookie !== undefined && one.cookie === other.cookie) return true;
  // A "Yes" must not release a stranger who shares only the user agent, even on a record that is new.
  return (
    one.block === other.block ||
    findVisit(profile, originOf(one))?.laterBlocks?.includes(other.block) === true
  );
}

/** The owner denied a change that no known login made. */
export function markPasswordExposed(profile: Profile, nowMs: number): void {
  profile.exposed ??= { timeMs: Math.min(nowMs, (profile.passwordChangedAtMs ?? 0) + 1) };
}

/** Distrusts a login that turned out to be part of an attack. Returns nothing if the owner has vouched for it. */
export function markEntered(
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
  if (login.timeMs > (profile.passwordChangedAtMs ?? -Infinity)) expose(profile, login);
  if (visit.toldOfAttack === true || settings.reportOnly) return [];
  Object.assign(visit, { toldAtMs: nowMs, toldOfAttack: true });
  return [{ to: contactOf(profile), notice: { kind: 'account_entered', login, incidentId } }];
}
