import type { Fit, Signal } from '../signal.js';
import { rounded } from '../time.js';
import { addCount, countOf, type Counts, halveCounts, newCounts } from './counts.js';

const HALVED_AT_LOGINS = 100_000;
export const DOUBT_RANKS = 24;
/** The share of a site's logins that may cause a mail although their user agent is known. */
const DOUBT_SHARE = 0.01;
const DOUBTS = { fewest: 1000, halvedAt: 8000 };

/** What the site's successful logins are like, with the recent ones weighing most. */
export interface Population {
  logins: number;
  countries: Counts;
  /** By AS number. */
  networks: Counts;
  families: Counts;
  fits: Counts;
  /** Logins by their `doubt`, over a shorter span: it falls quickly as histories grow. */
  doubts: { logins: number; byRank: number[] };
}

export const newPopulation = (): Population => ({
  logins: 0,
  countries: newCounts(),
  networks: newCounts(),
  families: newCounts(),
  fits: newCounts(),
  doubts: { logins: 0, byRank: new Array<number>(DOUBT_RANKS).fill(0) },
});

function addDoubt({ doubts }: Population, rank: number | undefined): void {
  if (rank !== undefined) doubts.byRank[rank] = (doubts.byRank[rank] ?? 0) + 1;
  doubts.logins += 1;
  if (doubts.logins < DOUBTS.halvedAt) return;
  doubts.logins /= 2;
  doubts.byRank = doubts.byRank.map((count) => rounded(count / 2));
}

/** Where users roam so much that a mail for each new network would be a nuisance, only the most doubtful get one. */
export function isWorthAMail(population: Population | undefined, rank: number): boolean | undefined {
  if (!population || population.doubts.logins < DOUBTS.fewest) return undefined;
  const { logins, byRank } = population.doubts;
  return byRank.slice(0, rank + 1).reduce((sum, count) => sum + count, 0) <= DOUBT_SHARE * logins;
}

export function addToPopulation(population: Population, signal: Signal): void {
  addDoubt(population, signal.doubt);
  const { countries, networks, families, fits } = population;
  addCount(countries, signal.country, 40);
  addCount(networks, signal.asn?.toString(), 100);
  addCount(families, signal.family, 30);
  addCount(fits, signal.fit, 5);
  population.logins += 1;
  if (population.logins < HALVED_AT_LOGINS) return;
  population.logins /= 2;
  [countries, networks, families, fits].forEach(halveCounts);
}

export const shareOf = ({ logins }: Population, counts: Counts, name: string | undefined): number =>
  (countOf(counts, name ?? '') + 1) / (logins + 20);

/** Until a site has a few hundred logins, every kind of login is taken to be common. */
export const isRareFit = (population: Population, fit: Fit): boolean =>
  population.logins >= 200 && shareOf(population, population.fits, fit) < 0.1;

export const isRareCountry = (population: Population | undefined, country: string | undefined): boolean =>
  population !== undefined &&
  population.logins >= 1000 &&
  shareOf(population, population.countries, country) < 0.002;
