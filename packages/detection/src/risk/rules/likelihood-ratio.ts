import { LIKELIHOOD, POINTS } from '../../parameters/risk.js';
import { habitStrength } from '../../profile/habits.js';
import { countOf } from '../../stats/counts.js';
import type { Features } from '../features.js';
import type { Rule } from '../rule.js';

/** How much likelier a value is for anyone than for this account, whose frequency is smoothed towards everyone's. */
const ratio = (everyonesShare: number, count: number, total: number): number =>
  everyonesShare / ((count + everyonesShare) / (Math.max(total, count) + 1));

function logRatio({ profile, login, population, keys, where, device, match }: Features): number {
  const { timeMs, network, place } = login;
  const everyone = (count: number): number => (count + 1) / ((population?.logins ?? 0) + 4);
  const ofCountry = everyone(population && place ? countOf(population.countries, place.country) : 0);
  const ofNetwork = everyone(population ? countOf(population.networks, String(network.asn)) : 0);
  const ofFamily = everyone(population ? countOf(population.families, login.device.family) : 0);

  const inCountry = habitStrength(profile, keys.country, timeMs);
  const inNetwork = habitStrength(profile, keys.network, timeMs);
  const inPrefix = habitStrength(profile, keys.prefix, timeMs);
  const onDevice = device === 'new' ? 0 : (match?.record.logins ?? 0);

  const networkRatio =
    where === 'private'
      ? 1
      : ratio(ofCountry, inCountry, profile.logins) *
        ratio(Math.min(1, ofNetwork / ofCountry), inNetwork, inCountry) *
        ratio(LIKELIHOOD.prefixShare, inPrefix, inNetwork);
  // Attackers pick accounts evenly, while most honest logins belong to the busy ones.
  return Math.log((networkRatio * ratio(ofFamily, onDevice, profile.logins)) / (profile.logins + 1));
}

/**
 * The model of Freeman et al. (2016): how likely this network and device are for anyone, against how likely they
 * are for this account. Above 0, someone else is the better explanation. A short history says little.
 */
export const likelihoodRatio: Rule = {
  name: 'likelihood_ratio',
  silent: true,
  needs: ['ip', 'userAgent'],
  applies: ({ hasHistory }) => hasHistory,
  points: (features) => POINTS.likelihoodRatio * Math.tanh(logRatio(features) / LIKELIHOOD.scale),
};
