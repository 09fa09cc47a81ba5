import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext } from '../judgement.js';
import type { AddressedNotice, CredentialChange, Notice } from '../notice.js';
import { contactOf, holdContact, trustContact } from '../profile/contact.js';
import { isSameEmail, standingOf } from '../profile/email-history.js';
import { originOf, sightingOf } from '../profile/login.js';
import type { Profile } from '../profile/profile.js';
import { isDistrusted } from '../profile/visits.js';

function notePasswordChange(profile: Profile, timeMs: number): void {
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

/** Handles a changed password, email, second factor or credential. */
export function judgeChange(
  profile: Profile,
  event: EnrichedEvent,
  kind: CredentialChange,
  { session }: JudgeContext,
): AddressedNotice[] {
  const origin = session?.login && originOf(session.login);
  const before = contactOf(profile);
  if (session && session.status !== 'active') holdContact(profile, event, origin);
  else trustContact(profile, event, origin);
  if (kind === 'password_changed' && (event.sessionId === undefined || session?.status === 'active')) {
    notePasswordChange(profile, event.timeMs);
  }

  // Apps seldom repeat the client's details on these events, but the session's login has them.
  const { login } = session ?? {};
  const sighting = sightingOf(event);
  if (login && event.device.family === '') sighting.deviceLabel = login.deviceLabel;
  if (login && !event.network) Object.assign(sighting, { ip: login.ip, place: login.place });
  const notice: Notice = { kind, sighting };
  if (login) notice.login = login;
  if (kind === 'email_changed' && event.contact?.email !== undefined) notice.newEmail = event.contact.email;

  const after = contactOf(profile);
  if (before.email === undefined || isSameEmail(before.email, after.email)) return [{ to: after, notice }];
  // Both emails are told. Only the old one may deny the login that made the change, and only if it could be restored.
  const withoutLogin = { ...notice, login: undefined };
  return [
    { to: before, notice: standingOf(profile, before.email) === 'replaced' ? notice : withoutLogin },
    { to: after, notice: withoutLogin },
  ];
}
