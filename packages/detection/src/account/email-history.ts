import { DAY_MS } from '../time.js';
import { findDevice } from './devices.js';
import type { FormerEmail, Profile } from './profile.js';

const MOST_FORMER_EMAILS = 4;
const UNDONE_WITHIN_MS = 14 * DAY_MS;

export const isSameEmail = (one: string | undefined, other: string | undefined): boolean =>
  one === other || one?.toLowerCase() === other?.toLowerCase();

const recentChanges = ({ formerEmails = [] }: Profile, nowMs: number): FormerEmail[] =>
  formerEmails.filter(({ untilMs }) => nowMs - untilMs < UNDONE_WITHIN_MS);

/** The recent change that took the account away from this address. */
export const findFormerEmail = (profile: Profile, email: string, nowMs: number): FormerEmail | undefined =>
  recentChanges(profile, nowMs).find((former) => isSameEmail(former.email, email));

/**
 * What say an address has over the account.
 * - `trusted`: it is the account's own.
 * - `replaced`: it may be the owner's, taken away by an intruder, so it can still say "No".
 * - `dropped`: its change was undone or corrected. It has none, or an intruder could undo the owner's recovery.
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
  profile.contact = { ...profile.contact, email };
  if (former === undefined || isSameEmail(former, email)) return;
  const changes = recentChanges(profile, by.untilMs);
  const change = { ...by, email: former };
  // An older device that overwrites a newcomer's address is the owner's. That address must never come back.
  for (let last = changes.at(-1); last && isOlderDevice(profile, change, last); last = changes.at(-1)) {
    change.email = last.email;
    changes.pop();
  }
  changes.push(change);
  const returned = changes.findIndex((earlier) => isSameEmail(earlier.email, email));
  // The oldest stay, so that an intruder cannot bury the owner's address under changes.
  profile.formerEmails = changes.slice(0, returned < 0 ? MOST_FORMER_EMAILS : returned);
}

/** Undoes one of the profile's changes and all later ones. The address that goes is held, as untrusted. */
export function restoreEmail(profile: Profile, change: FormerEmail | undefined): void {
  if (!change) return;
  const { contact, formerEmails = [] } = profile;
  const { email, device, block } = change;
  if (contact?.email !== undefined) profile.heldEmail = { email: contact.email, device, block };
  profile.contact = { ...contact, email };
  profile.formerEmails = formerEmails.slice(0, formerEmails.indexOf(change));
}
