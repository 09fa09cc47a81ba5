import { POINTS } from '../../parameters/risk.js';
import { lacks } from '../../profile/login.js';
import type { Rule } from '../rule.js';

/** The browser, system or form is new, or a known one comes from somewhere new without proof of being the same. */
export const newDevice: Rule = {
  name: 'new_device',
  // The device is recognised by whichever of its cookie and its user agent can be believed.
  needs: [],
  applies: ({ hasHistory, unprovenDevice }) => hasHistory && unprovenDevice,
  points({ device, login }) {
    // With no address to show that it is the owner's, a missing cookie is all there is to go by.
    if (device === 'new' || (device === 'missing_cookie' && lacks(login, 'ip'))) return POINTS.newDevice;
    return device === 'missing_cookie' ? POINTS.missingCookie : POINTS.oddVersion;
  },
};
