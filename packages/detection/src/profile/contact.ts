import type { Contact } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { merged } from '../merged.js';
import type { LoginRef } from '../notice.js';
import { isSameEmail, replaceEmail, restoreEmail } from './email-history.js';
import { originOf } from './login.js';
import { isFrom, type Origin, type Profile } from './profile.js';

const isSameContact = (one: Contact, other: Contact | undefined): boolean =>
  one.email !== undefined &&
  one.email === other?.email &&
  one.name === other.name &&
  one.locale === other.locale &&
  one.timeZone === other.timeZone;

/**
 * Whether this is the email that an untrusted session set. If its `email_changed` did not say which,
 * the first new email that the app reports afterwards is taken to be it.
 */
function matchHeldEmail({ heldEmail, contact }: Profile, email: string): boolean {
  if (!heldEmail || isSameEmail(email, contact?.email)) return false;
  return isSameEmail(email, (heldEmail.email ??= email));
}

/** Takes the contact details of an event from a trusted session. */
export function trustContact(profile: Profile, event: EnrichedEvent, origin: Origin | undefined): void {
  if (event.type === 'email_changed' && profile.heldEmail?.email === undefined) delete profile.heldEmail;
  if (!event.contact) return;
  if (event.type === 'login' && isSameContact(event.contact, profile.contact)) {
    profile.contactAtMs = Math.max(event.timeMs, profile.contactAtMs ?? 0);
    return;
  }
  const { email, ...details } = event.contact;
  const isLate = event.timeMs < (profile.contactAtMs ?? -Infinity);
  profile.contact = isLate ? merged(details, profile.contact) : merged(profile.contact, details);
  if (email === undefined || (isLate && profile.contact.email !== undefined)) return;
  if (event.type === 'email_changed') delete profile.heldEmail;
  else if (matchHeldEmail(profile, email)) return;
  replaceEmail(profile, email, { untilMs: event.timeMs, ...(origin ?? { sessionId: event.sessionId }) });
  profile.contactAtMs = event.timeMs;
}

/** Sets aside an email from an untrusted session, until that session is confirmed. */
export function holdContact(profile: Profile, event: EnrichedEvent, origin: Origin | undefined): void {
  const email = event.contact?.email;
  if (email === undefined && event.type === 'email_changed') profile.heldEmail = { ...origin };
  if (email === undefined || isSameEmail(email, profile.contact?.email)) return;
  // With no email on record, the one that the app sends with the login is the only way to reach the owner.
  if (event.type === 'login' && profile.contact?.email === undefined && !profile.heldEmail) {
    profile.contact = { ...event.contact, ...profile.contact };
  } else if (!matchHeldEmail(profile, email)) profile.heldEmail = { email, ...origin };
}

/** Accepts the email that was set aside, now that the client that set it is trusted. */
export function releaseEmail(profile: Profile, { device, block }: Origin, timeMs: number): void {
  const { heldEmail } = profile;
  if (!isFrom(heldEmail, { device, block })) return;
  if (heldEmail?.email !== undefined)
    replaceEmail(profile, heldEmail.email, { untilMs: timeMs, device, block });
  delete profile.heldEmail;
}

/** An `email_changed` can arrive before its session's login. It stands only if that login is trusted. */
export function settleEarlyChange(profile: Profile, login: LoginRef, isTrusted: boolean): void {
  if (login.sessionId === undefined) return;
  const change = profile.formerEmails?.find(({ sessionId }) => sessionId === login.sessionId);
  if (!change) return;
  Object.assign(change, originOf(login), { sessionId: undefined });
  if (!isTrusted) restoreEmail(profile, change);
}

export const contactOf = (profile: Profile): Contact => ({ ...profile.contact });
