import { isRareCountry } from '../../attacks/site/population.js';
import { COOKIE, POINTS } from '../../parameters/risk.js';
import { isSameBrowser } from '../../profile/desktop-mode.js';
import { habitStrength } from '../../profile/habits.js';
import { isHandheld } from '../../profile/login.js';
import { type Features, isImpossible } from '../features.js';
import type { Rule } from '../rule.js';

/** Someone who uses VPNs shows it within her first few logins. */
const isFirstVpn = ({ login, profile, keys, newHosting }: Features): boolean =>
  newHosting &&
  profile.logins >= COOKIE.firstVpnAfterLogins &&
  habitStrength(profile, keys.hosting, login.timeMs) === 0;

/**
 * A phone abroad switches between the hotel's network and its carrier's at home, so only a computer's speed counts.
 * A relay keeps its user's country, so a new one there is a fault in the address data.
 */
const isUnlikelyJourney = ({ login, newCountry, travel, population }: Features): boolean =>
  newCountry &&
  login.network.kind !== 'relay' &&
  (isRareCountry(population, login.place?.country) || (isImpossible(travel) && !isHandheld(login)));

const isOtherBrowser = ({ login, where, match }: Features): boolean =>
  where === 'new' && !isSameBrowser(login.device.family, match?.record.family ?? '');

/**
 * Malware steals cookies along with passwords. A known cookie that does what this owner, or this site's users,
 * never do is worth one mail. It stays `allow`, because it may still be the owner.
 */
export const copiedCookie: Rule = {
  name: 'copied_cookie',
  silent: true,
  needs: ['ip', 'userAgent', 'deviceId'],
  applies: (features) =>
    features.device === 'cookie' &&
    (isFirstVpn(features) || isUnlikelyJourney(features) || isOtherBrowser(features)),
  points: ({ newCountry, newHosting }) =>
    newCountry || newHosting ? POINTS.copiedCookieFar : POINTS.copiedCookie,
};
