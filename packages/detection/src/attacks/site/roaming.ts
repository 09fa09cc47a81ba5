import type { Signal } from '../signal.js';
import { rounded } from '../../stats/decay.js';

/** New networks rank before new addresses of a known one. */
export const FIRST_ADDRESS_RANK = 24;
export const DOUBT_RANKS = 40;
/** New networks are rationed once this share of logins is in doubt. It leaves room for takeovers, which are among them. */
const NUISANCE_SHARE = 0.015;
/** The share of logins to mail. New addresses get only what new networks leave well unspent. */
const RATION = { networks: 0.01, addresses: 0.009 };
/** The most doubtful tenth of new networks is mailed whatever the ration. */
const ALWAYS_MAILED = 0.1;
/** The span is short, since roaming falls quickly as histories grow. */
const LOGINS = { fewest: 1000, halvedAt: 8000 };

/** How often a site's users turn up on new networks with nothing but their user agent to show. */
export interface Roaming {
  logins: number;
  /** By their `doubt`. */
  byRank: number[];
}

export const newRoaming = (): Roaming => ({ logins: 0, byRank: new Array<number>(DOUBT_RANKS).fill(0) });

export function addToRoaming(roaming: Roaming, { doubt }: Signal): void {
  if (doubt !== undefined) roaming.byRank[doubt] = (roaming.byRank[doubt] ?? 0) + 1;
  roaming.logins += 1;
  if (roaming.logins < LOGINS.halvedAt) return;
  roaming.logins /= 2;
  roaming.byRank = roaming.byRank.map((count) => rounded(count / 2));
}

/** Where users roam so much that a mail for each new network would be a nuisance, only the most doubtful get one. */
export function isWorthAMail(roaming: Roaming | undefined, doubt: number): boolean {
  const isNewNetwork = doubt < FIRST_ADDRESS_RANK;
  if (!roaming || roaming.logins < LOGINS.fewest) return isNewNetwork;
  const { logins, byRank } = roaming;
  const sum = (from: number, to: number): number =>
    byRank.slice(from, to + 1).reduce((total, count) => total + count, 0);
  if (!isNewNetwork) return sum(0, doubt) <= RATION.addresses * logins;
  const lastNetworkRank = FIRST_ADDRESS_RANK - 1;
  return (
    sum(0, lastNetworkRank) <= NUISANCE_SHARE * logins ||
    sum(0, doubt) <= RATION.networks * logins ||
    sum(1, doubt) <= ALWAYS_MAILED * sum(1, lastNetworkRank)
  );
}
