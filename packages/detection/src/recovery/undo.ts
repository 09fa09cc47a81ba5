import { PROFILE_LIMITS } from '../parameters/profile.js';
import { findDevice } from '../profile/devices.js';
import { isSameEmail } from '../profile/email-history.js';
import { findHabit } from '../profile/habits.js';
import { isFrom, type Profile } from '../profile/profile.js';

/** The email that undoing a "No" would make the account's again: one that the "No" had taken to be the intruder's. */
export function emailToRestore(profile: Profile, before: Profile): string | undefined {
  const email = before.contact?.email;
  const wasSetAside = email !== undefined && isSameEmail(profile.heldEmail?.email, email);
  return wasSetAside && !isSameEmail(profile.contact?.email, email) ? email : undefined;
}

/**
 * Gives a profile back what a mistaken "No" took from it, and keeps what it has learned since.
 * `before` is the profile as it was just before the "No".
 */
export function undoRecovery(profile: Profile, before: Profile, deniedAtMs: number): void {
  for (const old of before.devices) {
    const record = findDevice(profile, old.id);
    if (!record) continue;
    if (record.revokedAtMs === deniedAtMs) record.revokedAtMs = undefined;
    record.denied = record.denied && old.denied;
    record.logins = Math.max(record.logins, old.logins);
    if (old.cookies)
      record.cookies = [...new Set([...old.cookies, ...(record.cookies ?? [])])].slice(
        -PROFILE_LIMITS.cookiesPerDevice,
      );
  }
  const unlearned = before.habits.filter(([key]) => !findHabit(profile, key));
  profile.habits = [...profile.habits, ...unlearned].slice(0, PROFILE_LIMITS.habits);

  const later = (profile.visits ?? []).filter(({ state }) => state !== 'denied');
  const earlier = (before.visits ?? []).filter((old) => !later.some((visit) => isFrom(visit, old)));
  profile.visits = [...earlier, ...later].slice(-PROFILE_LIMITS.visits);
  // If the password has been changed since, the lockdown is over already.
  if (profile.exposed) profile.exposed = before.exposed;

  const email = emailToRestore(profile, before);
  if (email === undefined) return;
  profile.contact = { ...profile.contact, email };
  profile.formerEmails = before.formerEmails;
  profile.heldEmail = before.heldEmail;
}
