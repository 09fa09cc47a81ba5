// A lockdown lasts from the owner's "No" until she has changed the password.
import type { EnrichedEvent } from '#fingerprint';
import { isTrusted } from '../profile/device-match.js';
import { findHabit } from '../profile/habits.js';
import type { Profile } from '../profile/profile.js';
import { isDistrusted } from '../profile/visits.js';
import type { Session } from '../stages/sessions.js';

export const isPasswordResetRequired = (profile: Profile | undefined): boolean =>
  profile?.exposed?.denied === true;

/** Whether a change without a session, as all of a provider's are, comes from the intruder's address or device. */
export function isFromIntruder(profile: Profile, { network, cookie, device }: EnrichedEvent): boolean {
  if (!profile.exposed) return false;
  const visits = profile.visits?.filter(isDistrusted) ?? [];
  const his = profile.devices.filter(
    (record) => !isTrusted(record) && visits.some((visit) => visit.device === record.id),
  );
  const prefix = network?.block;
  if (
    prefix !== undefined &&
    visits.some(({ block, laterBlocks }) => block === prefix || laterBlocks?.includes(prefix))
  ) {
    // The denial unlearned his places. One that is still a habit is the owner's too, and the device must tell.
    return !findHabit(profile, prefix) || his.some(({ family }) => family === device.family);
  }
  // A stolen cookie is also on the owner's own device, at home.
  return (
    cookie !== undefined &&
    his.some(({ cookies, firstBlock }) => cookies?.includes(cookie) && firstBlock !== prefix)
  );
}

/** Takes in a password change that the owner made. */
export function notePasswordChange(profile: Profile, timeMs: number): void {
  profile.passwordChangedAtMs = Math.max(timeMs, profile.passwordChangedAtMs ?? timeMs);
  // The failures before it were most likely the owner's, who had forgotten the old one.
  if (timeMs >= (profile.streak?.lastMs ?? Infinity)) profile.streak = undefined;
  // A change from before the intruder's login, arriving late, did not lock him out.
  if (!profile.exposed || timeMs < profile.exposed.timeMs) return;
  delete profile.exposed;
  // Visits that were held while the password was exposed must not become trusted by waiting.
  profile.visits &&= profile.visits.filter((visit) => visit.state !== 'held');
  // If a distrusted client comes with the new password, the owner needs a new mail to confirm it with.
  for (const visit of profile.visits?.filter(isDistrusted) ?? []) delete visit.toldAtMs;
}

/** The sessions to revoke when a lockdown ends: whoever came with the old password, and was never confirmed. */
export const unconfirmedSessions = (sessions: Session[], changedAtMs: number): Session[] =>
  sessions.filter(({ status, login }) => status === 'unverified' && (login?.timeMs ?? 0) <= changedAtMs);
