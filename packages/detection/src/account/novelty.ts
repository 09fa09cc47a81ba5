import { isRareCountry, type Population } from '../attacks/site/population.js';
import { isWorthAMail } from '../attacks/site/roaming.js';
import type { Reason } from '../verdict.js';
import { doubtOf, movesADay } from './doubt.js';
import { type Familiarity, isFamiliarPlace, isHandheld } from './familiarity.js';
import { freemanScore } from './freeman.js';
import { habitStrength, isHosted, isRoaming, isTunnel } from './habits.js';
import type { Login } from './login.js';
import { POINTS } from './points.js';
import type { Profile } from './profile.js';
import { fixOf, isImpossibleTravel } from './travel.js';

/** A cookie vouches for its device wherever that goes. */
const COOKIE_DISCOUNT = 0.12;
const RESTLESS_MOVES_A_DAY = 0.5;

/** A login being weighed. Each piece of evidence adds its reason. */
export interface Weighing {
  profile: Profile;
  login: Login;
  seen: Familiarity;
  population: Population | undefined;
  reasons: Reason[];
}

function networkPoints({ profile, login, seen, population, reasons }: Weighing): number {
  const { network, place, timeMs } = login;
  const { where, newCountry } = seen;
  const isOwnPhone = isHandheld(login) && seen.device !== 'new';
  if (where === 'new') reasons.push('new_network');
  if (newCountry) reasons.push('new_country');
  if (seen.newHosting) {
    reasons.push('hosting_network');
    const usesHosting = habitStrength(profile, seen.keys.hosting, timeMs) > 0;
    const hosting = usesHosting ? POINTS.anotherHosting : POINTS.newHosting;
    return POINTS.where.new + hosting + (newCountry ? POINTS.hostingAbroad : 0);
  }
  if (newCountry) {
    const isOnHoliday = isOwnPhone && !isRareCountry(population, place?.country);
    return POINTS.where.new + (isOnHoliday ? POINTS.phoneOnHoliday : POINTS.newCountry);
  }
  // The owner's VPN is anyone's VPN.
  if (isHosted(network) && where === 'network' && seen.device === 'new') {
    reasons.push('hosting_network');
    return POINTS.where.network + POINTS.sharedHosting;
  }
  if (isRoaming(network) && where === 'network') return POINTS.usualCarrier;
  if (isRoaming(network) && where === 'new' && (isOwnPhone || isTunnel(network))) return POINTS.newCarrier;
  const doubt = doubtOf(login, seen);
  if (!doubt) return POINTS.where[where];
  if (!isWorthAMail(population?.roaming, doubt))
    return where === 'new' ? POINTS.where.new - POINTS.doubt : POINTS.where[where];
  if (where !== 'new') reasons.push('new_address');
  return POINTS.where.new + POINTS.doubt;
}

function hasTravelledTooFast({ profile, login, seen }: Weighing): boolean {
  if (seen.where !== 'new' && !seen.newCountry && (seen.where !== 'network' || seen.fit === 'own'))
    return false;
  if (isTunnel(login.network) && (seen.device === 'cookie' || !seen.newHosting)) return false;
  if (isRoaming(login.network) && !seen.newCountry) return false;
  return isImpossibleTravel(profile.fix, fixOf(login.timeMs, login.network, login.place));
}

/**
 * Cookies get stolen. One that jumps abroad, or into another browser somewhere new, is worth a mail.
 * A phone abroad is the exception: it hops between the hotel's network and its carrier's at home.
 */
function mayBeCopiedCookie({ login, seen }: Weighing, tooFast: boolean): boolean {
  const isOtherBrowser = login.device.family !== '' && seen.match?.record.family !== login.device.family;
  return (tooFast && seen.newCountry && !isHandheld(login)) || (isOtherBrowser && seen.where === 'new');
}

function devicePoints({ login, seen, reasons }: Weighing): number {
  const { device, where, match } = seen;
  // Whoever signs in daily from an address that keeps changing will sooner or later do so with a cleared cookie.
  const isCleared =
    device === 'cookieless' &&
    where === 'network' &&
    match !== undefined &&
    movesADay(match.record, login.timeMs) >= RESTLESS_MOVES_A_DAY;
  if (isCleared) return POINTS.clearedCookie;
  const isUnproven = device === 'cookieless' ? seen.fit !== 'own' : device === 'doubtful' && where === 'new';
  if (device === 'new' || isUnproven) reasons.unshift('new_device');
  if (device !== 'new' || login.device.kind !== 'script' || isFamiliarPlace(where))
    return POINTS.device[device];
  reasons.push('automated_client');
  return POINTS.device.new + POINTS.script;
}

/** How far the device and the place are from the account's history. */
export function noveltyPoints(weighing: Weighing): number {
  const { profile, login, seen, population, reasons } = weighing;
  if (!seen.hasHistory) {
    if (seen.newHosting) reasons.push('hosting_network');
    return seen.fit === 'far' ? POINTS.firstLoginFromFar : POINTS.firstLogin;
  }
  const freeman = POINTS.freeman * Math.tanh(freemanScore(profile, login, seen, population) / 8);
  const network = networkPoints(weighing);
  const tooFast = hasTravelledTooFast(weighing);
  if (tooFast) reasons.push('impossible_travel');
  if (seen.device !== 'cookie') {
    return freeman + network + (tooFast ? POINTS.impossibleTravel : 0) + devicePoints(weighing);
  }
  const device = mayBeCopiedCookie(weighing, tooFast) ? POINTS.copiedCookie : POINTS.device.cookie;
  return freeman + network * COOKIE_DISCOUNT + device;
}
