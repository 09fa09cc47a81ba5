// The numbers behind a login's risk. They are read each time they are used, so an evaluation can change them.
import { DAY_MS, MINUTE_MS } from '../time.js';

/** What each rule adds, in points. By default 30 mails the user, and 70 means `verify`. */
export const POINTS = {
  /** A new device alone is worth a mail. */
  newDevice: 35,
  /** A known user agent without its cookie: worth a mail together with a new prefix. */
  missingCookie: 22,
  /** The same on a device whose address changes daily, where it is most likely a cleared cookie. */
  clearedCookie: 13,
  /** A known user agent whose version went back or leapt ahead. */
  oddVersion: 13,
  /** A known cookie lowers the risk a little, so that it ranks below a known user agent. */
  knownCookie: -4,
  /** A known cookie that seems to have been copied: worth a mail, and no more. */
  copiedCookie: 32,
  /** The same where a new country or data centre brings the rest. */
  copiedCookieFar: 25,
  /** With a new device on a new network, a script reaches `verify`. */
  script: 30,

  /** A new address in a known prefix, a new prefix of a known network, and a new network. */
  knownPrefix: 2,
  knownNetwork: 12,
  newNetwork: 30,
  /** A new network, or an unexpected new prefix, with only a user agent to show: clear of the threshold for a mail. */
  ambiguous: 35,
  /** Takes such a login back under that threshold. */
  commonRoaming: -10,
  /** Phones change their address and carrier all the time. */
  knownCarrier: 4,
  newCarrier: 14,
  /** With the new network that comes with it, a new country reaches `verify`. */
  newCountry: 45,
  /** A known phone abroad is usually on holiday: a mail, but no `verify`. */
  phoneAbroad: 25,
  /** With the new network that comes with it, a first data centre or VPN reaches `verify`. */
  newHosting: 45,
  /** Someone who uses one VPN will try another. */
  anotherHosting: 20,
  /** A new device on the owner's VPN, which anyone can rent. */
  sharedHosting: 26,
  /** A VPN's country says little. */
  hostingAbroad: 10,
  impossibleTravel: 30,

  /** With no history there is nothing to compare, so this only ranks first logins. */
  firstLogin: 5,

  /** Lifts a new device on a new network to `verify`. */
  afterFailures: 8,
  /** Lifts a new device on a new network to `verify`, so that it is not learned unasked. */
  afterReset: 20,
  /** The password was right, which is worth a mail by itself. */
  secondFactorFailed: 30,
  duringAttack: 10,
  /** Enough for a mail: stuffing also gets into accounts that Porchlight has never seen. */
  firstLoginDuringAttack: 27,
  /** Enough for `verify` by itself. */
  attackSource: 72,
  /** A revoked device, or an unfamiliar one while the password is exposed: always `verify`. */
  distrusted: 80,

  /** The most that the likelihood ratio adds or takes. It only ranks logins that have the same reasons. */
  likelihoodRatio: 4,
};

/** How points become a risk from 0 to 100. */
export const SCALE = {
  /** Between these, points and risk are the same. */
  linearFrom: 10,
  linearTo: 70,
  /** Circumstances alone stay below the default threshold of `block`. */
  maxCircumstantial: 94,
  minProven: 95,
  /** What the other rules count for beside a decisive one, as a factor. They then only rank. */
  besideDecisive: 0.5,
};

export const COOKIE = {
  /** What the network's points count for when the device shows its cookie, as a factor. Devices travel. */
  networkWeight: 0.12,
  /** After this many logins without a VPN, the first one is out of character. */
  firstVpnAfterLogins: 3,
  /** A device that changes prefix this often will sooner or later do so with a cleared cookie. */
  clearedFromMovesPerDay: 0.5,
  /** How much more often a phone does so on an address without a town, which is usually a carrier's. A factor. */
  carrierOdds: 50,
};

export const TRAVEL = {
  /** Address data is often wrong by a few hundred kilometres, whatever radius it claims. */
  minKm: 400,
  /** Faster than an airliner. */
  maxKmPerHour: 1000,
};

export const LIKELIHOOD = {
  /** The share of a network's logins that one of its prefixes is assumed to have. */
  prefixShare: 0.02,
  /** The log ratio at which three quarters of the points are given. */
  scale: 8,
};

/** How logins that are known only by their user agent are ranked. See risk/ambiguity.ts. */
export const AMBIGUITY = {
  /** Ranks for each doubling of how often the owner would do the same. */
  ranksPerDoubling: 3,
  /** The first rank goes to a device that is used this seldom, or that moves this seldom. */
  rarestLoginsPerDay: 0.05,
  rarestMovesPerDay: 0.004,
  /** A new prefix is ordinary, and has no rank, above this rate of moves or this chance of one. */
  ordinaryMovesPerDay: 0.05,
  ordinaryMoveChance: 0.25,
  /** How much more often owners roam with a phone or tablet than with a computer, as a factor. */
  handheldOdds: 3,
  /** The same for an address without a town, which is often a carrier's that passes for a home line. */
  noTownOdds: 8,
  /** A new device's rate starts from this many logins in this many days. */
  priorLogins: 1.5,
  priorDays: 7,
};

/** When a session counts as stolen. See risk/session-moved.ts. */
export const SESSION = {
  /** Above the default threshold of `verify`, and below that of `block`. */
  points: 80,
  /** Within one country a company's or a shop's network may come out this far from its users. */
  minKmAtHome: 1000,
  /** A phone's address that is placed this vaguely may be a carrier's, unless its prefix has had this many logins. */
  vagueRadiusKm: 100,
  homeLogins: 4,
  /** A session that goes to and fro between far places this often in this time is in use at both. */
  switches: 3,
  switchesWithinMs: 15 * MINUTE_MS,
};

/** A password reset that was asked for from an unfamiliar place. */
export const RESET = {
  /** A reset link is used within this time, and the new password within this time again. */
  withinMs: DAY_MS,
};
