import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext } from '../judgement.js';
import type { AddressedNotice, CredentialChange, Notice } from '../notice.js';
import { contactOf, holdContact, trustContact } from './contact.js';
import { isSameEmail, standingOf } from './email-history.js';
import { originOf, sightingOf } from './login.js';
import type { Profile } from './profile.js';
import { isDistrusted } from './visits.js';

function notePasswordChange(profile: Profile, timeMs: number): void {
  profile.passwordChangedAtMs = Math.max(timeMs, profile.passwordChangedAtMs ?? timeMs);
  // The failures before it were most likely the owner's, who had forgotten the old one.
  if (timeMs >= (profile.streak?.lastMs ?? Infinity)) profile.streak = undefined;
  // A change from before the intruder's login, arriving late, did not lock him out.
  if (!profile.exposed || timeMs < profile.exposed.timeMs) return;
  delete profile.exposed;
  // Whoever came while the password was out stays unconfirmed, however long ago that was.
  profile.visits &&= profile.visits.filter((visit) => visit.state !== 'held');
  // A distrusted client that comes with the new password is news, and needs a mail to be confirmed by.
  for (const visit of profile.visits?.filter(isDistrusted) ?? []) delete visit.toldAtMs;
}

/** Handles a changed password, address, second factor or credential. */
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
  // Both addresses hear of it, but only one that could come back gets a say over the login that did it.
  const withoutSay = { ...notice, login: undefined };
  return [
    { to: before, notice: standingOf(profile, before.email) === 'replaced' ? notice : withoutSay },
    { to: after, notice: withoutSay },
  ];
}
