import type { Signal } from '../attacks/signal.js';
import { type Counts, newCounts } from '../stats/counts.js';

/** A field that tells one client from another, and is compared with each account's past. */
export type ClientField = 'ip' | 'userAgent' | 'deviceId';
export type HealthField = ClientField | 'userId' | 'outcome' | 'email';

/**
 * What a value could be, if many accounts turn up with it.
 * - `server`: a data centre, a CDN or a script. It is never a person's.
 * - `tunnel`: a consumer VPN or Tor. It is hardly ever the site's.
 * - `ordinary`: a home line or a browser. It may be a crowd's, or a change that stays.
 */
export type ValueKind = 'server' | 'tunnel' | 'ordinary';

/** A value that is new to the account that signs in with it. */
export interface Change {
  field: ClientField;
  /** A prefix, a network or a browser family. A lost cookie has one of its own. */
  value: string;
  kind: ValueKind;
  /** For ops. It holds no text that a client chose. */
  example: string;
  /** Of an address: the hash of its prefix. */
  prefix?: number;
  /** The login's other fields are the owner's. */
  vouched: boolean;
  /** Its other fields seem broken too, so they could not have vouched for it. */
  blind?: true;
  /** Of an address: a server's, or one abroad. Even a known cookie may be asked about there. */
  far?: true;
  /** It has enough of the owner's to be excused while the shift is not yet certain. */
  excusable?: true;
}

/** The site's logins since something began, with the recent ones weighing most. */
export interface Span {
  /** Witnesses with the value, witnesses without it, and how many in all this much time usually brings. */
  changed: number;
  ordinary: number;
  expected: number;
}

/** Many accounts have changed to one value at once. */
export interface Shift extends Omit<Change, 'vouched' | 'excusable' | 'prefix'>, Span {
  openedAtMs: number;
  /** The share of witnesses that show this change on any day. */
  usualShare: number;
  /** Recent witnesses with this very value, and all. `changed` also counts the field's other shifts. */
  own: number;
  all: number;
  /** Witnesses since the last one with the value. */
  quiet: number;
  /** Grows while the value comes with the owners' other fields, and falls fast when it does not. */
  credit: number;
  /** The distinct witnesses, until there are enough, and how many of them any day would have brought. */
  witnesses: number[];
  byChance: number;
  /** Of an address: the distinct prefixes of those witnesses, until there are too many for a crowd. */
  prefixes?: number[];
  /** How often one of those witnesses has since come without the value. */
  returns?: number;
  /** It is far, and has excused so many accounts that ops must know, though they may be a thief's victims. */
  notable?: true;
  /** More accounts have changed than an attacker can be expected to own. */
  broad?: true;
  /** The site's ordinary logins have given way to it, which no attacker can bring about. */
  total?: true;
}

/** The commonest value of a field in recent logins, where it should not have one. */
export interface Majority extends Span {
  value: string;
  example: string;
  sinceMs: number;
  quiet: number;
  open?: true;
}

/** An id that should be one device's or one user's, and is everyone's. */
export interface SharedId {
  field: 'deviceId' | 'userId';
  id: number;
  sinceMs: number;
  /** When it last passed from one holder to another, and to which. */
  lastMs: number;
  holder: number;
  /** That was lately. Afterwards it is only kept because failures by name still lead to a shared user id. */
  active?: true;
}

/** What has arrived since established accounts last signed in. */
export interface Lull {
  sinceMs: number;
  expected: number;
  witnesses: number;
  successes: number;
  firstLogins: number;
  /** Failures of established accounts on their own devices, and the last such account. */
  ownFailures: number;
  lastTarget?: number;
  cause?: 'new_ids' | 'no_successes';
}

export type Cause =
  | 'private_address'
  | 'cdn_address'
  | 'one_address'
  | 'one_line'
  | 'moved_address'
  | 'no_user_agent'
  | 'changed_user_agent'
  | 'lost_device_id'
  | 'shared_device_id'
  | 'shared_user_id'
  | 'new_ids'
  | 'no_successes'
  | 'retry_loop'
  | 'no_email';

/** A field that cannot be believed. A field has one problem at a time. */
export interface Problem {
  field: HealthField;
  cause: Cause;
  openedAtMs: number;
  example?: string;
  /** Of recent logins, as it was when the problem was found. */
  share?: number;
  /** It was found in imported history, and ops has yet to hear of it. */
  untold?: true;
}

export interface HealthFinding {
  kind: 'health';
  app: string;
  problem: Problem;
  closedAtMs: number | null;
  historic: boolean;
}

/** A witness's change, with the site's running totals at that moment. */
export type Sighting = [
  value: string,
  witness: number,
  vouched: boolean,
  witnesses: number,
  expected: number,
  timeMs: number,
];

/** How many witnesses the site usually has, by hour of the day in UTC. */
export interface Rhythm {
  clockMs: number;
  day: number;
  days: number;
  today: number[];
  usual: number[];
}

/**
 * What is remembered to judge one app's events by. Plain JSON of bounded size.
 * A witness is a successful login of an established account, at most one an hour for each.
 */
export interface Health {
  rhythm: Rhythm;
  /** Running totals of witnesses: those that came, and those that the rhythm expected. */
  witnesses: number;
  expected: number;
  /** How often witnesses change to each value on an ordinary day. */
  usual: { witnesses: number; changes: Counts };
  today: { day: number; witnesses: number; changes: Counts };
  /** The recent share of witnesses that had lost their cookie. */
  cookieLoss: number;
  sightings: Sighting[];
  shifts: Shift[];
  majorities: Partial<Record<'ip' | 'userAgent' | 'email', Majority>>;
  /** Ids that came with another account or name than before: the id, whose it was, and a browser family. */
  handovers: [id: number, holder: number, variety: number][];
  sharedIds: SharedId[];
  lull?: Lull;
  /** The latest established accounts whose own clients have failed at machine speed, and when the last did. */
  retries?: { witnesses: number[]; lastMs: number };
  /** Every cookie was replaced at this time. A device that has not been back since cannot show its own. */
  cookiesResetAtMs?: number;
  /** Logins that the detectors have yet to see, and when a witness last came with nothing new. See deferred.ts. */
  deferred?: Signal[];
  lastOrdinaryMs?: number;
  problems: Problem[];
}

export const noHours = (): number[] => new Array<number>(24).fill(0);

export const newHealth = (): Health => ({
  rhythm: { clockMs: 0, day: 0, days: 0, today: noHours(), usual: noHours() },
  witnesses: 0,
  expected: 0,
  usual: { witnesses: 0, changes: newCounts() },
  today: { day: 0, witnesses: 0, changes: newCounts() },
  cookieLoss: 0,
  sightings: [],
  shifts: [],
  majorities: {},
  handovers: [],
  sharedIds: [],
  lull: undefined,
  retries: undefined,
  cookiesResetAtMs: undefined,
  deferred: undefined,
  lastOrdinaryMs: undefined,
  problems: [],
});
