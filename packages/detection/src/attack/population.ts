import type { Signal } from '../signal.js';
import { addCount, type Counts, halveCounts, newCounts } from './counts.js';

const HALVED_AT_LOGINS = 100_000;

/** What the site's successful logins are like, with the recent ones weighing most. */
export interface Population {
  logins: number;
  countries: Counts;
  /** By AS number. */
  networks: Counts;
  families: Counts;
  fits: Counts;
}

export const newPopulation = (): Population => ({
  logins: 0,
  countries: newCounts(),
  networks: newCounts(),
  families: newCounts(),
  fits: newCounts(),
});

export function addToPopulation(population: Population, signal: Signal): void {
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
