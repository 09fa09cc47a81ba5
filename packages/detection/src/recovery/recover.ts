import type { LoginRef } from '../notice.js';
import { denyLogin, signOutDevice } from '../profile/answers.js';
import { isTrusted } from '../profile/device-match.js';
import { findFormerEmail, restoreEmail } from '../profile/email-history.js';
import { unlearnHabits } from '../profile/habits.js';
import { originOf } from '../profile/login.js';
import type { DeviceRecord, Profile, Visit } from '../profile/profile.js';
import { findVisit } from '../profile/visits.js';
import type { DetectionSettings } from '../settings.js';
import type { Session } from '../stages/sessions.js';
import { establishedDevices } from './established.js';

export interface Denial {
  login: LoginRef;
  nowMs: number;
  /** The email that the owner answered from. Absent when an operator acts for her. */
  answeredAt?: string | undefined;
}

export interface Recovery {
  /** The sessions to revoke. */
  sessions: Session[];
  /** The devices that were signed out. */
  devices: DeviceRecord[];
}

/** Undoes the first email change that the intruder made, or that took the account away from where the owner answered. */
function restoreOwnersEmail(
  profile: Profile,
  { login, nowMs, answeredAt }: Denial,
  owners: Set<string>,
  isOwnersPrefix: boolean,
): void {
  const hers = answeredAt === undefined ? undefined : findFormerEmail(profile, answeredAt, nowMs);
  const change = profile.formerEmails?.find((former) => {
    if (former.block === login.block && !isOwnersPrefix) return true;
    // A provider's change names no device.
    const isByOwner = former.device === undefined ? former.untilMs < login.timeMs : owners.has(former.device);
    return former === hers && !isByOwner;
  });
  restoreEmail(profile, change);
}

/**
 * "No, it wasn't me". Someone has had the password, so all that the account gained lately is taken back, unless the
 * owner confirmed it. Only her established devices keep their sessions.
 */
export function recoverAccount(
  profile: Profile,
  sessions: Session[],
  denial: Denial,
  settings: DetectionSettings,
): Recovery {
  const { login, nowMs } = denial;
  const sinceMs = login.timeMs - settings.trustAfterMs;
  const established = establishedDevices(profile, login, sinceMs);
  const signedIn = profile.devices.filter(({ revokedAtMs }) => revokedAtMs === undefined);
  const visitOf = (ref: LoginRef): Visit | undefined => findVisit(profile, originOf(ref));
  // A housemate or a colleague shares her address, which then says nothing against a session.
  const isOwnersPrefix =
    established.some(({ firstBlock }) => firstBlock === login.block) ||
    sessions.some(
      ({ login: other }) =>
        other?.block === login.block &&
        other.timeMs <= sinceMs &&
        !visitOf(other) &&
        established.some(({ id }) => id === other.deviceId),
    );

  const { onlyBlock } = denyLogin(profile, login, nowMs);
  const owners = new Set(established.filter(isTrusted).map(({ id }) => id));
  const isHisPrefix = (prefix: string): boolean => prefix === login.block && !isOwnersPrefix;
  const isSuspect = (visit: Visit | undefined): boolean =>
    visit !== undefined &&
    (!owners.has(visit.device) || (visit.state !== 'confirmed' && visit.timeMs > sinceMs));
  const isOwnersSession = ({ id, status, login: other }: Session): boolean =>
    status === 'active' &&
    id !== login.sessionId &&
    other !== undefined &&
    owners.has(other.deviceId) &&
    !(other.deviceId === login.deviceId && other.block === onlyBlock) &&
    !isHisPrefix(other.block) &&
    !isSuspect(visitOf(other));
  const revoked = sessions.filter((session) => !isOwnersSession(session));

  const suspects = (profile.visits ?? []).filter(isSuspect);
  const learned = new Set(suspects.flatMap(({ novel, timeMs }) => (timeMs > sinceMs ? novel : [])));
  const devices = signedIn.filter(({ id }) => !owners.has(id));
  unlearnHabits(
    profile,
    ([key, , , onlyDevice]) =>
      learned.has(key) || isHisPrefix(key) || devices.some(({ id }) => id === onlyDevice),
  );
  for (const visit of suspects) {
    if (isHisPrefix(visit.block)) Object.assign(visit, { state: 'denied', toldAtMs: undefined });
  }
  profile.visits = profile.visits?.filter(
    (visit) => !suspects.includes(visit) || visit.state === 'denied' || visit.state === 'entered',
  );
  for (const record of devices) {
    // The others may well be the owner's, so they only have to be confirmed at their next login.
    if (profile.visits?.some(({ device, state }) => device === record.id && state === 'denied'))
      Object.assign(record, { logins: 0, denied: true });
    signOutDevice(profile, record.id, nowMs);
  }
  restoreOwnersEmail(profile, denial, owners, isOwnersPrefix);
  return { sessions: revoked, devices };
}
