import type { Signal } from '../signal.js';
import { rounded } from '../time.js';

export const DOUBT_RANKS = 24;
/** The share of owners' logins that may cause a mail although their user agent is known. */
const MAILED_SHARE = 0.0085;
/** This share of the doubtful logins is mailed however many there are. */
const ALWAYS_MAILED = 0.1;
/** The span is short, since roaming falls quickly as histories grow. */
const DAILY_LOGINS = { fewest: 500, halvedAt: 6000 };

/**
 * How often a site's users turn up on new networks. It is measured on devices that are used daily: they make
 * most logins but few victims, so a wave of takeovers cannot pass for roaming and silence its own mail.
 */
export interface Roaming {
  dailyLogins: number;
  /** Of those, the ones with a `doubt` of 0, and with any other. */
  far: number;
  near: number;
  /** All logins, by their `doubt`. */
  byRank: number[];
}

export const newRoaming = (): Roaming => ({
  dailyLogins: 0,
  far: 0,
  near: 0,
  byRank: new Array<number>(DOUBT_RANKS).fill(0),
});

export function addToRoaming(roaming: Roaming, { doubt, daily }: Signal): void {
  if (doubt) roaming.byRank[doubt] = (roaming.byRank[doubt] ?? 0) + 1;
  if (!daily) return;
  if (doubt !== undefined) roaming[doubt === 0 ? 'far' : 'near'] += 1;
  roaming.dailyLogins += 1;
  if (roaming.dailyLogins < DAILY_LOGINS.halvedAt) return;
  for (const sum of ['dailyLogins', 'far', 'near'] as const) roaming[sum] = rounded(roaming[sum] / 2);
  roaming.byRank = roaming.byRank.map((count) => rounded(count / 2));
}

/** Where users roam so much that a mail for each new network would be a nuisance, only the most doubtful get one. */
export function isWorthAMail(roaming: Roaming | undefined, doubt: number): boolean {
  if (!roaming || roaming.dailyLogins < DAILY_LOGINS.fewest) return true;
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const share = sum(roaming.byRank.slice(0, doubt + 1)) / Math.max(1, sum(roaming.byRank));
  return share <= ALWAYS_MAILED || roaming.far + share * roaming.near <= MAILED_SHARE * roaming.dailyLogins;
}
