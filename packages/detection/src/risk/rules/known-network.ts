import { POINTS } from '../../parameters/risk.js';
import { isRoaming } from '../../profile/network-kinds.js';
import type { Rule } from '../rule.js';

/** The account has used this network, but not this address. The nearer to a known one, the fewer the points. */
export const knownNetwork: Rule = {
  name: 'known_network',
  silent: true,
  needs: ['ip'],
  applies: ({ hasHistory, where, newCountry, rareMove }) =>
    hasHistory && (where === 'prefix' || (where === 'network' && !newCountry && !rareMove)),
  points({ login, where, networkWeight }) {
    if (where === 'prefix') return POINTS.knownPrefix * networkWeight;
    return (isRoaming(login.network) ? POINTS.knownCarrier : POINTS.knownNetwork) * networkWeight;
  },
};
