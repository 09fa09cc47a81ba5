import { POINTS } from '../../parameters/risk.js';
import { isFamiliarPlace } from '../../profile/compare.js';
import type { Rule } from '../rule.js';

/** A script that the account has not used, away from the owner's usual places. */
export const automatedClient: Rule = {
  name: 'automated_client',
  needs: ['userAgent'],
  applies: ({ login, hasHistory, device, where }) =>
    login.device.kind === 'script' && hasHistory && device === 'new' && !isFamiliarPlace(where),
  points: () => POINTS.script,
};
