import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext } from '../judgement.js';
import type { AddressedNotice, CredentialChange, Notice } from '../notice.js';
import { contactOf, holdContact, trustContact } from '../profile/contact.js';
import { isSameEmail, standingOf } from '../profile/email-history.js';
import { originOf, sightingOf } from '../profile/login.js';
import type { Profile } from '../profile/profile.js';
import { isFromIntruder, notePasswordChange } from '../recovery/lockdown.js';

/** Handles a changed password, email, second factor or credential. */
export function judgeChange(
  profile: Profile,
  event: EnrichedEvent,
  kind: CredentialChange,
  { session }: JudgeContext,
): AddressedNotice[] {
  const origin = session?.login && originOf(session.login);
  const before = contactOf(profile);
  const isDistrusted = session ? session.status !== 'active' : isFromIntruder(profile, event);
  if (isDistrusted) holdContact(profile, event, origin);
  else trustContact(profile, event, origin);
  if (kind === 'password_changed' && !isDistrusted && (event.sessionId === undefined || session)) {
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
