import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** The device was signed out, or the owner denied its login. */
export const revokedDevice: Rule = {
  name: 'revoked_device',
  decisive: true,
  needs: [],
  applies: ({ match, visit }) => match?.record.revokedAtMs !== undefined || visit?.state === 'denied',
  points: () => POINTS.distrusted,
};
