import type { AccountKey, Outcome } from '#events';
import type { LoginRef } from '../notice.js';

/**
 * How a login fits its account.
 * - `own`: a device or place of the owner's.
 * - `near`: either the device or the network is new.
 * - `strange`: both are new.
 * - `far`: a new country, a new hosting network or a script.
 * - `blank`: there is no history to compare with, or no such account.
 */
export type Fit = 'own' | 'near' | 'strange' | 'far' | 'blank';

/** A successful login that would be a hit if it turned out to be part of an attack. */
export interface Entry {
  account: AccountKey;
  user: string;
  login: LoginRef;
}

/** What the account side tells the attack side about one login. Plain JSON. */
export interface Signal {
  app: string;
  timeMs: number;
  source: string;
  outcome: Outcome;
  fit: Fit;
  /** A hash of the account or name that was tried. */
  target?: number;
  /** The account has signed in before. */
  known?: true;
  /** What kind of address it is, where that matters. */
  via?: 'private' | 'trusted' | 'carrier' | 'hosting';
  asn?: number;
  owner?: string;
  country?: string;
  family?: string;
  /** On a failure: how many have come in a row on this account that are not the owner's. */
  streak?: number;
  /** On a failure: how far that streak looks like guessing. 1 is enough to call it brute force. */
  guessing?: number;
  /** On a failure that may be part of brute force: the account, if there really is one. */
  guessed?: AccountKey;
  /** On a failure: they come faster than a person types. */
  fast?: true;
  /** On a success known only by its user agent, from somewhere new: its rank among those, 0 being the most doubtful. */
  doubt?: number;

  entry?: Entry;
  historic?: true;
}

/** Private and trusted addresses stand for many people, and are never acted on. */
export const isActionable = ({ via }: Pick<Signal, 'via'>): boolean => via !== 'private' && via !== 'trusted';
