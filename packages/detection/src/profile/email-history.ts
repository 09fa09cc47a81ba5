import { merged } from '../merged.js';
import { PROFILE_LIMITS, UNDO } from '../parameters/profile.js';
import { findDevice } from './devices.js';
import type { FormerEmail, Profile } from './profile.js';

export const isSameEmail = (one: string | undefined, other: string | undefined): boolean =>
  one === other || one?.toLowerCase() === other?.toLowerCase();

const recentChanges = ({ formerEmails = [] }: Profile, nowMs: number): FormerEmail[] =>
  formerEmails.filter(({ untilMs }) => nowMs - untilMs < UNDO.emailChangeMs);

/** The recent change that took the account away from this address. */
export const findFormerEmail = (profile: Profile, email: string, nowMs: number): FormerEmail | undefined =>
  recentChanges(profile, nowMs).find((former) => isSameEmail(former.email, email));

/**
 * What the holder of an email address may do to the account through a mail's links.
 * - `trusted`: it is the account's own.
 * - `replaced`: it may be the owner's, taken away by an intruder, so it can still say "No".
 * - `dropped`: its change was undone or corrected. It may do nothing, or an intruder could undo the recovery.
 */
export type EmailStanding = 'trusted' | 'replaced' | 'dropped';

export function standingOf({ contact, formerEmails = [] }: Profile, email: string): EmailStanding {
  if (contact?.email === undefined || isSameEmail(contact.email, email)) return 'trusted';
  return formerEmails.some((former) => isSameEmail(former.email, email)) ? 'replaced' : 'dropped';
}

function isOlderDevice(profile: Profile, one: FormerEmail, other: FormerEmail): boolean {
  const firstMs = ({ device = '' }: FormerEmail): number => findDevice(profile, device)?.firstMs ?? NaN;
  return firstMs(one) < firstMs(other);
}

/** Sets the address, and remembers the one before so that the change can be undone. */
export function replaceEmail(profile: Profile, email: string, by: Omit<FormerEmail, 'email'>): void {
  const former = profile.contact?.email;
  profile.contact = merged(profile.contact, { email });
  if (former === undefined || isSameEmail(former, email)) return;
  const changes = recentChanges(profile, by.untilMs);
  const change = { ...by, email: former };
  // When an older device replaces an email that a newer one set, the owner is correcting an intruder.
  // His email is left out of the history, so that no undo can bring it back.
  for (let last = changes.at(-1); last && isOlderDevice(profile, change, last); last = changes.at(-1)) {
    change.email = last.email;
    changes.pop();
  }
  changes.push(change);
  const returned = changes.findIndex((earlier) => isSameEmail(earlier.email, email));
  // The oldest stay, so that an intruder cannot bury the owner's address under changes.
  profile.formerEmails = changes.slice(0, returned < 0 ? PROFILE_LIMITS.formerEmails : returned);
}

/** Undoes one of the profile's changes and all later ones. The email that is removed is set aside as untrusted. */
export function restoreEmail(profile: Profile, change: FormerEmail | undefined): void {
  if (!change) return;
  const { contact, formerEmails = [] } = profile;
  const { email, device, block } = change;
  if (contact?.email !== undefined) profile.heldEmail = { email: contact.email, device, block };
  profile.contact = { ...contact, email };
  profile.formerEmails = formerEmails.slice(0, formerEmails.indexOf(change));
}
