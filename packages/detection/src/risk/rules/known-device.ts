import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';
import { copiedCookie } from './copied-cookie.js';

/** A known device ranks by how well it is recognised. */
export const knownDevice: Rule = {
  name: 'known_device',
  silent: true,
  needs: [],
  applies: (features) => features.hasHistory && !features.unprovenDevice && !copiedCookie.applies(features),
  points({ device, clearedCookie }) {
    if (device === 'cookie') return POINTS.knownCookie;
    if (device === 'missing_cookie') return clearedCookie ? POINTS.clearedCookie : POINTS.missingCookie;
    return device === 'odd_version' ? POINTS.oddVersion : 0;
  },
};
