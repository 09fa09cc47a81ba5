// Every tuned number of attack detection. Code reads them when it needs them, so the evaluation can change one
// and measure the effect. "Evidence" is always a natural log of a likelihood ratio: 13 is about 440,000 to 1.
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../time.js';

/** What the attack side is told about a login. */
export const SIGNAL = {
  /** An account that is younger may have been made by an attacker, to get an innocent address blocked. */
  establishedAfterMs: 12 * HOUR_MS,
  /** A place that is known less exactly says nothing about how far someone is from home. */
  maxRadiusKm: 200,
  /** A login this close to the account's last one, net of both accuracy radii, is local. */
  localWithinKm: 30,
};

/** Points of risk for what the attack side has found. From 70 a login must be verified. */
export const ATTACK_POINTS = {
  /** With the points of a new device, enough for `verify`. */
  sharedDevice: 50,
  /** Enough for a mail, and for `verify` with a new device. Owners' denials can be faked, so no more. */
  reportedSource: 35,
};

/** What the site's ordinary traffic is taken to be. */
export const BASELINE = {
  /** A week covers the site's weekly rhythm. */
  halfLifeMs: 7 * DAY_MS,
  /** Traffic is learned only once the successes that forgive its typos have had time to come. */
  learnedAfterMs: 10 * MINUTE_MS,
  /** An attack is kept out of the baseline for this long. After that it is the site's new normal. */
  normalAfterMs: 3 * DAY_MS,
  /** Imaginary logins that a new site starts with. They make failures look common until it shows otherwise. */
  prior: { successes: 20, unfamiliar: 15, strong: 10 },
  /** Ordinary days differ, so failures are evidence only above this multiple of their usual level. */
  slack: 2,
  /** Failures per success that are never evidence, however clean the site: before and after typos are forgiven. */
  minOdds: { unfamiliar: { fresh: 0.12, settled: 0.04 }, strong: { fresh: 0.03, settled: 0.005 } },
  /** Logins a day. A bigger site has odder users, so above this one source or account must show more evidence. */
  smallSiteLoginsPerDay: 10_000,
};

/** What the site's successful logins are taken to be like. */
export const POPULATION = {
  /** Logins. Counts are halved here, so that recent ones weigh most. */
  halvedAtLogins: 100_000,
  /** Imaginary logins, so that nothing looks rare or common on the strength of a few. */
  priorLogins: 20,
  /** A kind of login is rare below this share, once the site has this many logins. */
  rareFit: { share: 0.1, minLogins: 200 },
  rareCountry: { share: 0.002, minLogins: 1000 },
};

/** The sequential test that is kept for each source. */
export const SOURCE = {
  /** Evidence fades, since an address passes to other people. */
  halfLifeMs: 12 * HOUR_MS,
  /** The share of an attacker's logins that are unfamiliar failures. */
  attackerShare: 0.9,
  /** The same share for an honest source is learned, from a prior count and within limits that keep the test useful. */
  honestShare: { unfamiliar: { prior: 5, min: 0.15 }, strong: { prior: 2, min: 0.08 }, max: 0.4 },
  /** Weight of a failure without a name, which may be one person's retry. */
  namelessWeight: 0.6,
  /** Evidence of a success. Each failure that it forgives adds half as much again. */
  successEvidence: -2,
  /** Successes earn no more credit than this, or an attacker could buy cover with an account of his own. */
  minEvidence: -10,
  /** Failures from familiar places count only when they follow each other faster than people take turns. */
  rapid: { withinMs: 2 * SECOND_MS, evidence: 0.7 },
  /** Unfamiliar failures on different accounts this close together add more, unless the source has had a success. */
  burst: { withinMs: SECOND_MS, evidence: 1.2 },
  /** Evidence of one of several people failing on their own devices in their own place, as in an outage. */
  ownDeviceEvidence: -1,
  /** A success forgives failures on its account this long before it. */
  forgivenWithinMs: 15 * MINUTE_MS,
  /** It also forgives one unknown name this long before it, as a mistyped username. */
  retypedWithinMs: 3 * MINUTE_MS,
  /** Failures on one attacked account that make a source part of the attack. */
  guessesToJoin: 5,
  /** Enough to ask for a CAPTCHA, though not to open an incident. */
  suspicious: { evidence: 2, withinMs: HOUR_MS },
  /** Time on the block list. A server stays put, a home address passes on, and a carrier's is shared even now. */
  hostileForMs: { hosting: DAY_MS, home: 2 * HOUR_MS, carrier: HOUR_MS / 2 },
};

/** The detector of one source that fails on many accounts. */
export const FAILING_SOURCE = {
  evidence: 13,
  minAccounts: 5,
  /** While an attack runs, a source that acts like it joins on less: this evidence, and one of these counts. */
  joins: { evidence: 4, unfamiliar: 5, strong: 3, strongIfSiteWide: 2 },
};

/** The detector of guessing at one account. */
export const GUESSED_ACCOUNT = {
  /** How far back the account's earlier failures are added to the incident. */
  lookBackMs: 6 * HOUR_MS,
  /** The threshold grows by this share for each e-fold of the site's size. */
  sizeWeight: 0.2,
  /** During a spray, an account must fail this many times as often as the sprayed ones to be a target of its own. */
  timesSprayAverage: 4,
  /** On a site that is scanned often: one source's failures on a name that is no account. */
  guessesAtNoAccount: 10,
};

/** The detector of one attacker who moves through a rented /24 or /48. */
export const ROTATING_PREFIX = {
  /** Fewer than the site-wide test needs, so that the prefix is found first. */
  minAddresses: 5,
  withinMs: 2 * HOUR_MS,
};

/** What the detectors of one source and of one device with the right passwords have in common. */
export const TAKEOVER = {
  withinMs: DAY_MS,
  /** Accounts. `min` is more than a family has, and a big site asks for up to `max`. Denials can lower it to the last. */
  accounts: { min: 8, max: 12, withDenials: 4 },
  /** The accounts that each owner's "No" after the first counts for. */
  denialWeight: 2,
  /** The share of them that must be established. */
  establishedShare: 0.5,
  /** The share that must have a trait for it to be said of all. */
  sameShare: 0.8,
  /** If this share of them is local, they are a place's own people. */
  localShare: 0.6,
  /** A script is the app's own server if it has this share of the site's logins, at no more than this multiple of their usual rate. */
  ownBackend: { shareOfSite: 0.7, timesUsualRate: 10 },
};

/** The detector of one source that signs in to many accounts. */
export const SUCCEEDING_SOURCE = {
  /** With this many account owners of its own, it is an office or a venue. */
  maxRegulars: 4,
  /** The share of devices that must be new. One common browser matches the user agent of up to half of its victims. */
  newDeviceShare: { oneClient: 0.35, mixed: 0.85 },
  /** In its victims' own country, its logins must be spread out like one person's. */
  serial: { minSpanMs: 20 * MINUTE_MS, minMedianGapMs: 2 * MINUTE_MS },
};

/** The detector of one device that signs in to many accounts. */
export const SHARED_DEVICE = {
  /** Unlike an address, a cookie does not pass to someone else. */
  distrustedForMs: 30 * DAY_MS,
};

/** The detector of more successes from new devices in new places than is ordinary for the whole site. */
export const SUCCESS_SURGE = {
  opens: { evidence: 14, logins: 10 },
  continues: { evidence: 4, logins: 3 },
  maxWindowMs: 8 * HOUR_MS,
  /** Imaginary logins that a new site starts with. Its users' second devices are all still new. */
  prior: { familiar: 20, newClients: 15 },
  /** Such successes are evidence only above this multiple of their usual level, and above these odds. */
  slack: 2.5,
  minOdds: 0.04,
  /** Successes that one /24 or /48 may add. */
  maxCountedByPrefix: 2,
};

/** The detector of many accounts that are entered from servers, or from one foreign country. */
export const SUCCEEDING_NETWORK = {
  /** Distinct /24s or /48s within this time. A tour group's hotels are fewer, and unrelated takeovers are slower. */
  minPrefixes: 10,
  withinMs: 3 * HOUR_MS,
  /** Against the site's usual share of far logins, from all places together. */
  evidence: 10,
};

/** The detector of logins that account owners have denied. */
export const DENIALS = {
  withinMs: DAY_MS,
  /** Owners whose "No" about one source or device opens an incident. Anyone can make new accounts. */
  alertFrom: { established: 3, any: 5 },
  /** Established accounts with different homes whose "No" puts a source on the block list. */
  blockFromHomes: 3,
};

/** The detector of floods of requests for reset links. Only those from unfamiliar places count. */
export const RESET_FLOOD = {
  withinMs: HOUR_MS,
  /** Accounts that one source asks for, and requests for one account. Someone whose mail is slow asks a few times. */
  bySource: 10,
  byAccount: 10,
  /** For the whole site: this many, this share of all requests, and this multiple of the usual rate. */
  site: { requests: 30, unfamiliarShare: 0.7, timesUsual: 6, usualPerSuccess: 0.02 },
  /** Of the site's usual rate. */
  halfLifeMs: 7 * DAY_MS,
};

/** The detector of more unfamiliar failures than is ordinary for the whole site. */
export const FAILURE_SURGE = {
  opens: { evidence: 14, failures: { unfamiliar: 12, strong: 8 } },
  /** Far less is needed to believe that an attack goes on than that one has begun. */
  continues: { evidence: 5, failures: 3 },
  maxWindowMs: 8 * HOUR_MS,
  /** Someone who mistyped has usually tried again by then. */
  settledAfterMs: 90 * SECOND_MS,
  /** Failures that one source or one account may add. Each has its own detector, and must not pass for a crowd. */
  maxCounted: {
    bySource: 3,
    byAccount: 2,
    /** A server's failures this close together count as one. */
    serverBurstMs: MINUTE_MS,
  },
  /** Newcomers who take the sign-in form for the sign-up form. */
  people: {
    /** A person needs this long to type a name again. */
    minRetryMs: 2 * SECOND_MS,
    /** At least one in this many tries again or signs up. */
    standsFor: 6,
    /** Only those beyond this multiple of the site's usual number count. */
    slack: 1.5,
    /** On a site that knows its accounts, a surge without any of them must be large, or fairly large after a wait. */
    noAccounts: { failuresAtOnce: 60, waitMs: 5 * MINUTE_MS, failuresAfterWait: 24, minFamiliarLogins: 200 },
  },
  /** Standard deviations taken off a count of typos or newcomers before it may explain failures. */
  chanceDeviations: 2,
};

/** When a campaign is running, how it is named, and when ops hears of it again. */
export const CAMPAIGN = {
  /** A slow campaign closes only after this many of its usual gaps, up to this multiple of the configured quiet time. */
  quiet: { gaps: 60, maxTimesSetting: 6 },
  /** A login this close to a campaign's known run is during it: a number of its usual gaps, or this time if longer. */
  margin: { gaps: 5, minMs: 20 * SECOND_MS },
  /** More sources than one person has. */
  scatteredAboveSources: 3,
  /** More sources than anyone would block by hand. */
  siteWideAboveSources: 20,
  /** Attempts per account from which an attack on several accounts is called brute force. */
  bruteForceAttemptsPerAccount: 10,
  /** Passwords are never seen, so a spray is known by its habits: real accounts, few sources, and patience or rounds. */
  spray: { realShare: 0.75, maxSources: 50, minGapMs: 10 * SECOND_MS, minRounds: 2 },
  /** Ops hears again no sooner than this, and only if a count has reached `min` and grown `times` over. */
  worsened: { afterMs: 5 * MINUTE_MS, attempts: { min: 500, times: 10 }, compromised: { min: 10, times: 5 } },
  /** A closed campaign is kept for its events that are still on their way. In a backlog that is a matter of count. */
  closedKept: { ms: HOUR_MS, logins: 100_000 },
  /** When a source or a failure is taken for part of a campaign. */
  alike: {
    /** This share of the campaign's attempts must come from its kind of network: servers, or all others. */
    minKindShare: 0.1,
    /** A campaign in which this share of a trait's values are one of a kind may have any value. */
    variedFromShare: 0.2,
    /** What is more than this many times faster than a site-wide campaign is another attack. */
    maxTimesFaster: 8,
    /** A failure that is unlike a site-wide campaign still joins it if nothing else has claimed it by then. */
    unlikeJoinAfterMs: 5 * MINUTE_MS,
  },
  /** The count of incidents that closed as `info`, and from what count the site is one that is scanned all day. */
  noise: { halfLifeMs: 12 * HOUR_MS, noisyFrom: 1.5 },
  /** An attack near the limit of detection is found and lost again. From its second incident on, it may pause. */
  recurring: { faintSurgeMs: HOUR_MS, slowSurgeMs: 10 * MINUTE_MS, pauseMs: 3 * DAY_MS },
};

/** When a campaign that has compromised no account stops being background noise. Scans make a few dozen attempts. */
export const SEVERITY = {
  attemptsBySource: 100,
  attemptsInAll: 200,
  sustained: { attempts: 30, forMs: 30 * MINUTE_MS },
};

/** How much goes on being ignored after an operator has marked a site-wide incident false. */
export const DISMISSAL = {
  /** Its traffic is counted with a half-life of so many of its usual gaps, and must stay within these shares of its level. */
  pace: { halfLifeGaps: 10, minHalfLifeMs: 20 * SECOND_MS, minShare: 0.125, maxShare: 2.5 },
  /** Traffic that is still there after this long deserves another look. */
  maxMs: 7 * DAY_MS,
};

/** Which successes are put down to a campaign. */
export const ATTRIBUTION = {
  /** Of leaked passwords tried on accounts that exist, a few in a hundred work. */
  successRate: 0.04,
  /** The share of a campaign's attempts that is assumed to be of any kind, though it has not shown that kind yet. */
  unseenKindShare: 0.005,
  /** Imaginary attempts at that rate. A campaign that does better than that is soon believed to. */
  priorAttempts: 200,
  /** In a long campaign, owners are expected at the rate of this much time before the login, and not the day's average. */
  recentMs: 2 * HOUR_MS,
  /** The odds of attacker to account owner from which an account is listed. */
  minOdds: 1.5,
  /** The same on a device that looks like the owner's. Her journeys bring several such logins at once. */
  minOddsOnKnownDevice: 2,
  /** The same in a campaign of successes, where at least this many owners of each kind are assumed. */
  minExcessOdds: 1.5,
  minOwners: 0.5,
  /** A trait counts against a login only if it is this many times commoner in the campaign. Less may be chance. */
  minLift: 3,
  /** The most that a trait multiplies the odds by. Familiarity already holds most of what a network tells. */
  maxLift: { network: 3, userAgent: 20 },
  /** A source with this many ordinary successes is shared with honest people. */
  sharedFromSuccesses: 3,
  /** A success counts from this long before its source's first failure. */
  beforeFirstFailureMs: HOUR_MS,
};
