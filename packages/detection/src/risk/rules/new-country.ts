import { isRareCountry } from '../../attacks/site/population.js';
import { POINTS } from '../../parameters/risk.js';
import { isHandheld } from '../../profile/login.js';
import type { Features } from '../features.js';
import type { Rule } from '../rule.js';

function pointsOf({ login, device, where, newHosting, population }: Features): number {
  if (newHosting) return POINTS.hostingAbroad;
  const isOnHoliday =
    isHandheld(login) && device !== 'new' && !isRareCountry(population, login.place?.country);
  const country = isOnHoliday ? POINTS.phoneAbroad : POINTS.newCountry;
  // One network can span countries. Its part abroad is as new to the account as any other network.
  return where === 'new' ? country : country + POINTS.newNetwork;
}

/** The account has not been used from this country. */
export const newCountry: Rule = {
  name: 'new_country',
  needs: ['ip'],
  applies: (features) => features.hasHistory && features.newCountry,
  points: (features) => pointsOf(features) * features.networkWeight,
};
