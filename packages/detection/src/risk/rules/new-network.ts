import { POINTS } from '../../parameters/risk.js';
import { isHandheld } from '../../profile/login.js';
import { isRoaming, isTunnel } from '../../profile/network-kinds.js';
import type { Features } from '../features.js';
import type { Rule } from '../rule.js';

function pointsOf({ login, device, newCountry, newHosting, ambiguityRank }: Features): number {
  if (newCountry || newHosting) return POINTS.newNetwork;
  const isOwnPhone = isHandheld(login) && device !== 'new';
  if (isRoaming(login.network) && (isOwnPhone || isTunnel(login.network))) return POINTS.newCarrier;
  return ambiguityRank ? POINTS.ambiguous : POINTS.newNetwork;
}

/** The account has not used this network (autonomous system). */
export const newNetwork: Rule = {
  name: 'new_network',
  needs: ['ip'],
  applies: ({ hasHistory, where }) => hasHistory && where === 'new',
  points: (features) => pointsOf(features) * features.networkWeight,
};
