import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** The browser, system or form is new, or a known one comes from somewhere new without proof of being the same. */
export const newDevice: Rule = {
  name: 'new_device',
  needs: ['userAgent', 'deviceId'],
  applies: ({ hasHistory, unprovenDevice }) => hasHistory && unprovenDevice,
  points({ device }) {
    if (device === 'new') return POINTS.newDevice;
    return device === 'missing_cookie' ? POINTS.missingCookie : POINTS.oddVersion;
  },
};
