import { POPULATION } from '../../parameters/attacks.js';
import { addCount, countOf, type Counts, halveCounts, newCounts } from '../../stats/counts.js';
import type { Fit, Signal } from '../signal.js';
import { addKind, type Kinds, newKinds } from './kinds.js';
import { addToMailBudget, type MailBudget, newMailBudget } from '../../risk/mail-budget.js';

/** What the site's successful logins are like, with the recent ones weighing most. */
export interface Population {
  logins: number;
  countries: Counts;
  /** By AS number. */
  networks: Counts;
  families: Counts;
  fits: Counts;
  kinds: Kinds;
  roaming: MailBudget;
}

export const newPopulation = (): Population => ({
  logins: 0,
  countries: newCounts(),
  networks: newCounts(),
  families: newCounts(),
  fits: newCounts(),
  kinds: newKinds(),
  roaming: newMailBudget(),
});

export function addToPopulation(population: Population, signal: Signal): void {
  addToMailBudget(population.roaming, signal.doubt);
  const { countries, networks, families, fits } = population;
  addCount(countries, signal.country, 40);
  addCount(networks, signal.asn?.toString(), 100);
  addCount(families, signal.family, 30);
  addCount(fits, signal.fit, 5);
  addKind(population.kinds, signal);
  population.logins += 1;
  if (population.logins < POPULATION.halvedAtLogins) return;
  population.logins /= 2;
  population.kinds = population.kinds.map((count) => Math.floor(count / 2));
  [countries, networks, families, fits].forEach(halveCounts);
}

export const shareOf = ({ logins }: Population, counts: Counts, name: string | undefined): number =>
  (countOf(counts, name ?? '') + 1) / (logins + POPULATION.priorLogins);

/** Until a site has a few hundred logins, every kind of login is taken to be common. */
export const isRareFit = (population: Population, fit: Fit): boolean =>
  population.logins >= POPULATION.rareFit.minLogins &&
  shareOf(population, population.fits, fit) < POPULATION.rareFit.share;

export const isRareCountry = (population: Population | undefined, country: string | undefined): boolean =>
  population !== undefined &&
  population.logins >= POPULATION.rareCountry.minLogins &&
  shareOf(population, population.countries, country) < POPULATION.rareCountry.share;
