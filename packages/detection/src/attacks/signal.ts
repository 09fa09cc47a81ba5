import type { AccountKey, Outcome } from '#events';
import type { Clues } from '../health/clues.js';
import type { LoginRef } from '../notice.js';
import type { EventField } from './detectors/detector.js';

/**
 * How familiar a login is to its account.
 * - `own`: a device or place of the account owner's.
 * - `near`: either the device or the network is new.
 * - `strange`: both are new.
 * - `far`: a new country, a new hosting network or a script.
 * - `blank`: there is no history to compare with, or no such account.
 */
export type Fit = 'own' | 'near' | 'strange' | 'far' | 'blank';

/** What is needed to list an account as compromised, should its login prove to be an attacker's. */
export interface Entry {
  account: AccountKey;
  user: string;
  login: LoginRef;
}

/** What the account-monitor tells the attack-monitor about one login. It is queued as JSON, so its names are fixed. */
export interface Signal {
  app: string;
  timeMs: number;
  /** The IPv4 address, or the IPv6 /64. */
  source: string;
  /** The /24 or /48 around it, if it is a rented server's. */
  prefix?: string;
  /** Besides logins there are requests for a reset link, and logins that their owner has denied. */
  outcome: Outcome | 'reset' | 'denied';
  fit: Fit;
  /** A hash of the account or name that was tried. */
  target?: number;
  /** The account has signed in before. */
  known?: true;
  /** Its first login was long enough ago that it was not made for this occasion. */
  established?: true;
  /** The device has the cookie or the user agent of one of the account's own. */
  knownDevice?: true;
  /**
   * Where an unfamiliar address is: `local` to the account, `away` from its last login,
   * or `elsewhere`, in a town that is new to it at a distance that is not known.
   */
  distance?: 'local' | 'away' | 'elsewhere';
  /** What kind of address it is, where that matters. */
  via?: 'private' | 'trusted' | 'carrier' | 'hosting';
  asn?: number;
  /** The name of that autonomous system. */
  owner?: string;
  country?: string;
  /** Browser, system and form, without versions. */
  family?: string;
  /** The browser's major version. */
  version?: number;
  /** On a failure: how many unfamiliar failures the account has had in a row. */
  streak?: number;
  /** On a failure: how far that streak looks like guessing. 1 is enough to call it brute force. */
  guessing?: number;
  /** On a failure that may be part of brute force: the account, if there really is one. */
  guessed?: AccountKey;
  /** On a failure: the account's failures come faster than a person types. */
  fast?: true;
  /** On an ambiguous success: its rank for the mail budget, 0 being the most suspicious. */
  doubt?: number;
  /** Set on an unusual success. */
  entry?: Entry;
  /** On a denial: a hash of the prefix that the account was first used from. */
  home?: number;
  /** On a denial: other accounts sign in from this source, and have not denied it. */
  sharedSource?: true;
  /** The fields of its event that could not be believed. */
  distrusted?: readonly EventField[];
  /** What it says about the health of the site's events. */
  clues?: Clues;
  historic?: true;
}

/** Private and trusted addresses stand for many people, and are never acted on. */
export const isActionable = ({ via }: Pick<Signal, 'via'>): boolean => via !== 'private' && via !== 'trusted';

/** Whether a login is strong evidence: so unfamiliar that account owners hardly ever cause one like it. */
export const isStrong = ({ fit }: Pick<Signal, 'fit'>): boolean => fit === 'far' || fit === 'strange';

/** The browser and its version. */
export const clientOf = ({ family = '', version }: Pick<Signal, 'family' | 'version'>): string =>
  `${family} ${version ?? ''}`;

/** `unfamiliar` failures come from where the account has never been, or name no account. `strong` ones are among them. */
export type FailureClass = 'unfamiliar' | 'strong';
