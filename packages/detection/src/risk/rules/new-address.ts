import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** A device without a cookie has left its prefix, on a provider that seldom changes it. */
export const newAddress: Rule = {
  name: 'new_address',
  // When a site loses its cookies, it has no record yet of how often its users move.
  needs: ['ip', 'deviceId'],
  applies: ({ rareMove }) => rareMove,
  points: () => POINTS.ambiguous,
};
