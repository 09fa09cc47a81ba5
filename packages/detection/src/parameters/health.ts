// The numbers that decide whether a site's events can be believed. "Evidence" is a natural log of a likelihood ratio.
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../time.js';

/** Whose logins say something about the site. Anyone can make accounts, but a history takes time. */
export const WITNESS = {
  minLogins: 3,
  minAgeMs: 2 * DAY_MS,
  /** One account's logins count once in this time, however many it makes. */
  everyMs: HOUR_MS,
  /** With fewer witnesses so far, a site has no past to be compared with. */
  minForPast: 50,
};

/** How many witnesses each hour of the day usually brings. */
export const RHYTHM = {
  /** The newest day counts for one in this many. */
  days: 5,
  /** One gap between logins stands for at most this many missing witnesses. It may be a stalled feed or a clock. */
  maxPerGap: 3,
};

/** When many accounts have changed to one value at once. */
export const SHIFT = {
  /** Three witnesses in a row reach it, five at a third of the logins, and eight at a tenth. */
  evidence: 9,
  /** The share of witnesses that may change to any one value by chance, besides `slack` times its own past share. */
  chanceShare: 0.01,
  slack: 2,
  /** A slow roll-out is partly learned as the past, so no share above this is usual. */
  maxUsualShare: 0.1,
  /** The past share is taken over about this many witnesses. */
  usualWitnesses: 4000,
  /** A shift's own counts are halved at this many witnesses. */
  halvedAtWitnesses: 200,
  /** It ends after a run of witnesses without it that is this much evidence, at its share or at `maxRunShare`. */
  endEvidence: 12,
  maxRunShare: 0.6,
  /** Or when its share is back to the usual one, over at least this many witnesses. */
  minWitnessesToFade: 100,
  /** A change to a home line or a browser that lasts this long is there to stay, and is learned. */
  permanentAfterMs: 3 * DAY_MS,
};

/**
 * Behind a faulty proxy, 19 of 20 owners still show a device of their own. An attacker who guesses the browser
 * shows one about a third of the time, so he needs five logins to aged accounts of his own for each wrong guess.
 */
export const CREDIT = { vouched: 1, unvouched: -5, min: -10, max: 16, needed: 3 };

/** When a shift is certain enough to apply to every login with its value, and to tell ops. */
export const CERTAINTY = {
  /** Broad: distinct witnesses, as a share of a day's, within bounds. An attacker would have to own that many. */
  broadShareOfDay: 0.08,
  minBroad: 15,
  maxBroad: 200,
  /** Ops is told of `minBroad` accounts at a far address once this many are back elsewhere. Accounts that move, stay. */
  minReturns: 2,
  /** A conference brings many owners to one ordinary line, so such an address needs this many times more. */
  crowdFactor: 3,
  /** Its venue and hotels have no more prefixes than this on one network. */
  maxCrowdPrefixes: 20,
  /** Total: the ordinary witnesses are below this share of those expected, with this much evidence. */
  maxOrdinaryShare: 0.35,
  missingEvidence: 6,
  /** A fault replaces the site's logins. A shift is added traffic if this share of them still comes… */
  addedFromOrdinaryShare: 0.75,
  /** …and it brings this many times as much, plus a few. */
  addedFactor: 1.3,
  addedMargin: 5,
  /** Incidents wait for a shift that no ordinary login has broken, while it comes at most this many times too fast. */
  pendingPace: 4,
};

export const COOKIE_LOSS = {
  /** The share of witnesses that have lost their cookie on a healthy site, and the share that is a shift. */
  usualShare: 0.03,
  shiftShare: 0.045,
  /** That share is taken over about this many witnesses. */
  witnesses: 300,
  /** After this long, a total loss in which devices show new cookies is taken for a reset. */
  resetAfterMs: HOUR_MS,
};

/** When one value fills a field, as in an integration that was never right. */
export const MAJORITY = {
  minLogins: 50,
  halvedAtLogins: 200,
  /** No real site has this share of its users on private or CDN addresses, or this share on anything else. */
  proxyShare: 0.7,
  share: 0.9,
  /** An office fills a morning. One ordinary address is a fault only once it has filled this long. */
  oneAddressAfterMs: DAY_MS,
  /** It ends after this many logins in a row without the value, or below this share. */
  endRun: 20,
  endShare: 0.3,
  /** After this many, accounts that have never shown a usable value get their first without a mail. */
  mendedRun: 3,
};

/** When one id is everyone's. A family's tablet has many accounts, but one browser. */
export const SHARED_ID = { holders: 5, browsers: 3, endsAfterMs: DAY_MS, forgottenAfterMs: 30 * DAY_MS };

/** When established accounts have stopped signing in. */
export const LULL = {
  /** Witnesses that should have come. This many that do come end it. */
  minExpected: 20,
  endWitnesses: 4,
  /** An outage ends when they have outnumbered the owners' failures by this many. */
  endOutageWitnesses: 8,
  /** What came instead: first logins, as a share of those expected; or this many owners' failures and no success. */
  firstLoginShare: 0.5,
  ownFailures: 8,
};

/** When clients retry failed logins in a loop: this many accounts, with no longer pause. It must outlast a night. */
export const RETRY_LOOP = { accounts: 3, pauseMs: 12 * HOUR_MS };

/** A login waits this long at most for a witness, and only if one came within this time before it. */
export const DEFERRAL = { maxMs: 20 * MINUTE_MS };

/** Bounds on the state, in items. */
export const HEALTH_LIMITS = {
  sightings: 96,
  shifts: 24,
  usualValues: 40,
  handovers: 40,
  sharedIds: 8,
  deferred: 12,
};
