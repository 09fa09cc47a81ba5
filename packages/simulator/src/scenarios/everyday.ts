import type { Random, Weighted } from '../random.js';
import { DAY_MS, localTime } from '../time.js';
import type { Script } from '../timeline.js';
import { personOf, type Person } from '../world/person.js';
import type { Site } from '../world/site.js';
import { strayVisit, visit } from './visit.js';

/** Of ordinary traffic, failures included. */
export const LOGINS_PER_ACCOUNT_DAY = 0.8;
const LOGINS_PER_VISIT = 1.12;
const EVERYDAY = { scenario: 'everyday', mistypes: 0.06 };
const STRAY_SHARE = 0.008;
const MAX_DRAWS = 200;

// How likely people are to be about, by local hour.
// prettier-ignore
const AWAKE = [
  0.25, 0.12, 0.07, 0.05, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.9, 0.85,
  0.85, 0.85, 0.8, 0.8, 0.8, 0.85, 0.9, 1, 1, 0.9, 0.7, 0.45,
];
const MEAN_AWAKE = AWAKE.reduce((sum, share) => sum + share) / AWAKE.length;

// From once in a few months to several times a day. An account's class is its index modulo their number.
const ACTIVITY: Weighted<number> = [0.02, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.4, 2.2, 4].map((weight, at) => [
  at,
  weight,
]);

export function activeAccount(site: Site, random: Random): number {
  const first = random.weighted(ACTIVITY) % site.accounts;
  return (
    first + ACTIVITY.length * random.integer(0, Math.floor((site.accounts - 1 - first) / ACTIVITY.length))
  );
}

export const anyAccount = (site: Site, random: Random): number => random.integer(0, site.accounts - 1);

/** Someone whose account passes the test, if one turns up in a few draws. */
export function findPerson(site: Site, random: Random, fits: (index: number) => boolean): Person | undefined {
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const index = anyAccount(site, random);
    if (fits(index)) return personOf(site, index);
  }
  return undefined;
}

export interface Stream {
  fromMs: number;
  untilMs: number;
  /** Against the ordinary number of visits. */
  volume: number;
  account: (site: Site, random: Random) => number;
  scenario: string;
  mistypes: number;
}

/** People arriving independently of each other, more by day than by night. */
export function* arrivals(site: Site, random: Random, stream: Stream): Script {
  const visitsPerDay = (stream.volume * site.accounts * LOGINS_PER_ACCOUNT_DAY) / LOGINS_PER_VISIT;
  const meanGapMs = (DAY_MS / visitsPerDay) * MEAN_AWAKE;
  for (
    let next = stream.fromMs + random.gap(meanGapMs);
    next < stream.untilMs;
    next += random.gap(meanGapMs)
  ) {
    const timeMs = next;
    const person = personOf(site, stream.account(site, random));
    const awake = AWAKE[Math.floor(localTime(timeMs, person.country.utcOffsetHours).hour)] ?? 0;
    if (!random.chance(awake) || timeMs < person.joinedAtMs) continue;
    yield {
      timeMs,
      start: () =>
        random.chance(STRAY_SHARE)
          ? strayVisit(site, timeMs, random)
          : visit(site, person, timeMs, random, stream),
    };
  }
}

export const everyday = (site: Site, random: Random): Script =>
  arrivals(site, random, {
    ...EVERYDAY,
    fromMs: site.startMs,
    untilMs: site.endMs,
    volume: 1,
    account: activeAccount,
  });
