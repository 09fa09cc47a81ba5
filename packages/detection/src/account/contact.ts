import type { Contact } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { DAY_MS } from '../time.js';
import { isFrom, type Origin, type Profile } from './profile.js';

export const isSameEmail = (one: string | undefined, other: string | undefined): boolean =>
  one === other || one?.toLowerCase() === other?.toLowerCase();

const isSameContact = (one: Contact, other: Contact | undefined): boolean =>
  one.email !== undefined &&
  one.email === other?.email &&
  one.name === other.name &&
  one.locale === other.locale &&
  one.timeZone === other.timeZone;

function replaceEmail(profile: Profile, email: string, origin: Origin | undefined, timeMs: number): void {
  const former = profile.contact?.email;
  const { formerEmail } = profile;
  // An intruder who changes the address twice must not bury the owner's.
  const isSecondChange =
    formerEmail && formerEmail.device === origin?.device && timeMs - formerEmail.untilMs < DAY_MS;
  if (former !== undefined && !isSameEmail(former, email) && !isSecondChange) {
    profile.formerEmail = { email: former, untilMs: timeMs, device: origin?.device, block: origin?.block };
  }
  profile.contact = { ...profile.contact, email };
}

/** Takes the contact details of an event from a trusted session. */
export function trustContact(profile: Profile, event: EnrichedEvent, origin: Origin | undefined): void {
  if (!event.contact) return;
  if (event.type === 'login' && isSameContact(event.contact, profile.contact)) {
    profile.contactAtMs = Math.max(event.timeMs, profile.contactAtMs ?? 0);
    return;
  }
  const { email, ...details } = event.contact;
  const isLate = event.timeMs < (profile.contactAtMs ?? -Infinity);
  profile.contact = isLate ? { ...details, ...profile.contact } : { ...profile.contact, ...details };
  if (email === undefined || (isLate && profile.contact.email !== undefined)) return;
  if (event.type === 'email_changed') delete profile.heldEmail;
  else if (isSameEmail(email, profile.heldEmail?.email)) return;
  replaceEmail(profile, email, origin, event.timeMs);
  profile.contactAtMs = event.timeMs;
}

/** Sets aside an address from an untrusted session, until that session is confirmed. */
export function holdContact(profile: Profile, event: EnrichedEvent, origin: Origin | undefined): void {
  const email = event.contact?.email;
  if (email === undefined || isSameEmail(email, profile.contact?.email)) return;
  // With no address at all, the one the app had on file before this login is the only way to the owner.
  if (event.type === 'login' && profile.contact?.email === undefined && !profile.heldEmail) {
    profile.contact = { ...event.contact, ...profile.contact };
  } else if (!isSameEmail(email, profile.heldEmail?.email)) profile.heldEmail = { email, ...origin };
}

export function releaseEmail(profile: Profile, origin: Origin, timeMs: number): void {
  if (!profile.heldEmail || !isFrom(profile.heldEmail, origin)) return;
  replaceEmail(profile, profile.heldEmail.email, origin, timeMs);
  delete profile.heldEmail;
}

/** Goes back to the former address. */
export function restoreEmail(profile: Profile): void {
  const { formerEmail, contact } = profile;
  if (!formerEmail) return;
  const { email, device, block } = formerEmail;
  if (contact?.email !== undefined) profile.heldEmail = { email: contact.email, device, block };
  profile.contact = { ...contact, email };
  delete profile.formerEmail;
}

export const contactOf = (profile: Profile): Contact => ({ ...profile.contact });
