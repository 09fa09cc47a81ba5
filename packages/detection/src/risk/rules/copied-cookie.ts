import { POINTS } from '../../parameters/risk.js';
import { isSameBrowser } from '../../profile/desktop-mode.js';
import { isHandheld } from '../../profile/login.js';
import { isImpossible } from '../features.js';
import type { Rule } from '../rule.js';

/** Cookies get stolen. One that jumps abroad, or into another browser on a new network, is worth a mail. */
export const copiedCookie: Rule = {
  name: 'copied_cookie',
  silent: true,
  needs: ['ip', 'userAgent', 'deviceId'],
  applies({ login, device, match, where, newCountry, travel }) {
    if (device !== 'cookie') return false;
    // A phone abroad switches between the hotel's network and its carrier's at home.
    if (newCountry && isImpossible(travel) && !isHandheld(login)) return true;
    return where === 'new' && !isSameBrowser(login.device.family, match?.record.family ?? '');
  },
  points: () => POINTS.copiedCookie,
};
