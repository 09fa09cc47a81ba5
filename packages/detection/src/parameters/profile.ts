// The numbers behind what a profile remembers. They are read each time they are used, so an evaluation can change them.
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../time.js';

/** The most items in each list of a profile. They keep it to a few kilobytes, whatever an attacker sends. */
export const PROFILE_LIMITS = {
  devices: 20,
  cookiesPerDevice: 3,
  habits: 24,
  visits: 8,
  prefixesPerVisit: 4,
  formerEmails: 4,
  recentFailures: 10,
  failurePrefixes: 4,
  failureNetworks: 4,
};

export const DEVICES = {
  /** A client that came with a fresh cookie this many times in a row does not keep cookies. */
  forgetfulAfterCookies: 2,
  /** A browser may skip this many major versions, and one more for each release interval since it was last seen. */
  maxVersionStep: 3,
  releaseIntervalMs: 14 * DAY_MS,
  /** When the list is full, each login counts as this much more recent use, up to `maxCountedLogins`. */
  loginWorthMs: 30 * DAY_MS,
  maxCountedLogins: 6,
  /** A revoked device counts as this many logins, so that an intruder cannot push out his own revocation. */
  revokedWorthLogins: 3,
};

export const HABITS = {
  /** With these two, one login is forgotten after about a year, and a daily habit after two or three. */
  halfLifeMs: 90 * DAY_MS,
  forgottenBelowLogins: 0.06,
  /** Prefixes come and go. When the list is full, a network or country counts this many times as much. */
  networkWorth: 20,
};

export const ADDRESS_STABILITY = {
  /** Providers renumber a line hardly ever, monthly, weekly, daily, or at each connection. `share` is of all lines. */
  leases: [
    { movesPerDay: 0.003, share: 0.3 },
    { movesPerDay: 0.04, share: 0.3 },
    { movesPerDay: 0.2, share: 0.2 },
    { movesPerDay: 1.5, share: 0.15 },
    { movesPerDay: 50, share: 0.05 },
  ],
  /** Even on a fixed line a device is sometimes elsewhere, and even a carrier hands out a prefix twice. */
  minMoveChance: 0.02,
  maxMoveChance: 0.9,
  /** The chance at each login that the line has changed its kind of lease, as when people change provider. */
  switchChance: 0.01,
};

export const POSITION = {
  /** A carrier's address is placed at its gateway, which may be this far from the phone. */
  carrierRadiusKm: 500,
};

/** How long things stay open to an answer. Both outlast the links in a mail. */
export const UNDO = {
  settledVisitMs: 14 * DAY_MS,
  emailChangeMs: 14 * DAY_MS,
};

export const FAILURES = {
  /** A pause this long ends a streak. */
  pauseMs: 6 * HOUR_MS,
  /** Failures this recent count towards `after_failures`. */
  recentMs: HOUR_MS,
  /** A known user agent on the owner's network may mistype this often before it counts. */
  freeTypos: 3,
  /** The pace is a count of failures that fades with this half-life. */
  paceHalfLifeMs: 20 * SECOND_MS,
  /** Reached by ten failures at once, or by one every three seconds for a minute. Nobody types that fast. */
  machinePace: 9.5,
  /** A device that retries a stale password does so at most every 20 seconds or so, which is this pace. */
  retryPace: 3.5,
  /** The weight is a count of unfamiliar failures that fades with this half-life. */
  weightHalfLifeMs: 6 * HOUR_MS,
  /** The weight that is brute force. A forgetful owner stays below it. */
  bruteForceWeight: 19,
  /** What a failure weighs if it comes from a script or from ever new prefixes, and from far away. Others weigh 1. */
  machineWeight: 2,
  farWeight: 1.3,
};

export const SECOND_FACTOR = {
  /** A client that passes the second factor this soon after failing it had mistyped the code. */
  retypedWithinMs: 15 * MINUTE_MS,
  /** So many failures, with no longer pause between them, are push bombing. Few owners mistype a code that often. */
  runFailures: 4,
  runPauseMs: HOUR_MS,
};
