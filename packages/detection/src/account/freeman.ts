import { countOf } from '../stats/counts.js';
import type { Population } from '../attacks/site/population.js';
import type { Familiarity } from './familiarity.js';
import { habitStrength } from './habits.js';
import type { Login } from './login.js';
import type { Profile } from './profile.js';

/** What share of everyone's logins is assumed for one block of a network. */
const BLOCK_SHARE = 0.02;

/**
 * The log-likelihood ratio of Freeman et al. (2016): how likely this network and device are for anyone,
 * against how likely they are for this account. Above 0, a stranger is the better explanation.
 * The account's own frequencies are smoothed towards everyone's, level by level, so a thin history says little.
 */
export function freemanScore(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  population?: Population,
): number {
  const { timeMs, network, place, device } = login;
  const everyone = (count: number): number => (count + 1) / ((population?.logins ?? 0) + 4);
  const ofCountry = everyone(population && place ? countOf(population.countries, place.country) : 0);
  const ofNetwork = everyone(population ? countOf(population.networks, String(network.asn)) : 0);
  const ofFamily = everyone(population ? countOf(population.families, device.family) : 0);

  const inCountry = habitStrength(profile, seen.keys.country, timeMs);
  const inNetwork = habitStrength(profile, seen.keys.network, timeMs);
  const inBlock = habitStrength(profile, seen.keys.block, timeMs);
  const onDevice = seen.device === 'new' ? 0 : (seen.match?.record.logins ?? 0);
  const ratio = (share: number, count: number, total: number): number =>
    Math.log(share / ((count + share) / (Math.max(total, count) + 1)));

  const networkRatio =
    seen.where === 'private'
      ? 0
      : ratio(ofCountry, inCountry, profile.logins) +
        ratio(Math.min(1, ofNetwork / ofCountry), inNetwork, inCountry) +
        ratio(BLOCK_SHARE, inBlock, inNetwork);
  // Attackers pick accounts evenly, while most honest logins belong to the busy ones.
  return networkRatio + ratio(ofFamily, onDevice, profile.logins) - Math.log(profile.logins + 1);
}
